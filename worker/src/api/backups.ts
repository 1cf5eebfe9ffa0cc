import { Done } from "@dugout/shared/protocol/auth";
import {
  BackupStart,
  GameIds,
  PackedGame,
  RestoredGame,
  RestoreQuery,
  TablePage,
  TablePath,
  TableRows,
} from "@dugout/shared/protocol/backup";
import { PageQuery } from "@dugout/shared/protocol/paging";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { games } from "../db/schema/games.ts";
import { results } from "../db/schema/services.ts";
import { gameLines } from "../db/schema/statistics.ts";
import { clearForRestore, readRows, tablesToBackUp, writeRows } from "../db/table-backup.ts";
import { audit } from "../people/audit.ts";
import { requireOperator } from "../people/permissions.ts";
import { resultChanged } from "../results/result-changed.ts";
import { askRoom, restoreGame } from "../room/rooms.ts";
import { pageOf, readCursor, readPage } from "./paging.ts";
import { DONE, jsonBody, jsonText, queryOf, replies, router } from "./router.ts";

export const backups = router();

for (const path of ["/admin/backup/*", "/admin/restore/*"])
  backups.use(path, (c, next) => (requireOperator(c), next()));

const tags = ["Admin: backup"];

backups.openapi(
  createRoute({
    method: "post",
    path: "/admin/backup",
    tags,
    summary: "Begin a backup",
    description: "`dugout backup` and `dugout restore` call these routes. They take only ADMIN_TOKEN itself.",
    responses: replies(BackupStart, "The tables to read"),
  }),
  async (c) => {
    await audit(database(c.env), requireOperator(c), { action: "backup_started" });
    return c.json({ taken_at: Date.now(), tables: await tablesToBackUp(c.env.DB) }, 200);
  },
);

backups.openapi(
  createRoute({
    method: "get",
    path: "/admin/backup/tables/{table}",
    tags,
    summary: "Read a table's rows",
    request: { params: TablePath, query: PageQuery },
    responses: replies(TablePage, "The oldest first"),
  }),
  async (c) => {
    const { limit, cursor } = c.req.valid("query");
    const after = readCursor(cursor, z.int()) ?? Number.MIN_SAFE_INTEGER;
    const { columns, rows: found } = await readRows(c.env.DB, c.req.valid("param").table, after, limit + 1);
    const { rows, next } = pageOf(found, limit, ([rowid]) => rowid);
    return c.json({ columns, rows: rows.map((row) => row.slice(1)), next }, 200);
  },
);

backups.openapi(
  createRoute({
    method: "get",
    path: "/admin/backup/games",
    tags,
    summary: "List every game's id",
    request: { query: PageQuery },
    responses: replies(GameIds, "In the order of their ids"),
  }),
  async (c) => {
    const { rows, next } = await readPage(
      c.req.valid("query"),
      { ascending: [games.id] },
      (onward) => database(c.env).select({ id: games.id }).from(games).where(onward),
      ({ id }) => [id],
    );
    return c.json({ games: rows.map(({ id }) => id), next }, 200);
  },
);

// A game passes through the Worker as text, unread: only its room has the CPU time for it.

backups.openAPIRegistry.registerPath({
  method: "get",
  path: "/admin/backup/games/{id}",
  tags,
  summary: "Read all that a game's room holds",
  request: { params: IdPath },
  responses: replies(PackedGame, "The game, with its secrets"),
});
backups.get("/admin/backup/games/:id", async (c) => {
  const id = c.req.param("id");
  const counted = await database(c.env)
    .select({ season: gameLines.season })
    .from(gameLines)
    .where(eq(gameLines.game_id, id))
    .get();
  return jsonText(await askRoom(c.env, id, (room) => room.pack(counted?.season ?? null)));
});

backups.openapi(
  createRoute({
    method: "post",
    path: "/admin/restore",
    tags,
    summary: "Make a new server ready for a restore",
    responses: replies(Done, "Its demo league is gone. A server with games, people or another league answers 409"),
  }),
  async (c) => {
    await clearForRestore(c.env.DB);
    return c.json(DONE, 200);
  },
);

backups.openapi(
  createRoute({
    method: "post",
    path: "/admin/restore/tables/{table}",
    tags,
    summary: "Add rows to a table",
    request: { params: TablePath, body: jsonBody(TableRows) },
    responses: replies(Done, "Rows that were there already are left as they are"),
  }),
  async (c) => {
    await writeRows(c.env.DB, c.req.valid("param").table, c.req.valid("json"));
    return c.json(DONE, 200);
  },
);

backups.openAPIRegistry.registerPath({
  method: "put",
  path: "/admin/restore/games/{id}",
  tags,
  summary: "Put a game back, after the tables",
  request: { params: IdPath, query: RestoreQuery, body: jsonBody(PackedGame) },
  responses: replies(RestoredGame, "The game is open, and its rows are in D1"),
});
backups.put("/admin/restore/games/:id", async (c) => {
  const id = c.req.param("id");
  const { taken_at } = queryOf(c, RestoreQuery);
  const restored = await restoreGame(c.env, id, await c.req.text(), taken_at);

  // The old server's courier had it in hand.
  const result = await database(c.env).select().from(results).where(eq(results.game_id, id)).get();
  if (result?.state === "sending" || result?.post_state === "sending") await resultChanged(c.env, id);
  return c.json(restored, 200);
});
