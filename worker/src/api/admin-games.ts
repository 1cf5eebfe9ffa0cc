import { AdminGamesQuery, CountsQuery, GameCounts } from "@dugout/shared/protocol/admin-games";
import { GameList } from "@dugout/shared/protocol/games";
import { createRoute } from "@hono/zod-openapi";
import { and, count, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { among } from "../db/admin-leagues.ts";
import { database } from "../db/database.ts";
import { summaryOf } from "../db/game-summary.ts";
import { games } from "../db/schema/games.ts";
import { requireLeaguesInView } from "../people/permissions.ts";
import { pageOf, readCursor } from "./paging.ts";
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
    const { league_id, status, limit, cursor } = c.req.valid("query");
    const inView = await requireLeaguesInView(c, league_id);
    const before = readCursor(cursor, z.tuple([z.number(), z.string()]));
    const found = await database(c.env)
      .select()
      .from(games)
      .where(
        and(
          among(games.league_id, inView),
          status && eq(games.status, status),
          before && sql`(${games.created_at}, ${games.id}) < ${before}`,
        ),
      )
      .orderBy(desc(games.created_at), desc(games.id))
      .limit(limit + 1);
    const { rows, next } = pageOf(found, limit, (row) => [row.created_at, row.id]);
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
    const inView = await requireLeaguesInView(c, c.req.valid("query").league_id);
    const counts = await database(c.env)
      .select({ league_id: games.league_id, status: games.status, games: count() })
      .from(games)
      .where(among(games.league_id, inView))
      .groupBy(games.league_id, games.status);
    return c.json({ counts }, 200);
  },
);
