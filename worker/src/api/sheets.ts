import { LeaguePath } from "@dugout/shared/protocol/season";
import {
  RatingsBatch,
  RatingsQuery,
  RostersQuery,
  RosterUpdate,
  SavedCount,
  UploadReport,
} from "@dugout/shared/protocol/sheets";
import { planRatings } from "@dugout/shared/sheets/ratings/plan";
import { readRatings } from "@dugout/shared/sheets/ratings/read-ratings";
import { planRosters } from "@dugout/shared/sheets/rosters/plan";
import { readRosters } from "@dugout/shared/sheets/rosters/read-rosters";
import { SheetError } from "@dugout/shared/sheets/sheet-error";
import { createRoute } from "@hono/zod-openapi";
import { eq } from "drizzle-orm";
import type { Context } from "hono";
import { database } from "../db/database.ts";
import { teams } from "../db/schema/leagues.ts";
import { requireUser } from "../people/permissions.ts";
import { listPlayers } from "../season/directory.ts";
import { findLeague, refuseIfSynced } from "../season/league.ts";
import { saveRatings } from "../season/ratings-store.ts";
import { saveRosters } from "../season/roster-store.ts";
import { ApiError } from "./api-error.ts";
import { commissionersOnly } from "./league-guards.ts";
import { type Api, jsonBody, replies, router } from "./router.ts";

export const sheets = router();

const common = { tags: ["Sheets"], middleware: commissionersOnly };
const fileBody = {
  description: "A CSV or xlsx file, as the whole body or as the file of a form",
  content: { "application/octet-stream": { schema: { type: "string", format: "binary" } } },
} as const;

async function uploaded(c: Context<Api>): Promise<Uint8Array> {
  if (!c.req.header("content-type")?.startsWith("multipart/form-data"))
    return new Uint8Array(await c.req.arrayBuffer());
  const form = await c.req.parseBody().catch(() => ({}));
  const file = Object.values(form).find((value) => value instanceof File);
  if (!file) throw new ApiError(400, "invalid_request", "The form holds no file.");
  return new Uint8Array(await file.arrayBuffer());
}

function orRefuse<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof SheetError ? new ApiError(400, "unreadable_sheet", error.message) : error;
  }
}

sheets.openapi(
  createRoute({
    ...common,
    method: "post",
    path: "/leagues/{id}/ratings",
    summary: "Preview or import a ratings sheet",
    request: { params: LeaguePath, query: RatingsQuery, body: fileBody },
    responses: replies(UploadReport, "What each row does, and every problem by row and column"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    const { save, name, sheet, existing } = c.req.valid("query");
    const bytes = await uploaded(c);
    const read = orRefuse(() => readRatings(bytes, name, sheet));
    const { report, cards } = planRatings(read, await listPlayers(db, league.id), { existing });
    const saved = save === "true" && cards.length > 0;
    if (saved) await saveRatings(db, requireUser(c), league.id, { kind: read.kind, cards });
    return c.json({ ...report, saved }, 200);
  },
);

sheets.openapi(
  createRoute({
    ...common,
    method: "put",
    path: "/leagues/{id}/ratings",
    summary: "Save some players' ratings from a sheet that the caller has read",
    request: { params: LeaguePath, body: jsonBody(RatingsBatch) },
    responses: replies(SavedCount, "All were saved. Sending them again changes nothing"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    const batch = c.req.valid("json");
    await saveRatings(db, requireUser(c), league.id, batch);
    return c.json({ saved: batch.cards.length }, 200);
  },
);

sheets.openapi(
  createRoute({
    ...common,
    method: "post",
    path: "/leagues/{id}/rosters",
    summary: "Preview or import a sheet of teams and their players, in a league with no service",
    request: { params: LeaguePath, query: RostersQuery, body: fileBody },
    responses: replies(UploadReport, "What each row does, and every problem by row and column"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    await refuseIfSynced(db, league.id, "rosters");
    const { save, name, sheet, unlisted } = c.req.valid("query");
    const bytes = await uploaded(c);
    const held = {
      teams: await db.select().from(teams).where(eq(teams.league_id, league.id)),
      players: await listPlayers(db, league.id),
    };
    const { report, update } = orRefuse(() => planRosters(readRosters(bytes, name, sheet), held, unlisted));
    const saved = save === "true" && update.players.length > 0;
    if (saved) await saveRosters(db, requireUser(c), league, update);
    return c.json({ ...report, saved }, 200);
  },
);

sheets.openapi(
  createRoute({
    ...common,
    method: "put",
    path: "/leagues/{id}/rosters",
    summary: "Save teams and their players from a sheet that the caller has read",
    request: { params: LeaguePath, body: jsonBody(RosterUpdate) },
    responses: replies(SavedCount, "All were saved"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    await refuseIfSynced(db, league.id, "rosters");
    const update = c.req.valid("json");
    await saveRosters(db, requireUser(c), league, update);
    return c.json({ saved: update.players.length }, 200);
  },
);
