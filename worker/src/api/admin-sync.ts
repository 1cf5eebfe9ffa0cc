import { LeagueFilter } from "@dugout/shared/protocol/admin";
import { IdPath } from "@dugout/shared/protocol/paths";
import { SyncOptions, SyncRun, SyncRuns } from "@dugout/shared/protocol/sync";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, type SQL } from "drizzle-orm";
import { database } from "../db/database.ts";
import { syncRuns } from "../db/schema/services.ts";
import { audit } from "../people/audit.ts";
import { startSync } from "../sync/syncs.ts";
import { ApiError } from "./api-error.ts";
import { inView } from "./league-guards.ts";
import { openLeague } from "./league-settings.ts";
import { readPage } from "./paging.ts";
import { jsonBody, replies, router } from "./router.ts";

const tags = ["Admin: services"];

export const adminSync = router();

const runOf = (row: typeof syncRuns.$inferSelect): SyncRun => ({ ...row, id: `${row.id}` });

adminSync.openapi(
  createRoute({
    method: "post",
    path: "/admin/leagues/{id}/sync",
    tags,
    summary: "Sync a league now, as the cron does",
    description:
      "It answers at once. A run that is under way is hurried, and one that failed within the hour is resumed.",
    request: { params: IdPath, body: { ...jsonBody(SyncOptions), required: false } },
    responses: replies(SyncRun, "The run, to be followed in the list of runs"),
  }),
  async (c) => {
    const { user, db, league, league_id } = await openLeague(c, c.req.valid("param").id);
    if (!league.service) throw new ApiError(409, "no_service", "This league has no service to sync from.");
    const options = c.req.valid("json") ?? {};
    const restart = options.restart || options.accept_losses;
    const order = { ...options, restart, league_id, kind: league.service.kind, started_by: user.name };
    const id = await startSync(c.env, order);
    const [[run]] = await db.batch([
      db.select().from(syncRuns).where(eq(syncRuns.id, id)),
      audit(db, user, { action: "sync_started", league_id, details: options }),
    ]);
    if (!run) throw new Error(`Sync run ${id} has no row.`);
    return c.json(runOf(run), 200);
  },
);

adminSync.openapi(
  createRoute({
    method: "get",
    path: "/admin/sync-runs",
    tags,
    summary: "List sync runs with their counts and problems",
    request: { query: LeagueFilter },
    responses: replies(SyncRuns, "Newest first"),
  }),
  async (c) => {
    const query = c.req.valid("query");
    const his = await inView(c, syncRuns.league_id, query.league_id);
    const select = (onward?: SQL) => database(c.env).select().from(syncRuns).where(and(his, onward));
    const { rows, next } = await readPage(query, { descending: [syncRuns.id] }, select, (row) => [row.id]);
    return c.json({ runs: rows.map(runOf), next }, 200);
  },
);
