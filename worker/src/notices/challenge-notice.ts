import type { Challenge } from "@dugout/shared/protocol/lobby";
import { database } from "../db/database.ts";
import type { Env } from "../env.ts";
import { findManager } from "../lobby/managers.ts";
import { log } from "../log.ts";
import { pushTo } from "./web-push.ts";

/** Tells the manager whom a challenge names, if it names one. It never throws. */
export async function sendChallengeNotice(env: Env, { id, kind, challenger, opponent, team, title }: Challenge) {
  try {
    const manager = opponent && (await findManager(database(env), opponent.id));
    if (!manager) return;
    await pushTo(env, manager.id, {
      title: `${challenger.name} ${kind === "rematch" ? "wants a rematch" : "challenges you"}`,
      body: title ?? `Against ${team.name}`,
      path: `/challenges/${id}`,
    });
  } catch (error) {
    log.error("challenge_notice_failed", error, { challenge_id: id });
  }
}
