import { SIDES } from "@dugout/shared/game/baseball";
import { LeagueFilter } from "@dugout/shared/protocol/admin";
import { IdPath } from "@dugout/shared/protocol/paths";
import { GameResult, Results, SendResult } from "@dugout/shared/protocol/results";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, inArray, or } from "drizzle-orm";
import type { Context } from "hono";
import { database } from "../db/database.ts";
import { GAME_TITLE } from "../db/game-summary.ts";
import { games } from "../db/schema/games.ts";
import { results } from "../db/schema/services.ts";
import { audit } from "../people/audit.ts";
import { notAuthorized, requireUser } from "../people/permissions.ts";
import { destinationsOf, noteResult, type ResultRow } from "../results/destinations.ts";
import { resultChanged } from "../results/result-changed.ts";
import { noSuchGame, privateGame } from "../room/answer.ts";
import { keepsRecordsOf } from "../season/managers.ts";
import { ApiError } from "./api-error.ts";
import { inView } from "./league-guards.ts";
import { readPage } from "./paging.ts";
import { type Api, jsonBody, replies, router } from "./router.ts";

/** A room reports a confirmed game well within this. */
const REPORTED_WITHIN = 60_000;
const NEVER_SENT = "It was confirmed before the league was connected, and has not been sent.";
const tags = ["Results"];

export const gameResults = router();

const publicPart = ({ game_id, league_id, state, message, post_state, post_message, updated_at }: ResultRow) => {
  return { game_id, league_id, state, message, post_state, post_message, updated_at };
};

async function resultFor(c: Context<Api>, id: string): Promise<GameResult> {
  const db = database(c.env);
  const found = await destinationsOf(db, id);
  if (!found) throw noSuchGame();
  const { game, result, toService, toDiscord } = found;
  const { user } = c.var;
  const may_send =
    SIDES.some((side) => user?.ids.includes(game[`${side}_user_id`] ?? "")) ||
    (await keepsRecordsOf(db, user, game.league_id, [game.away_team_id, game.home_team_id]));
  if (game.visibility === "private" && !may_send) throw privateGame();

  if (result) {
    // What a service says about a failure is for those who can act on it.
    const hidden = !may_send && { message: null, post_message: null };
    return { ...publicPart(result), ...hidden, may_send };
  }
  const unsent = !game.confirmed
    ? "unconfirmed"
    : Date.now() - game.updated_at < REPORTED_WITHIN
      ? "sending"
      : "failed";
  const [state, post_state] = [toService ? unsent : "not_needed", toDiscord ? unsent : "not_needed"] as const;
  const [message = null, post_message = null] = [state, post_state].map((each) =>
    each === "failed" ? NEVER_SENT : null,
  );
  return {
    game_id: id,
    league_id: game.league_id,
    state,
    message,
    post_state,
    post_message,
    updated_at: null,
    may_send,
  };
}

gameResults.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/result",
    tags,
    summary: "How far a game's result has got to the league's service and to Discord",
    request: { params: IdPath },
    responses: replies(GameResult, "Both states"),
  }),
  async (c) => c.json(await resultFor(c, c.req.valid("param").id), 200),
);

gameResults.openapi(
  createRoute({
    method: "post",
    path: "/games/{id}/result",
    tags,
    summary: "Try again to send a result, or agree to replace the played game in its way",
    description: "For the game's managers and the league's commissioners. What has arrived is never sent twice.",
    request: { params: IdPath, body: { ...jsonBody(SendResult), required: false } },
    responses: replies(GameResult, "Both states. The sending goes on after the reply"),
  }),
  async (c) => {
    const user = requireUser(c);
    const { id } = c.req.valid("param");
    const { may_send, league_id, state, post_state } = await resultFor(c, id);
    if (!may_send) throw notAuthorized("Only this game's managers and the league's commissioners can send its result.");
    if (state === "unconfirmed" || post_state === "unconfirmed") {
      throw new ApiError(409, "not_confirmed", "Both managers must confirm the result first.");
    }
    const replace = c.req.valid("json")?.replace === true;
    if (replace && state !== "asking") throw new ApiError(409, "nothing_to_replace", "No played game is in its way.");

    const db = database(c.env);
    await db.batch([
      noteResult(db, id, {
        ...((state === "failed" || state === "asking") && { state: "sending", message: null }),
        ...(post_state === "failed" && { post_state: "sending", post_message: null }),
        ...(replace && { may_replace: true }),
      }),
      audit(db, user, { action: replace ? "replacement_agreed" : "result_sent_again", league_id, target: id }),
    ]);
    await resultChanged(c.env, id);
    return c.json(await resultFor(c, id), 200);
  },
);

gameResults.openapi(
  createRoute({
    method: "get",
    path: "/admin/results",
    tags,
    summary: "List the results that have not arrived",
    request: { query: LeagueFilter },
    responses: replies(Results, "Those that are on their way, have failed or wait for an answer"),
  }),
  async (c) => {
    const query = c.req.valid("query");
    const his = await inView(c, results.league_id, query.league_id);
    const isOpen = or(
      inArray(results.state, ["sending", "asking", "failed"]),
      inArray(results.post_state, ["sending", "failed"]),
    );
    const { rows, next } = await readPage(
      query,
      { ascending: [results.game_id] },
      (onward) =>
        database(c.env)
          .select({ result: results, title: GAME_TITLE })
          .from(results)
          .innerJoin(games, eq(games.id, results.game_id))
          .where(and(his, isOpen, onward)),
      ({ result }) => [result.game_id],
    );
    return c.json({ results: rows.map(({ result, title }) => ({ ...publicPart(result), title })), next }, 200);
  },
);
