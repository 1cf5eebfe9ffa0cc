import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { syncOf } from "./league-sync.ts";

/** Writes the league's unsent injuries to its service. What does not get through stays unsent, for the next sync. */
export async function sendInjuries(env: Env, leagueId: string): Promise<{ problem: string | null }> {
  try {
    return { problem: await syncOf(env, leagueId).sendInjuries(leagueId) };
  } catch (error) {
    log.error("injuries_not_sent", error, { league_id: leagueId });
    return { problem: "Dugout could not pass it on just now." };
  }
}
