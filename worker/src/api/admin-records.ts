import { LeagueFilter } from "@dugout/shared/protocol/admin";
import { AuditLog, Overrides } from "@dugout/shared/protocol/admin-records";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, type SQL } from "drizzle-orm";
import { database } from "../db/database.ts";
import { GAME_TITLE } from "../db/game-summary.ts";
import { games, overrides } from "../db/schema/games.ts";
import { auditLog } from "../db/schema/users.ts";
import { inView } from "./league-guards.ts";
import { readPage } from "./paging.ts";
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
    const query = c.req.valid("query");
    const his = await inView(c, auditLog.league_id, query.league_id);
    const select = (onward?: SQL) => database(c.env).select().from(auditLog).where(and(his, onward));
    const { rows, next } = await readPage(query, { descending: [auditLog.id] }, select, (row) => [row.id]);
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
    const query = c.req.valid("query");
    const his = await inView(c, overrides.league_id, query.league_id);
    const { rows, next } = await readPage(
      query,
      { descending: [overrides.created_at, overrides.game_id, overrides.event] },
      (onward) =>
        database(c.env)
          .select({ row: overrides, title: GAME_TITLE })
          .from(overrides)
          .innerJoin(games, eq(games.id, overrides.game_id))
          .where(and(his, onward)),
      ({ row }) => [row.created_at, row.game_id, row.event],
    );
    return c.json(
      { overrides: rows.map(({ row: { event, user_id, ...row }, title }) => ({ ...row, title })), next },
      200,
    );
  },
);
