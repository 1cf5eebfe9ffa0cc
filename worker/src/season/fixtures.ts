import { generateSchedule, MAX_SCHEDULED_GAMES } from "@dugout/shared/league/schedule";
import type { Fixture, MadeSchedule, NewSchedule } from "@dugout/shared/protocol/season";
import { and, eq, isNotNull, or, type SQL, sql } from "drizzle-orm";
import type { z } from "zod";
import { ApiError } from "../api/api-error.ts";
import { bulkInsert } from "../db/bulk-insert.ts";
import type { Database } from "../db/database.ts";
import { summaryOf } from "../db/game-summary.ts";
import { games } from "../db/schema/games.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import { injuries, schedule } from "../db/schema/season.ts";
import { audit } from "../people/audit.ts";
import type { User } from "../people/credentials.ts";
import { inSeason, type LeagueClock } from "./league.ts";

export type FixtureRow = typeof schedule.$inferSelect;

/** A service numbers a game only once it is played, so one without a number comes last in its week. */
export const UNNUMBERED = 99;
export const ORDER_OF_PLAY = [schedule.week, sql`coalesce(${schedule.game_num}, ${UNNUMBERED})`, schedule.id];

export const playedBy = (teamId: string) => or(eq(schedule.away_team_id, teamId), eq(schedule.home_team_id, teamId));
export const theFixture = ({ league_id, id }: Pick<FixtureRow, "league_id" | "id">) =>
  and(eq(schedule.league_id, league_id), eq(schedule.id, id));

export async function findFixture(db: Database, league_id: string, id: string): Promise<FixtureRow> {
  const fixture = await db.select().from(schedule).where(theFixture({ league_id, id })).get();
  if (!fixture) throw new ApiError(404, "not_found", `This league's schedule has no game "${id}".`);
  return fixture;
}

export async function listFixtures(db: Database, where: SQL | undefined, limit: number): Promise<Fixture[]> {
  const rows = await db
    .select()
    .from(schedule)
    .leftJoin(games, and(eq(games.id, schedule.game_id), eq(games.visibility, "public")))
    .where(where)
    .orderBy(...ORDER_OF_PLAY)
    .limit(limit);
  return rows.map(({ schedule: { league_id, season, game_id, ...fixture }, games: game }) => ({
    ...fixture,
    game: game && game.status !== "cancelled" ? summaryOf(game) : null,
  }));
}

/** Its own number, or else the first that its series has not used. */
export async function gameNumber(db: Database, fixture: FixtureRow): Promise<number> {
  if (fixture.game_num !== null) return fixture.game_num;
  const { league_id: id, season, week, away_team_id, home_team_id } = fixture;
  const series = await db
    .select({ game_num: schedule.game_num })
    .from(schedule)
    .where(and(inSeason({ id, season }), eq(schedule.week, week), playedBy(away_team_id), playedBy(home_team_id)));
  let number = 1;
  while (series.some(({ game_num }) => game_num === number)) number++;
  return number;
}

/** Replaces a schedule that nobody has begun, or starts the next season with a new one. */
export async function makeSchedule(
  db: Database,
  user: User,
  league: LeagueClock,
  { weeks, games_per_week, new_season }: z.output<typeof NewSchedule>,
): Promise<MadeSchedule> {
  const clubs = await db.select({ id: teams.id }).from(teams).where(eq(teams.league_id, league.id)).orderBy(teams.id);
  if (clubs.length < 2) throw new ApiError(409, "too_few_teams", "A schedule needs two teams. Load the rosters first.");
  const count = Math.floor(clubs.length / 2) * weeks * games_per_week;
  if (count > MAX_SCHEDULED_GAMES) {
    const message = `That makes ${count} games, and a season holds ${MAX_SCHEDULED_GAMES}. Choose fewer weeks.`;
    throw new ApiError(400, "invalid_request", message, "weeks");
  }
  const begun = or(isNotNull(schedule.game_id), isNotNull(schedule.home_score));
  if (!new_season && (await db.$count(schedule, and(inSeason(league), begun))) > 0) {
    throw new ApiError(
      409,
      "season_begun",
      "This season has begun, so its schedule stays. Start a new season instead.",
    );
  }

  const season = league.season + Number(new_season);
  const league_id = league.id;
  const ids = clubs.map(({ id }) => id);
  const rows = generateSchedule(ids, weeks, games_per_week).map(({ week, game, away, home }, index) => ({
    league_id,
    id: `s${season}-${`${index + 1}`.padStart(4, "0")}`,
    season,
    week,
    game_num: game,
    season_type: "regular",
    away_team_id: away,
    home_team_id: home,
  }));
  const made = { season, weeks, games: rows.length };
  // Injuries heal over the winter.
  const lastSeasons = and(
    eq(injuries.league_id, league_id),
    eq(injuries.is_active, true),
    sql`${injuries.season} < ${season}`,
  );
  await db.batch([
    db.delete(schedule).where(and(inSeason({ id: league_id, season }), sql`not ${begun}`)),
    ...bulkInsert(db, schedule, rows),
    db
      .update(leagues)
      .set({ season: season || null, week: null })
      .where(eq(leagues.id, league_id)),
    db.update(injuries).set({ is_active: false }).where(lastSeasons),
    audit(db, user, { action: "schedule_made", league_id, details: made }),
  ]);
  return made;
}
