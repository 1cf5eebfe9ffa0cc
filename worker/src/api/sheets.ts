import { IdPath } from "@dugout/shared/protocol/paths";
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
import { jsonIn, type Answer } from "../room/answer.ts";
import type { Upload, SheetClerk } from "../season/sheet-clerk.ts";
import { ApiError } from "./api-error.ts";
import { type Api, jsonBody, jsonText, queryOf, replies, router } from "./router.ts";

export const sheets = router();

type Work = (clerk: DurableObjectStub<SheetClerk>, upload: Upload, c: Context<Api>) => Promise<Answer>;

const binary = { type: "string", format: "binary" } as const;
const fileBody = {
  description: "A CSV or xlsx file, as the whole body or as the file of a form",
  required: true,
  content: {
    "application/octet-stream": { schema: binary },
    "multipart/form-data": { schema: { type: "object", properties: { file: binary } } },
  },
} as const;

async function bodyOf(c: Context<Api>): Promise<ArrayBuffer> {
  if (!c.req.header("content-type")?.startsWith("multipart/form-data")) return c.req.arrayBuffer();
  const form = await c.req.parseBody().catch(() => ({}));
  const file = Object.values(form).find((value) => value instanceof File);
  if (!file) throw new ApiError(400, "invalid_request", "The form holds no file.");
  return file.arrayBuffer();
}

/** A route for commissioners whose body is documented here, and read and checked by the league's clerk. */
function clerkRoute(route: RouteConfig, work: Work): void {
  sheets.openAPIRegistry.registerPath({
    ...route,
    tags: ["Sheets"],
    request: { params: IdPath, ...route.request },
  });
  sheets.on(route.method, route.path.replace("{id}", ":id"), async (c) => {
    const league_id = c.req.param("id") ?? "";
    const user = await requireCommissioner(c, league_id);
    const upload = { league_id, user, body: await bodyOf(c) };
    return jsonText(jsonIn(await work(c.env.SHEETS.getByName(league_id), upload, c)));
  });
}

/** POST takes the sheet itself. */
function importRoute(path: string, summary: string, query: z.ZodObject, work: Work): void {
  const responses = replies(UploadReport, "What each row does, and every problem by row and column");
  clerkRoute({ method: "post", path, summary, request: { query, body: fileBody }, responses }, work);
}

/** PUT takes what the caller has read from one. */
function saveRoute(path: string, summary: string, body: z.ZodType, work: Work): void {
  const responses = replies(SavedCount, "All were saved");
  clerkRoute({ method: "put", path, summary, request: { body: jsonBody(body) }, responses }, work);
}

const RATINGS = "/leagues/{id}/ratings";
importRoute(RATINGS, "Preview or import a ratings sheet", RatingsQuery, (clerk, upload, c) =>
  clerk.importRatings(upload, queryOf(c, RatingsQuery)),
);
saveRoute(RATINGS, "Save players' ratings from a sheet that the caller has read", RatingsBatch, (clerk, upload) =>
  clerk.saveRatings(upload),
);

const ROSTERS = "/leagues/{id}/rosters";
importRoute(
  ROSTERS,
  "Preview or import a sheet of teams and players, in a league with no service",
  RostersQuery,
  (clerk, upload, c) => clerk.importRosters(upload, queryOf(c, RostersQuery)),
);
saveRoute(
  ROSTERS,
  "Save teams and their players from a sheet that the caller has read",
  RosterUpdate,
  (clerk, upload) => clerk.saveRosters(upload),
);
