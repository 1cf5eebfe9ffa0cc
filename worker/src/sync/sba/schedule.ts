import { and, eq } from "drizzle-orm";
import { schedule } from "../../db/schema/season.ts";
import { deleteRows, upsertChanged } from "../changed-rows.ts";
import { asId, asText, asWhole, type Fields } from "../fields.ts";
import type { Turn } from "../step.ts";
import { sbaGames } from "../unconfirmed.ts";
import type { SbaMemory } from "./memory.ts";

/** Null without an id, a week and both teams. A game is played once it has both scores. */
export function readGame(row: Fields) {
  const [id, week] = [asId(row.id), asWhole(row.week)];
  const away_team_id = asId(row.away_team ?? row.away_team_id);
  const home_team_id = asId(row.home_team ?? row.home_team_id);
  if (!id || week === null || !away_team_id || !home_team_id) return null;
  const [away, home] = [asWhole(row.away_score), asWhole(row.home_score)];
  const played = away !== null && home !== null;
  return {
    id,
    week,
    game_num: asWhole(row.game_num, 1, 99),
    season_type: asText(row.season_type, 20)?.toLowerCase() ?? "regular",
    away_team_id,
    home_team_id,
    away_score: played ? away : null,
    home_score: played ? home : null,
  };
}

/** A game that was started here is ahead of the service until its result is submitted. */
const oursUntilPlayed = (column: string) =>
  `(case when game_id is null then excluded.${column} else coalesce(excluded.${column}, ${column}) end)`;

export async function syncSchedule(turn: Turn<SbaMemory>): Promise<"done"> {
  const { db, leagueId } = turn;
  const { season = 0 } = turn.memory;
  const rows = await sbaGames(turn.service, { season, short_output: true });
  const clubs = new Set(turn.memory.clubs?.map((club) => club.id));
  const games = rows.flatMap((row) => {
    const game = readGame(row);
    if (game && clubs.has(game.away_team_id) && clubs.has(game.home_team_id)) return [{ ...game, season }];
    turn.skip("schedule", `Game ${asId(row.id) ?? "without an id"} lacks a week or two clubs of this season.`);
    return [];
  });

  const stored = await db
    .select({ id: schedule.id, game_id: schedule.game_id })
    .from(schedule)
    .where(and(eq(schedule.league_id, leagueId), eq(schedule.season, season)));
  const listed = new Set(rows.map((row) => asId(row.id)));
  const dropped = stored.filter((game) => !listed.has(game.id) && game.game_id === null).map((game) => [game.id]);
  const mayDrop = !listed.has(null) && turn.mayLose(dropped.length, stored.length, "The schedule");

  const merge = {
    game_num: oursUntilPlayed("game_num"),
    away_score: oursUntilPlayed("away_score"),
    home_score: oursUntilPlayed("home_score"),
  };
  await turn.write([
    ...upsertChanged(schedule, leagueId, games, { key: ["id"], merge, tally: "schedule" }),
    ...deleteRows(schedule, leagueId, ["id"], mayDrop ? dropped : [], "schedule"),
  ]);
  turn.count("schedule", "read", rows.length);
  return "done";
}
