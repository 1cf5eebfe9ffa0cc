import { entriesOf, rulesOf } from "@dugout/shared/scoring/recorded-game";
import { leagueOf, sampleGame } from "@dugout/shared/scoring/sample-game.support";
import { ringAlarm, sitDown } from "../room/table.support.ts";
import { ADMIN, ok } from "./call.support.ts";

/** Loads the sample game's teams as a league. Everyone bats and throws right, but for the visitors' reliever. */
export async function storeSampleLeague(id, changes = {}) {
  const file = leagueOf(sampleGame(), rulesOf(sampleGame()));
  const players = file.players.map((player) => ({ ...player, bats: "R", throws: player.id === "ar1" ? "L" : "R" }));
  await ok(`/admin/leagues/${id}/file`, { method: "PUT", token: ADMIN, body: { ...file, players, ...changes } });
}

/** Two managers enter the sample game over their sockets, or its first `entries`. `after` runs after each. */
export async function enterSample(league_id, { entries = Infinity, after, ...options } = {}) {
  const table = await sitDown({
    league_id,
    away_team_id: "away",
    home_team_id: "home",
    resolution: "manual",
    ...options,
  });
  for (const { side, command } of entriesOf(sampleGame()).slice(0, entries)) {
    await table.must(table[side], command.type === "submit_lineup" ? table[side].answer(command) : command);
    await after?.(table);
  }
  await ringAlarm(table.id);
  return table;
}
