import { and, eq, isNull, min } from "drizzle-orm";
import { ApiError, noSuchLeague } from "../api/api-error.ts";

import type { Database } from "../db/database.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import { schedule } from "../db/schema/season.ts";
import { serviceOf } from "../sync/service.ts";

/** A league's place in time. `season` is 0 while it has no number of its own. */
export interface LeagueClock {
  id: string;
  season: number;
  week: number | null;
}

export async function findLeague(db: Database, id: string): Promise<LeagueClock> {
  const league = await db
    .select({ season: leagues.season, week: leagues.week })
    .from(leagues)
    .where(eq(leagues.id, id))
    .get();
  if (!league) throw noSuchLeague(id);
  return { id, season: league.season ?? 0, week: league.week };
}

export async function findTeam(db: Database, leagueId: string, id: string) {
  const team = await db
    .select()
    .from(teams)
    .where(and(eq(teams.league_id, leagueId), eq(teams.id, id)))
    .get();
  if (!team) throw new ApiError(404, "not_found", `This league has no team "${id}".`);
  return team;
}

export const inSeason = ({ id, season }: Pick<LeagueClock, "id" | "season">) =>
  and(eq(schedule.league_id, id), eq(schedule.season, season));

/** The service's week; without one, the first that has a game to play; null when there is none. */
export async function currentWeek(db: Database, league: LeagueClock): Promise<number | null> {
  if (league.week !== null) return league.week;
  const [first] = await db
    .select({ week: min(schedule.week) })
    .from(schedule)
    .where(and(inSeason(league), isNull(schedule.home_score)));
  return first?.week ?? null;
}

/** What a sync would overwrite cannot be changed here. SBA keeps rosters and a schedule; PD keeps only rosters. */
export async function refuseIfSynced(db: Database, leagueId: string, what: "rosters" | "schedule"): Promise<void> {
  const kind = (await serviceOf(db, leagueId))?.kind;
  if (kind === "sba" || (kind && what === "rosters")) {
    throw new ApiError(
      409,
      "kept_by_service",
      `This league's service keeps its ${what}. Make the change there, and sync.`,
    );
  }
}
