import { dayOf } from "@dugout/shared/league/calendar";
import { type Outing, readyOn } from "@dugout/shared/league/rest";
import { and, between, eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { injuries, outings, schedule } from "../db/schema/season.ts";

/** No rest lasts longer than this many games. */
const DAYS_REMEMBERED = 6;

/** For each of a club's pitchers who cannot pitch on that day, the first day on which he can. */
export async function restingPitchers(db: Database, leagueId: string, season: number, teamId: string, day: number) {
  const recent = await db
    .select()
    .from(outings)
    .where(
      and(
        eq(outings.league_id, leagueId),
        eq(outings.season, season),
        eq(outings.team_id, teamId),
        between(outings.day, day - DAYS_REMEMBERED, day - 1),
      ),
    );
  const worked = new Map<string, Outing[]>();
  for (const game of recent) {
    for (const { id, outs } of game.pitchers) worked.set(id, [...(worked.get(id) ?? []), { day: game.day, outs }]);
  }
  return new Map([...worked].map(([id, his]) => [id, readyOn(his)] as const).filter(([, ready]) => ready > day));
}

/**
 * Who cannot play, by the league's player id. A scheduled game goes by its date: a man plays again on his return date
 * though nobody has cleared him, and pitchers rest. Any other game leaves out whoever has an active injury.
 */
export async function unavailablePlayers(
  db: Database,
  leagueId: string,
  teamId: string,
  scheduleId?: string | null,
): Promise<Map<string, "injured" | "resting">> {
  const [hurt, [league], [fixture]] = await db.batch([
    db
      .select()
      .from(injuries)
      .where(and(eq(injuries.league_id, leagueId), eq(injuries.is_active, true))),
    db.select({ season: leagues.season }).from(leagues).where(eq(leagues.id, leagueId)),
    db
      .select()
      .from(schedule)
      .where(and(eq(schedule.league_id, leagueId), eq(schedule.id, scheduleId ?? ""))),
  ]);
  const season = fixture?.season ?? league?.season ?? 0;
  const day = fixture && dayOf({ week: fixture.week, game: fixture.game_num ?? 1 });

  const unavailable = new Map<string, "injured" | "resting">();
  if (day !== undefined) {
    for (const id of (await restingPitchers(db, leagueId, season, teamId, day)).keys()) unavailable.set(id, "resting");
  }
  for (const injury of hurt) {
    const from = dayOf({ week: injury.start_week, game: injury.start_game });
    const back = dayOf({ week: injury.end_week, game: injury.end_game });
    const isOut = day === undefined || (day >= from && day < back);
    if (injury.season === season && isOut) unavailable.set(injury.player_id, "injured");
  }
  return unavailable;
}
