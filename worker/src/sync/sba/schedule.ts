import { and, eq } from "drizzle-orm";
import { schedule } from "../../db/schema/season.ts";
import { results } from "../../db/schema/services.ts";
import { deleteRows, upsertChanged, type Write } from "../changed-rows.ts";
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

type Fixture = typeof schedule.$inferSelect;
type ServiceGame = NonNullable<ReturnType<typeof readGame>>;

/**
 * The league's bot fills the first unplayed row of a series, whichever game it was. If that row had a game of ours with
 * another number, ours moves to a row that is still free.
 */
async function moveAside({ db, leagueId }: Turn, stored: Fixture[], games: ServiceGame[]): Promise<Write[]> {
  const atService = new Map(games.map((game) => [game.id, game]));
  const isPlayed = ({ id }: Fixture) => atService.get(id)?.home_score !== null;
  const displaced = stored.filter((row) => {
    const number = atService.get(row.id)?.game_num;
    return row.game_id && isPlayed(row) && number && number !== row.game_num;
  });
  if (displaced.length === 0) return [];
  const submitted = await db.select().from(results).where(eq(results.league_id, leagueId));
  const free = new Set(stored.filter((row) => !row.game_id && !isPlayed(row)));
  const series = (row: Fixture) => `${row.week} ${row.away_team_id} ${row.home_team_id}`;

  return displaced.flatMap((row) => {
    const place = [...free].find((other) => series(other) === series(row));
    if (!place || submitted.some(({ claim }) => claim?.id === row.id)) return [];
    free.delete(place);
    const copy = `update schedule set (game_id, game_num, away_score, home_score) =
      (select game_id, game_num, away_score, home_score from schedule where league_id = ?1 and id = ?2)
      where league_id = ?1 and id = ?3 and game_id is null`;
    const unlink = `update schedule set game_id = null where league_id = ?1 and id = ?2
      and game_id = (select game_id from schedule where league_id = ?1 and id = ?3)`;
    return [copy, unlink].map((sql) => ({ sql, values: [leagueId, row.id, place.id] }));
  });
}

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
    .select()
    .from(schedule)
    .where(and(eq(schedule.league_id, leagueId), eq(schedule.season, season)));
  const listed = new Set(rows.map((row) => asId(row.id)));
  const dropped = stored.filter((game) => !listed.has(game.id) && game.game_id === null).map((game) => [game.id]);
  const mayDrop = !listed.has(null) && turn.mayLose(dropped.length, stored.length, "The schedule");

  const merge = {
    game_num: "(case when game_id is null then excluded.game_num else coalesce(game_num, excluded.game_num) end)",
    away_score: oursUntilPlayed("away_score"),
    home_score: oursUntilPlayed("home_score"),
  };
  await turn.write([
    ...(await moveAside(turn, stored, games)),
    ...upsertChanged(schedule, leagueId, games, { key: ["id"], merge, tally: "schedule" }),
    ...deleteRows(schedule, leagueId, ["id"], mayDrop ? dropped : [], "schedule"),
  ]);
  turn.count("schedule", "read", rows.length);
  return "done";
}
