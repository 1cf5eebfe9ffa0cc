import { LeagueFilter } from "@dugout/shared/protocol/admin";
import { AuditLog, Overrides } from "@dugout/shared/protocol/admin-records";
import { createRoute } from "@hono/zod-openapi";
import { and, desc, eq, lt, sql } from "drizzle-orm";
import { z } from "zod";
import { among } from "../db/admin-leagues.ts";
import { database } from "../db/database.ts";
import { games, overrides } from "../db/schema/games.ts";
import { auditLog } from "../db/schema/users.ts";
import { requireLeaguesInView } from "../people/permissions.ts";
import { pageOf, readCursor } from "./paging.ts";
import { replies, router } from "./router.ts";

const tags = ["Admin: records"];

export const adminRecords = router();

adminRecords.openapi(
  createRoute({
    method: "get",
    path: "/admin/audit",
    tags,
    summary: "Who changed what",
    request: { query: LeagueFilter },
    responses: replies(AuditLog, "Newest first. What belongs to no league is for admins"),
  }),
  async (c) => {
    const { league_id, limit, cursor } = c.req.valid("query");
    const inView = await requireLeaguesInView(c, league_id);
    const before = readCursor(cursor, z.number());
    const found = await database(c.env)
      .select()
      .from(auditLog)
      .where(and(among(auditLog.league_id, inView), before ? lt(auditLog.id, before) : undefined))
      .orderBy(desc(auditLog.id))
      .limit(limit + 1);
    const { rows, next } = pageOf(found, limit, (row) => row.id);
    return c.json({ entries: rows.map((row) => ({ ...row, id: `${row.id}` })), next }, 200);
  },
);

adminRecords.openapi(
  createRoute({
    method: "get",
    path: "/admin/overrides",
    tags,
    summary: "X-checks whose charted result the managers replaced",
    request: { query: LeagueFilter },
    responses: replies(Overrides, "Newest first"),
  }),
  async (c) => {
    const { league_id, limit, cursor } = c.req.valid("query");
    const inView = await requireLeaguesInView(c, league_id);
    const before = readCursor(cursor, z.tuple([z.number(), z.string(), z.number()]));
    const { created_at, game_id, event } = overrides;
    const found = await database(c.env)
      .select({ row: overrides, title: sql<string>`${games.away_name} || ' at ' || ${games.home_name}` })
      .from(overrides)
      .innerJoin(games, eq(games.id, game_id))
      .where(and(among(overrides.league_id, inView), before && sql`(${created_at}, ${game_id}, ${event}) < ${before}`))
      .orderBy(desc(created_at), desc(game_id), desc(event))
      .limit(limit + 1);
    const { rows, next } = pageOf(found, limit, ({ row }) => [row.created_at, row.game_id, row.event]);
    return c.json(
      { overrides: rows.map(({ row: { event, user_id, ...row }, title }) => ({ ...row, title })), next },
      200,
    );
  },
);
