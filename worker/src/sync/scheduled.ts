import type { Env } from "../env.ts";
import { expireChallenges } from "../lobby/challenges.ts";
import { log } from "../log.ts";
import { sweepExpired } from "../people/sweep.ts";
import { startDueSyncs } from "./due-syncs.ts";

const CHORES = { expireChallenges, startDueSyncs, sweepExpired };

/** The cron's work. `now` is the time that the run was scheduled for. One chore's failure does not stop the others. */
export async function runScheduled(env: Env, now: number): Promise<void> {
  for (const [chore, run] of Object.entries(CHORES)) {
    await run(env, now).catch((error: unknown) => log.error("cron_failed", error, { chore }));
  }
}
