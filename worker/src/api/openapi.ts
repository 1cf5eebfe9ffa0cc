import { cardSchema, playerSchema, ratingsSchema } from "@dugout/shared/cards/card";
import { chartsSchema } from "@dugout/shared/charts/schema";
import { leagueFileSchema } from "@dugout/shared/league/league-file";
import { rulesSchema } from "@dugout/shared/league/rules";
import { clientMessageSchema } from "@dugout/shared/protocol/socket";
import type { OpenAPIHono } from "@hono/zod-openapi";
import { z } from "zod";
import { type Api, FAILURE, jsonText } from "./router.ts";

/** Large schemas that several routes share, which the document then gives once. */
const NAMED = {
  Card: cardSchema,
  Charts: chartsSchema,
  ClientMessage: clientMessageSchema,
  LeagueFile: leagueFileSchema,
  Player: playerSchema,
  Ratings: ratingsSchema,
  Rules: rulesSchema,
};

function describe(app: OpenAPIHono<Api>) {
  for (const [id, schema] of Object.entries(NAMED)) z.globalRegistry.add(schema, { id });

  app.openAPIRegistry.registerComponent("securitySchemes", "token", { type: "http", scheme: "bearer" });
  return app.getOpenAPI31Document({
    openapi: "3.1.0",
    info: { title: "Dugout", version: "1", description: "Times are milliseconds since 1970." },
    // Public routes need no token.
    security: [{ token: [] }, {}],
  });
}

/** Serves the description of all the app's routes. It is made at the first request, and kept. */
export function serveOpenApi(app: OpenAPIHono<Api>): void {
  app.openAPIRegistry.registerPath({
    method: "get",
    path: "/openapi.json",
    tags: ["Service"],
    summary: "This document",
    responses: { 200: { description: "OpenAPI 3.1", content: { "application/json": {} } }, ...FAILURE },
  });
  let document: string | undefined;
  app.get("/openapi.json", () => jsonText((document ??= JSON.stringify(describe(app)))));
}
