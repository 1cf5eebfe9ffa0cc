import { FixturePath, IdPath } from "@dugout/shared/protocol/paths";
import {
  FixtureGame,
  FixtureScore,
  MadeSchedule,
  NewSchedule,
  PlayFixture,
  Schedule,
  ScheduleQuery,
} from "@dugout/shared/protocol/season";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, isNotNull, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { schedule } from "../db/schema/season.ts";
import { audit } from "../people/audit.ts";
import { requireUser } from "../people/permissions.ts";
import {
  findFixture,
  listFixtures,
  makeSchedule,
  ORDER_OF_PLAY,
  playedBy,
  theFixture,
  UNNUMBERED,
} from "../season/fixtures.ts";
import { findLeague, inSeason, refuseIfSynced } from "../season/league.ts";
import { computerPlays, playFixture } from "../season/play-fixture.ts";
import { ApiError } from "./api-error.ts";
import { limitNewGames } from "./games.ts";
import { commissionersOnly, signedIn } from "./league-guards.ts";
import { pageOf, readCursor } from "./paging.ts";
import { jsonBody, replies, router } from "./router.ts";

export const scheduleRoutes = router();

const tags = ["Season"];

scheduleRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/schedule",
    tags,
    summary: "List a season's games in order of play",
    request: { params: IdPath, query: ScheduleQuery },
    responses: replies(Schedule, "A page of the schedule"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    const { season = league.season, week, team_id, played, limit, cursor } = c.req.valid("query");
    const last = readCursor(cursor, z.tuple([z.int(), z.int(), z.string()]));
    const where = and(
      inSeason({ id: league.id, season }),
      week === undefined ? undefined : eq(schedule.week, week),
      team_id ? playedBy(team_id) : undefined,
      played && (played === "true" ? isNotNull : isNull)(schedule.home_score),
      last && sql`${ORDER_OF_PLAY} > ${last}`,
    );
    const found = await listFixtures(db, where, limit + 1);
    const { rows, next } = pageOf(found, limit, (row) => [row.week, row.game_num ?? UNNUMBERED, row.id]);
    return c.json({ fixtures: rows, next }, 200);
  },
);

scheduleRoutes.openapi(
  createRoute({
    method: "put",
    path: "/leagues/{id}/schedule",
    tags,
    summary: "Generate a round-robin schedule, as a commissioner",
    middleware: commissionersOnly,
    request: { params: IdPath, body: jsonBody(NewSchedule) },
    responses: replies(MadeSchedule, "The schedule is saved"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    await refuseIfSynced(db, league.id, "schedule");
    return c.json(await makeSchedule(db, requireUser(c), league, c.req.valid("json")), 200);
  },
);

scheduleRoutes.openapi(
  createRoute({
    method: "post",
    path: "/leagues/{id}/schedule/{fixture_id}/play",
    tags,
    summary: "Start a scheduled game, or take your seat in it",
    middleware: signedIn,
    request: { params: FixturePath, body: jsonBody(PlayFixture) },
    responses: replies(FixtureGame, "The game, and the caller's seat"),
  }),
  async (c) => {
    const { id, fixture_id } = c.req.valid("param");
    const fixture = await findFixture(database(c.env), id, fixture_id);
    if (!fixture.game_id) await limitNewGames(c);
    return c.json(await playFixture(c.env, requireUser(c), fixture, c.req.valid("json")), 200);
  },
);

scheduleRoutes.openapi(
  createRoute({
    method: "post",
    path: "/leagues/{id}/schedule/{fixture_id}/computer",
    tags,
    summary: "Have the computer play or finish an overdue game for both sides, as a commissioner",
    middleware: commissionersOnly,
    request: { params: FixturePath },
    responses: replies(FixtureGame, "The game. Its score reaches the schedule within seconds"),
  }),
  async (c) => {
    const [db, { id, fixture_id }] = [database(c.env), c.req.valid("param")];
    const game = await computerPlays(c.env, await findFixture(db, id, fixture_id));
    await audit(db, requireUser(c), { action: "game_handed_to_computer", league_id: id, target: game });
    return c.json({ id: game, seat: null }, 200);
  },
);

scheduleRoutes.openapi(
  createRoute({
    method: "put",
    path: "/leagues/{id}/schedule/{fixture_id}/score",
    tags,
    summary: "Enter or remove the score of a game that was forfeited or played elsewhere, as a commissioner",
    middleware: commissionersOnly,
    request: { params: FixturePath, body: jsonBody(FixtureScore) },
    responses: replies(FixtureScore, "The score as the schedule now has it"),
  }),
  async (c) => {
    const [db, { id, fixture_id }, score] = [database(c.env), c.req.valid("param"), c.req.valid("json")];
    const row = await findFixture(db, id, fixture_id);
    await refuseIfSynced(db, id, "schedule");
    const [before] = await listFixtures(db, theFixture(row), 1);
    if (before?.game) {
      throw new ApiError(
        409,
        "already_started",
        "This game was started here, and its own score stands. Void it first.",
      );
    }
    await db.batch([
      db
        .update(schedule)
        .set({ ...score, game_id: null })
        .where(theFixture(row)),
      audit(db, requireUser(c), { action: "score_entered", league_id: id, target: fixture_id, details: score }),
    ]);
    return c.json(score, 200);
  },
);
