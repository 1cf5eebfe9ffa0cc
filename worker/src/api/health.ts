import { createRoute } from "@hono/zod-openapi";
import { z } from "zod";
import { log } from "../log.ts";
import { ApiError } from "./api-error.ts";
import { replies, router } from "./router.ts";

export const health = router();

health.openapi(
  createRoute({
    method: "get",
    path: "/health",
    tags: ["Service"],
    summary: "Whether the Worker and its database answer",
    responses: replies(z.object({ status: z.literal("ok") }), "Both answer"),
  }),
  async (c) => {
    try {
      await c.env.DB.prepare("select 1").first();
    } catch (error) {
      log.error("health_check_failed", error);
      throw new ApiError(503, "database_unavailable", "The database is not answering.");
    }
    return c.json({ status: "ok" as const }, 200);
  },
);
