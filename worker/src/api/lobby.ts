import type { GamesQuery } from "@dugout/shared/protocol/games";
import { FoundManagers, Lobby, ManagerQuery, OpenTeams } from "@dugout/shared/protocol/lobby";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { database } from "../db/database.ts";
import { listGames } from "../db/game-list.ts";
import { lobbyChallenges } from "../lobby/challenges.ts";
import { managersNamed } from "../lobby/managers.ts";
import { openTeams } from "../lobby/open-teams.ts";
import { requireUser } from "../people/permissions.ts";
import { STRANGER } from "../room/viewer.ts";
import { viewerOf } from "./game-access.ts";
import { replies, router } from "./router.ts";

const SHOWN = { unfinished: 100, results: 6, live: 12 };
/** The live games are the most lately played of this many of the newest. */
const LIVE_CANDIDATES = 60;

const tags = ["Lobby"];

export const lobby = router();

lobby.openapi(
  createRoute({
    method: "get",
    path: "/lobby",
    tags,
    summary: "Everything on the home page, in one request",
    responses: replies(Lobby, "The lobby as the caller sees it"),
  }),
  async (c) => {
    const [db, { user }] = [database(c.env), c.var];
    const mine = async (status: GamesQuery["status"], limit: number) =>
      user ? (await listGames(db, { manager: "me", status, limit }, viewerOf(c))).games : [];
    const [my_games, my_results, active, challenges] = await Promise.all([
      mine(["pending", "active", "paused"], SHOWN.unfinished),
      mine(["completed", "cancelled"], SHOWN.results),
      listGames(db, { status: ["active"], limit: LIVE_CANDIDATES }, STRANGER),
      lobbyChallenges(db, user),
    ]);
    const live_games = active.games
      .filter((game) => !my_games.some((his) => his.id === game.id))
      .sort((a, b) => b.updated_at - a.updated_at)
      .slice(0, SHOWN.live);
    return c.json({ my_games, my_results, live_games, challenges }, 200);
  },
);

lobby.openapi(
  createRoute({
    method: "get",
    path: "/managers",
    tags,
    summary: "Find a manager to challenge, by the start of his name",
    request: { query: ManagerQuery },
    responses: replies(FoundManagers, "The first ten"),
  }),
  async (c) =>
    c.json({ managers: await managersNamed(database(c.env), requireUser(c).id, c.req.valid("query").q) }, 200),
);

lobby.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/open-teams",
    tags,
    summary: "The teams that the caller may manage",
    request: { params: IdPath },
    responses: replies(OpenTeams, "Their ids"),
  }),
  async (c) => c.json({ team_ids: await openTeams(database(c.env), c.var.user?.id, c.req.valid("param").id) }, 200),
);
