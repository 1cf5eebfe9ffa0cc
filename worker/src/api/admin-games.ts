import { AdminGamesQuery, CountsQuery, GameCounts } from "@dugout/shared/protocol/admin-games";
import { GameList } from "@dugout/shared/protocol/games";
import { createRoute } from "@hono/zod-openapi";
import { and, count, eq } from "drizzle-orm";
import { database } from "../db/database.ts";
import { summaryOf } from "../db/game-summary.ts";
import { games } from "../db/schema/games.ts";
import { inView } from "./league-guards.ts";
import { readPage } from "./paging.ts";
import { replies, router } from "./router.ts";

const tags = ["Admin: games"];

export const adminGames = router();

adminGames.openapi(
  createRoute({
    method: "get",
    path: "/admin/games",
    tags,
    summary: "List the games of the leagues that you run, private ones too",
    request: { query: AdminGamesQuery },
    responses: replies(GameList, "Newest first"),
  }),
  async (c) => {
    const { league_id, status, ...page } = c.req.valid("query");
    const asked = and(await inView(c, games.league_id, league_id), status && eq(games.status, status));
    const { rows, next } = await readPage(
      page,
      { descending: [games.created_at, games.id] },
      (onward) => database(c.env).select().from(games).where(and(asked, onward)),
      (row) => [row.created_at, row.id],
    );
    return c.json({ games: rows.map(summaryOf), next }, 200);
  },
);

adminGames.openapi(
  createRoute({
    method: "get",
    path: "/admin/game-counts",
    tags,
    summary: "Count games by league and status",
    request: { query: CountsQuery },
    responses: replies(GameCounts, "A pair with no games is left out"),
  }),
  async (c) => {
    const his = await inView(c, games.league_id, c.req.valid("query").league_id);
    const counts = await database(c.env)
      .select({ league_id: games.league_id, status: games.status, games: count() })
      .from(games)
      .where(his)
      .groupBy(games.league_id, games.status);
    return c.json({ counts }, 200);
  },
);
