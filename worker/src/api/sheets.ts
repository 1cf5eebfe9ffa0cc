import { LeaguePath } from "@dugout/shared/protocol/season";
import {
  RatingsBatch,
  RatingsQuery,
  RostersQuery,
  RosterUpdate,
  SavedCount,
  UploadReport,
} from "@dugout/shared/protocol/sheets";
import type { RouteConfig } from "@hono/zod-openapi";
import type { Context } from "hono";
import type { z } from "zod";
import { requireCommissioner } from "../people/permissions.ts";
import type { Answer } from "../room/answer.ts";
import type { Errand, SheetClerk } from "../season/sheet-clerk.ts";
import { ApiError } from "./api-error.ts";
import { type Api, jsonBody, replies, router } from "./router.ts";

export const sheets = router();

type Work = (clerk: DurableObjectStub<SheetClerk>, errand: Errand, c: Context<Api>) => Promise<Answer>;

const fileBody = {
  description: "A CSV or xlsx file, as the whole body or as the file of a form",
  content: { "application/octet-stream": { schema: { type: "string", format: "binary" } } },
} as const;
const report = replies(UploadReport, "What each row does, and every problem by row and column");
const count = replies(SavedCount, "All were saved");

async function bodyOf(c: Context<Api>): Promise<ArrayBuffer> {
  if (!c.req.header("content-type")?.startsWith("multipart/form-data")) return c.req.arrayBuffer();
  const form = await c.req.parseBody().catch(() => ({}));
  const file = Object.values(form).find((value) => value instanceof File);
  if (!file) throw new ApiError(400, "invalid_request", "The form holds no file.");
  return file.arrayBuffer();
}

function queryOf<Schema extends z.ZodType>(c: Context<Api>, schema: Schema): z.output<Schema> {
  const result = schema.safeParse(c.req.query());
  if (!result.success) throw ApiError.fromZod(result.error);
  return result.data;
}

/** A route for commissioners whose body is documented here, and read and checked by the league's clerk. */
function clerkRoute(route: RouteConfig, work: Work): void {
  sheets.openAPIRegistry.registerPath({
    ...route,
    tags: ["Sheets"],
    request: { params: LeaguePath, ...route.request },
  });
  sheets.on(route.method, route.path.replace("{id}", ":id"), async (c) => {
    const league_id = c.req.param("id") ?? "";
    const user = await requireCommissioner(c, league_id);
    const done = await work(c.env.SHEETS.getByName(league_id), { league_id, user, body: await bodyOf(c) }, c);
    if (!("json" in done)) throw new ApiError(done.status, done.code, done.message, done.field);
    return c.body(done.json, 200, { "content-type": "application/json" });
  });
}

clerkRoute(
  {
    method: "post",
    path: "/leagues/{id}/ratings",
    summary: "Preview or import a ratings sheet",
    request: { query: RatingsQuery, body: fileBody },
    responses: report,
  },
  (clerk, errand, c) => clerk.importRatings(errand, queryOf(c, RatingsQuery)),
);

clerkRoute(
  {
    method: "put",
    path: "/leagues/{id}/ratings",
    summary: "Save players' ratings from a sheet that the caller has read",
    request: { body: jsonBody(RatingsBatch) },
    responses: count,
  },
  (clerk, errand) => clerk.saveRatings(errand),
);

clerkRoute(
  {
    method: "post",
    path: "/leagues/{id}/rosters",
    summary: "Preview or import a sheet of teams and their players, in a league with no service",
    request: { query: RostersQuery, body: fileBody },
    responses: report,
  },
  (clerk, errand, c) => clerk.importRosters(errand, queryOf(c, RostersQuery)),
);

clerkRoute(
  {
    method: "put",
    path: "/leagues/{id}/rosters",
    summary: "Save teams and their players from a sheet that the caller has read",
    request: { body: jsonBody(RosterUpdate) },
    responses: count,
  },
  (clerk, errand) => clerk.saveRosters(errand),
);
