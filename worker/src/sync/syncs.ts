import type { Env } from "../env.ts";
import { jsonIn } from "../room/answer.ts";
import { log } from "../log.ts";
import type { Order } from "./league-sync.ts";

// How the Worker reaches a league's sync.

const syncOf = (env: Env, leagueId: string) => env.SYNCS.getByName(leagueId);

/** Gives the run's id. */
export async function startSync(env: Env, order: Order): Promise<number> {
  const started: { run_id: number } = JSON.parse(jsonIn(await syncOf(env, order.league_id).start(order)));
  return started.run_id;
}

export async function abandonSync(env: Env, leagueId: string): Promise<void> {
  jsonIn(await syncOf(env, leagueId).abandon(leagueId));
}

/** Writes the league's unsent injuries to its service. What does not get through stays unsent, for the next sync. */
export async function sendInjuries(env: Env, leagueId: string): Promise<{ problem: string | null }> {
  try {
    return JSON.parse(jsonIn(await syncOf(env, leagueId).sendInjuries(leagueId)));
  } catch (error) {
    log.error("injuries_not_sent", error, { league_id: leagueId });
    return { problem: "Dugout could not pass it on just now." };
  }
}
