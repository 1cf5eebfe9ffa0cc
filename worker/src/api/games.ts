import { otherSide } from "@dugout/shared/game/baseball";
import {
  CreatedGame,
  GameList,
  GamesQuery,
  GameSummary,
  Invitation,
  JoinedGame,
  JoinGame,
  NewGame,
} from "@dugout/shared/protocol/games";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import type { Context } from "hono";
import { z } from "zod";
import { database } from "../db/database.ts";
import { listGames } from "../db/game-list.ts";
import { summaryOf } from "../db/game-summary.ts";
import { limitByAddress } from "../people/address-limit.ts";
import { mayManage, requireUser } from "../people/permissions.ts";
import { computerManager, createGame, humanManager } from "../room/create-game.ts";
import { joinGame, readInvitation } from "../room/rooms.ts";
import { ApiError } from "./api-error.ts";
import { readableGame, viewerOf } from "./game-access.ts";
import { jsonBody, replies, router, type Api } from "./router.ts";

/** A league night behind one router, with everyone starting again several times. */
const GAMES_PER_HOUR = 240;

/** Counts a new game against the caller's address. */
export const limitNewGames = (c: Context<Api>) =>
  limitByAddress(c, "new games", Number(c.env.LIMIT_GAMES_PER_HOUR) || GAMES_PER_HOUR);

async function requireTeam(c: Context<Api>, leagueId: string, teamId: string, field?: string): Promise<void> {
  if (await mayManage(database(c.env), requireUser(c), leagueId, teamId)) return;
  throw new ApiError(403, "not_authorized", "That team has an owner, and only its managers can play it.", field);
}

const tags = ["Games"];

/** Making, joining and finding games. */
export const gameLists = router();

gameLists.openapi(
  createRoute({
    method: "post",
    path: "/games",
    tags,
    summary: "Start a game",
    request: { body: jsonBody(NewGame) },
    responses: replies(CreatedGame, "The game, and the code that opens its other seat"),
  }),
  async (c) => {
    const user = requireUser(c);
    const { seat, opponent, ai_difficulty, ...options } = c.req.valid("json");
    await requireTeam(c, options.league_id, options[`${seat}_team_id`], `${seat}_team_id`);
    // Otherwise anyone could add ranked losses to another's club.
    if (opponent === "computer" && options.game_mode === "ranked") {
      const field = `${otherSide(seat)}_team_id` as const;
      await requireTeam(c, options.league_id, options[field], field);
    }
    await limitNewGames(c);
    const other = opponent === "computer" ? computerManager(ai_difficulty) : null;
    const managers = { away: other, home: other, [seat]: humanManager(user) };
    return c.json(await createGame(c.env, { ...options, managers }), 200);
  },
);

gameLists.openapi(
  createRoute({
    method: "get",
    path: "/games",
    tags,
    summary: "Games by league, team, status or manager, newest first",
    description: "Read from D1, so up to five seconds behind. A private game is listed for its managers and admins.",
    request: { query: GamesQuery },
    responses: replies(GameList, "A page of games"),
  }),
  async (c) => {
    const query = c.req.valid("query");
    if (query.manager === "me") requireUser(c);
    return c.json(await listGames(database(c.env), query, viewerOf(c)), 200);
  },
);

gameLists.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/summary",
    tags,
    summary: "A game's teams, score and status",
    description: "Read from D1, so up to five seconds behind. It wakes no room.",
    request: { params: IdPath },
    responses: replies(GameSummary, "The game, as in a list"),
  }),
  async (c) => c.json(summaryOf(await readableGame(c, c.req.valid("param").id)), 200),
);

gameLists.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/invite",
    tags,
    summary: "What an invitation is to",
    description: "403 for a wrong code, 409 once the seat is taken, 410 if the game was called off.",
    request: { params: IdPath, query: z.object({ code: JoinGame.shape.invite_code }) },
    responses: replies(Invitation, "The game, even a private one, and its open seat"),
  }),
  async (c) => c.json(await readInvitation(c.env, c.req.valid("param").id, c.req.valid("query").code), 200),
);

gameLists.openapi(
  createRoute({
    method: "post",
    path: "/games/{id}/join",
    tags,
    summary: "Take the open seat",
    request: { params: IdPath, body: jsonBody(JoinGame) },
    responses: replies(JoinedGame, "The seat. The code no longer works"),
  }),
  async (c) => {
    requireUser(c);
    const [{ id }, { invite_code }] = [c.req.valid("param"), c.req.valid("json")];
    const { game, seat } = await readInvitation(c.env, id, invite_code);
    await requireTeam(c, game.league_id, game[seat].team_id);
    return c.json(await joinGame(c.env, id, viewerOf(c), invite_code), 200);
  },
);
