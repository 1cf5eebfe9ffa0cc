import { SIDES } from "@dugout/shared/game/baseball";
import { standingEvents } from "@dugout/shared/game/log";
import { leagueDecisions, leaguePlays } from "@dugout/shared/scoring/league-sheet";
import { and, eq, inArray } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { schedule } from "../db/schema/season.ts";
import { leagueServices, serviceClubs } from "../db/schema/services.ts";
import { users } from "../db/schema/users.ts";
import type { Env } from "../env.ts";
import { hashOf } from "../people/secrets.ts";
import type { GameRecord } from "../room/rooms.ts";
import { finalScore } from "../season/game-finished.ts";
import { asServiceId } from "../sync/fields.ts";

/** The sheet's ids are text in Dugout and numbers at the service. */
function withServiceIds(row: object): Record<string, unknown> {
  const isId = (key: string, value: unknown): value is string => key.endsWith("_id") && typeof value === "string";
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, isId(key, value) ? asServiceId(value) : value]),
  );
}

/** The service's id for the manager who sat in each dugout, or else for the club's first. */
async function managerIds(db: Database, { summary }: GameRecord) {
  const [clubs, people] = await db.batch([
    db.select().from(serviceClubs).where(eq(serviceClubs.league_id, summary.league_id)),
    db
      .select()
      .from(users)
      .where(inArray(users.id, [summary.away.user_id ?? "", summary.home.user_id ?? ""])),
  ]);
  return SIDES.map((side) => {
    const { team_id, user_id } = summary[side];
    const managers = clubs.find((club) => club.team_id === team_id)?.managers.filter(({ id }) => id !== null) ?? [];
    const discordId = people.find(({ id }) => id === user_id)?.discord_id;
    return (managers.find((manager) => discordId && manager.discord_id === discordId) ?? managers[0])?.id;
  });
}

/** All that the service is told of a game. Null unless the game is confirmed and still has its place on the schedule. */
export async function scorecardOf(env: Env, db: Database, record: GameRecord) {
  const { setup, events, summary } = record;
  const score = summary.confirmed && finalScore({ setup, events: standingEvents(events) });
  const fixture = await db
    .select()
    .from(schedule)
    .where(and(eq(schedule.league_id, summary.league_id), eq(schedule.game_id, summary.id)))
    .get();
  if (!score || !fixture) return null;

  const plays = leaguePlays(setup, events).map(withServiceIds);
  const decisions = leagueDecisions(setup, events).map(withServiceIds);
  const [away_manager_id, home_manager_id] = await managerIds(db, record);
  const [service] = await db
    .select({ site: leagueServices.site })
    .from(leagueServices)
    .where(eq(leagueServices.league_id, summary.league_id));
  return {
    fixture,
    plays,
    decisions,
    line: {
      away_score: score.away,
      home_score: score.home,
      away_manager_id,
      home_manager_id,
      game_num: fixture.game_num ?? 1,
      scorecard_url: new URL(`/games/${summary.id}`, env.PUBLIC_URL ?? service?.site).href,
    },
    fingerprint: hashOf(JSON.stringify([score, plays, decisions])),
  };
}

export type Scorecard = NonNullable<Awaited<ReturnType<typeof scorecardOf>>>;
