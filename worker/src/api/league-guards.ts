import type { SQL, SQLWrapper } from "drizzle-orm";
import type { Context, MiddlewareHandler } from "hono";
import { among } from "../db/among.ts";
import { requireCommissioner, requireLeaguesInView, requireUser } from "../people/permissions.ts";
import type { Api } from "./router.ts";

/** As a route's `middleware`, it refuses a stranger before his body is parsed. */
export const signedIn: MiddlewareHandler<Api> = async (c, next) => {
  requireUser(c);
  await next();
};

/** The same for all but the commissioners, on a route under `/leagues/{id}`. */
export const commissionersOnly: MiddlewareHandler<Api> = async (c, next) => {
  await requireCommissioner(c, c.req.param("id") ?? "");
  await next();
};

/** Narrows an admin list to the league asked for, or else to those that the caller runs. */
export async function inView(c: Context<Api>, column: SQLWrapper, asked?: string): Promise<SQL | undefined> {
  const leagueIds = await requireLeaguesInView(c, asked);
  return leagueIds ? among(column, leagueIds) : undefined;
}
