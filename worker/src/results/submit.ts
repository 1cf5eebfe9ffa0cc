import { and, eq, ne, sql } from "drizzle-orm";
import { type Database, database } from "../db/database.ts";
import { schedule } from "../db/schema/season.ts";
import { type Claim, results } from "../db/schema/services.ts";
import type { Env } from "../env.ts";
import { readRecord, SERVER } from "../room/rooms.ts";
import { asServiceId } from "../sync/fields.ts";
import { ServiceError } from "../sync/service-error.ts";
import { type Service, serviceOf } from "../sync/service.ts";
import { destinationsOf, noteResult, type ResultRow } from "./destinations.ts";
import { type Scorecard, scorecardOf } from "./scorecard.ts";
import { clearGame, fillGame, gamesOfSeries, isStillOurs, recalculate } from "./service-game.ts";

// The service has no transaction, and any of its answers can be lost. So a claim is saved before the first write, and
// whatever a claim may have left behind is cleared before anything is written again.

interface Delivery {
  db: Database;
  service: Service;
  result: ResultRow;
}

const note = ({ db, result }: Delivery, changes: Partial<ResultRow>) => noteResult(db, result.game_id, changes);

/** Takes back what the service may hold of this game. */
async function undo(delivery: Delivery, claim: Claim): Promise<void> {
  const { service, result } = delivery;
  await note(delivery, { fingerprint: null });
  if (await isStillOurs(service, claim, result.game_id)) await clearGame(service, claim.id);
}

/** The service's game to fill: an unplayed one of the series, or the played one that the managers agreed to replace. */
async function findPlace(delivery: Delivery, { fixture, line }: Scorecard): Promise<string | null> {
  const { db, service, result } = delivery;
  const sameNumber = await gamesOfSeries(service, fixture, { game_num: line.game_num, played: true });
  const played = sameNumber.find((game) => game.played && game.game_num === line.game_num);
  if (played && result.may_replace && result.in_the_way === played.id) return played.id;
  if (played) {
    const score = `${played.away_score}-${played.home_score}`;
    const message = `The service already has game ${line.game_num} of week ${fixture.week} as played, ${score}.`;
    await note(delivery, { state: "asking", message, in_the_way: played.id, may_replace: false, claim: null });
    return null;
  }

  const open = (await gamesOfSeries(service, fixture, { played: false })).filter((game) => !game.played);
  const started = await db
    .select({ id: schedule.id })
    .from(schedule)
    .where(and(ofWeek(fixture), ne(schedule.game_id, result.game_id)));
  const free = open.filter((game) => !started.some(({ id }) => id === game.id));
  const place = free.find(({ id }) => id === fixture.id) ?? free[0];
  if (!place)
    throw new ServiceError("rejected", `The service has no unplayed game of this series in week ${fixture.week}.`);
  return place.id;
}

const ofWeek = ({ league_id, season, week }: Scorecard["fixture"]) =>
  and(eq(schedule.league_id, league_id), eq(schedule.season, season), eq(schedule.week, week));

/** Makes our schedule say what the service's now does, so that the standings count the game once. */
function settleSchedule({ db, result }: Delivery, { fixture, line }: Scorecard, place: string) {
  const { game_id, league_id } = result;
  const { away_score, home_score, game_num } = line;
  const replaced = { state: "withdrawn", message: "Another game has replaced it at the service." } as const;
  return [
    db
      .update(schedule)
      .set({ game_id: null, game_num: null, away_score: null, home_score: null })
      .where(and(ofWeek(fixture), eq(schedule.game_id, game_id), ne(schedule.id, place))),
    db
      .update(schedule)
      .set({ game_id, game_num, away_score, home_score })
      .where(and(ofWeek(fixture), eq(schedule.id, place))),
    db
      .update(results)
      .set({ ...replaced, claim: null, fingerprint: null, updated_at: Date.now() })
      .where(and(eq(results.league_id, league_id), ne(results.game_id, game_id), sql`claim ->> 'id' = ${place}`)),
  ] as const;
}

/** Whether the service now holds the whole game. */
async function deliver(delivery: Delivery, scorecard: Scorecard): Promise<boolean> {
  const { db, service, result } = delivery;
  if (result.claim) await undo(delivery, result.claim);
  const id = await findPlace(delivery, scorecard);
  if (id === null) return false;

  const { season, week, away_team_id, home_team_id } = scorecard.fixture;
  const { away_score, home_score } = scorecard.line;
  await note(delivery, {
    state: "sending",
    claim: { id, season, week, away_team_id, home_team_id, away_score, home_score },
  });
  if (id === result.in_the_way) await clearGame(service, id);
  try {
    await fillGame(service, asServiceId(id), scorecard);
  } catch (error) {
    // If this fails too, the claim is still there, and the next try begins by clearing.
    await clearGame(service, id).catch(() => undefined);
    throw error;
  }
  await db.batch([
    note(delivery, { fingerprint: scorecard.fingerprint, in_the_way: null, may_replace: false }),
    ...settleSchedule(delivery, scorecard, id),
  ]);
  return true;
}

async function withdraw(delivery: Delivery, why: string): Promise<void> {
  const { db, service, result } = delivery;
  if (!result.claim && result.state === "withdrawn") return;
  if (result.claim) {
    await undo(delivery, result.claim);
    await recalculate(service, result.claim.season);
  }
  await db.batch([
    note(delivery, { state: "withdrawn", message: why, claim: null, in_the_way: null, may_replace: false }),
    db
      .update(schedule)
      .set({ away_score: null, home_score: null })
      .where(and(eq(schedule.league_id, result.league_id), eq(schedule.game_id, result.game_id))),
  ]);
}

/** Makes the service agree with the game as it stands: whole and once if it is confirmed, and otherwise not at all. */
export async function submit(env: Env, gameId: string): Promise<void> {
  const db = database(env);
  const { result, toService } = (await destinationsOf(db, gameId)) ?? {};
  if (!result) return;
  const service = toService ? await serviceOf(db, result.league_id) : null;
  if (!service) {
    if (result.state !== "submitted") await noteResult(db, gameId, { state: "not_needed", message: null });
    return;
  }

  const delivery = { db, service, result };
  const record = await readRecord(env, gameId, SERVER);
  const scorecard = await scorecardOf(env, db, record);
  if (!scorecard) {
    const { confirmed, status } = record.summary;
    const why = confirmed ? "is no longer on the schedule" : status === "cancelled" ? "was voided" : "was reopened";
    return withdraw(delivery, `The game ${why}, so the service does not have it.`);
  }

  const isThere = result.fingerprint === scorecard.fingerprint;
  if (isThere && result.state === "submitted") return;
  if (!isThere && !(await deliver(delivery, scorecard))) return;
  await recalculate(service, scorecard.fixture.season);
  await note(delivery, { state: "submitted", message: null });
}
