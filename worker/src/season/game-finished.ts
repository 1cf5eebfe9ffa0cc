import { fieldingSide, type Side, SIDES } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import { outsOn } from "@dugout/shared/game/play";
import { participant, type PublicSetup, sourceId } from "@dugout/shared/game/setup";
import { dayOf } from "@dugout/shared/league/calendar";
import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import { type Database, database } from "../db/database.ts";
import { injuryOffers, outings, schedule } from "../db/schema/season.ts";
import type { Env } from "../env.ts";

export interface FinishedGame {
  setup: PublicSetup;
  /** Those that stand, without what was taken back. */
  events: readonly GameEvent[];
  schedule_id: string | null;
}

function pitchersUsed({ setup, events }: FinishedGame, side: Side): { id: string; outs: number }[] {
  const outs = new Map<string, number>();
  for (const event of events) {
    if (event.type !== "play" || fieldingSide(event) !== side) continue;
    const id = sourceId(participant(setup, event.pitcher));
    outs.set(id, (outs.get(id) ?? 0) + outsOn(event));
  }
  return [...outs].map(([id, outs]) => ({ id, outs }));
}

/** A manager who resigns while level or ahead forfeits, and a forfeit is scored a run for each inning to nothing. */
export function finalScore({ setup, events }: Omit<FinishedGame, "schedule_id">): Record<Side, number> | null {
  const end = events.findLast((event) => event.type === "game_ended");
  if (!end) return null;
  const lead = end.score.home - end.score.away;
  if (end.winner === "home" ? lead > 0 : lead < 0) return end.score;
  return { away: 0, home: 0, [end.winner]: setup.rules.innings };
}

function injuriesRolled({ setup, events }: FinishedGame) {
  if (setup.game_mode === "practice") return [];
  return events.flatMap((event) => {
    if (event.type !== "injury_checked" || typeof event.result !== "number") return [];
    const player_id = sourceId(participant(setup, event.player));
    return [{ player_id, team_id: setup.teams[event.side].id, games: event.result }];
  });
}

/**
 * The fixture that a game speaks for: the one that is linked to it, since a game can be replaced or moved within its
 * series. A game between computers can end before it is linked, and then takes the one that it was started from.
 */
async function fixtureOf(db: Database, { setup, schedule_id }: FinishedGame, hasEnded: boolean) {
  if (!schedule_id) return undefined;
  const find = (where: SQL | undefined) =>
    db
      .select()
      .from(schedule)
      .where(and(eq(schedule.league_id, setup.league_id), where))
      .get();
  const linked = await find(eq(schedule.game_id, setup.id));
  return linked ?? (hasEnded ? find(and(eq(schedule.id, schedule_id), isNull(schedule.home_score))) : undefined);
}

/**
 * Brings the season into line with a game that has ended, been reopened or been cancelled: its score on the schedule, its
 * pitchers' outings, and its injuries on offer. Calling it again changes nothing.
 */
export async function gameFinished(env: Pick<Env, "DB">, game: FinishedGame): Promise<void> {
  const { id: game_id, league_id, teams } = game.setup;
  if (!game.schedule_id && !game.setup.rules.injuries) return;
  const db = database(env);
  const cancelled = game.events.some((event) => event.type === "game_cancelled");
  const score = cancelled ? null : finalScore(game);

  const fixture = await fixtureOf(db, game, score !== null);
  const itsFixture = and(eq(schedule.league_id, league_id), eq(schedule.id, fixture?.id ?? ""));
  const date = { week: fixture?.week ?? null, game_num: fixture?.game_num ?? null };

  const offers = score ? injuriesRolled(game) : [];
  const worked =
    fixture && score
      ? SIDES.map((side) => ({
          league_id,
          season: fixture.season,
          team_id: teams[side].id,
          day: dayOf({ week: fixture.week, game: fixture.game_num ?? 1 }),
          game_id,
          pitchers: pitchersUsed(game, side),
        }))
      : [];

  await db.batch([
    db
      .update(schedule)
      .set({ away_score: score?.away ?? null, home_score: score?.home ?? null, game_id: cancelled ? null : game_id })
      .where(itsFixture),
    db
      .delete(outings)
      .where(
        and(
          eq(outings.league_id, league_id),
          eq(outings.season, fixture?.season ?? -1),
          inArray(outings.team_id, [teams.away.id, teams.home.id]),
          eq(outings.game_id, game_id),
        ),
      ),
    db
      .delete(injuryOffers)
      .where(and(eq(injuryOffers.league_id, league_id), eq(injuryOffers.game_id, game_id), sql`not settled`)),
    ...worked.map((outing) => db.insert(outings).values(outing)),
    ...offers.map((offer) =>
      db
        .insert(injuryOffers)
        .values({ league_id, game_id, ...date, ...offer })
        .onConflictDoNothing(),
    ),
  ]);
}
