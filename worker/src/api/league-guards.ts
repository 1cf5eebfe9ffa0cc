import type { MiddlewareHandler } from "hono";
import { requireCommissioner, requireUser } from "../people/permissions.ts";
import type { Api } from "./router.ts";

// As a route's `middleware`, these refuse a caller before his body is parsed.

export const signedIn: MiddlewareHandler<Api> = async (c, next) => {
  requireUser(c);
  await next();
};

/** For a route under `/leagues/{id}`. */
export const commissionersOnly: MiddlewareHandler<Api> = async (c, next) => {
  await requireCommissioner(c, c.req.param("id") ?? "");
  await next();
};
