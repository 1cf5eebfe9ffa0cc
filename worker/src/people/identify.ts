import type { MiddlewareHandler } from "hono";
import { ApiError } from "../api/api-error.ts";
import type { Api } from "../api/router.ts";
import type { Env } from "../env.ts";
import { gameIn, log } from "../log.ts";
import { cookieToken } from "./cookie.ts";
import { holderOf, renewIfDue, type User } from "./credentials.ts";
import { sameSecret } from "./secrets.ts";

const OPERATOR: User = {
  id: "admin",
  ids: ["admin"],
  name: "Admin",
  discord_id: null,
  is_admin: true,
  credential: null,
};

const MOST_REMEMBERED = 2000;
const REMEMBERED_FOR = 60 * 60_000;

/** Who held each token when D1 last said so. Read only while D1 is down, so that a manager can get back to his game. */
const lastSeen = new Map<string, { user: User; at: number }>();

/** Call when credentials are revoked. */
export function forgetHolder(userId: string): void {
  for (const [token, { user }] of lastSeen) if (user.id === userId) lastSeen.delete(token);
}

async function lookUp(env: Env, token: string, game_id?: string): Promise<User | null> {
  let user: User | null;
  try {
    user = await holderOf(env, token);
  } catch (error) {
    log.error("sign_in_check_failed", error, { game_id });
    const seen = lastSeen.get(token);
    if (seen && Date.now() - seen.at < REMEMBERED_FOR) return { ...seen.user, is_admin: false };
    throw new ApiError(503, "database_unavailable", "Your sign-in cannot be checked just now. Please try again.");
  }
  lastSeen.delete(token);
  if (user) lastSeen.set(token, { user, at: Date.now() });
  for (const oldest of lastSeen.keys()) {
    if (lastSeen.size <= MOST_REMEMBERED) break;
    lastSeen.delete(oldest);
  }
  return user;
}

export const isAdminToken = (env: Env, token: string): boolean =>
  !!env.ADMIN_TOKEN && sameSecret(token, env.ADMIN_TOKEN);

/** Sets `c.var.user`. A dead cookie makes a stranger. A dead bearer token is refused, since its program should hear of it. */
export const identify: MiddlewareHandler<Api> = async (c, next) => {
  const bearer = /^Bearer +(.+)$/i.exec(c.req.header("authorization") ?? "")?.[1];
  const token = bearer ?? cookieToken(c);
  let user: User | null = null;
  if (bearer && isAdminToken(c.env, bearer)) user = OPERATOR;
  else if (token) user = await lookUp(c.env, token, gameIn(c.req.path));

  if (bearer && !user) throw new ApiError(401, "invalid_token", "That token is wrong, expired or revoked.");
  if (token && user) {
    c.executionCtx.waitUntil(renewIfDue(c.env, token, user).catch((error) => log.error("renewal_failed", error)));
  }
  c.set("user", user);
  await next();
};
