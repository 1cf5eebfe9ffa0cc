import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { Api } from "../api/router.ts";

const NAME = "dugout";
/** The most that browsers allow. The server's own record decides when a sign-in ends. */
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;

/** The address that people know this server by. */
export const ownOrigin = (c: Context<Api>): string => new URL(c.env.PUBLIC_URL ?? c.req.url).origin;

/**
 * Browsers name the asking page's origin on every write and every socket. SameSite alone would still let in another
 * port of this host, or a neighbouring subdomain.
 */
export function fromOwnOrigin(c: Context<Api>): boolean {
  const origin = c.req.header("origin");
  if (origin !== undefined) return origin === new URL(c.req.url).origin || origin === ownOrigin(c);
  const site = c.req.header("sec-fetch-site") ?? "none";
  const onlyReads = c.req.method === "GET" && c.req.header("upgrade") === undefined;
  return onlyReads || site === "same-origin" || site === "none";
}

/** Phones on a home network reach a local server over plain http, where a Secure cookie would be dropped. */
export const cookieOptions = (c: Context<Api>) =>
  ({ httpOnly: true, sameSite: "Lax", path: "/", secure: c.req.url.startsWith("https:") }) as const;

export const cookieToken = (c: Context<Api>): string | undefined => (fromOwnOrigin(c) ? getCookie(c, NAME) : undefined);

/** Another site cannot sign a visitor in as someone else, since that would lose a guest his games. */
export function keepInCookie(c: Context<Api>, token: string): void {
  if (fromOwnOrigin(c)) setCookie(c, NAME, token, { ...cookieOptions(c), maxAge: MAX_AGE_SECONDS });
}

export function forgetCookie(c: Context<Api>): void {
  deleteCookie(c, NAME, cookieOptions(c));
}
