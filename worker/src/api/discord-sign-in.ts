import { createRoute } from "@hono/zod-openapi";
import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { z } from "zod";
import { database } from "../db/database.ts";
import { DiscordApp, SignInError } from "../discord/oauth.ts";
import { log } from "../log.ts";
import { cookieOptions, ownOrigin } from "../people/cookie.ts";
import { accountAtSignIn } from "../people/discord-accounts.ts";
import { randomHex, sameSecret } from "../people/secrets.ts";
import { signInAs } from "../people/sign-in.ts";
import { type Api, FAILURE, router } from "./router.ts";

const ATTEMPT_COOKIE = "dugout_attempt";
const ATTEMPT_SECONDS = 15 * 60;

export const discordSignIn = router();

/** A path of this site. `//host`, `/\host` and `/.//host` all lead away from it. */
function ownPath(c: Context<Api>, next: string | undefined): string {
  const url = URL.parse(next || "/", ownOrigin(c));
  return url?.origin === ownOrigin(c) && /^\/(?!\/)/.test(url.pathname) ? url.pathname + url.search + url.hash : "/";
}

/** The visitor is between pages, so a failure takes him to one that explains it. */
function explain(c: Context<Api>, error: unknown, next: string) {
  if (!(error instanceof SignInError)) throw error;
  log.warn("discord_sign_in_failed", { problem: error.problem });
  const query = new URLSearchParams({ problem: error.problem, next });
  if (error.wait) query.set("wait", `${Math.ceil(error.wait / 1000)}`);
  return c.redirect(`/account?${query}`);
}

discordSignIn.openapi(
  createRoute({
    method: "get",
    path: "/auth/discord",
    tags: ["Sign-in"],
    summary: "Begin a Discord sign-in, in a browser",
    request: { query: z.object({ next: z.string().max(1000).optional().describe("The path to come back to") }) },
    responses: { 302: { description: "To Discord" }, ...FAILURE },
  }),
  (c) => {
    const next = ownPath(c, c.req.valid("query").next);
    const state = randomHex(16);
    try {
      const page = new DiscordApp(c.env, ownOrigin(c)).consentPage(state);
      setCookie(c, ATTEMPT_COOKIE, `${state} ${next}`, { ...cookieOptions(c), maxAge: ATTEMPT_SECONDS });
      return c.redirect(page);
    } catch (error) {
      return explain(c, error, next);
    }
  },
);

discordSignIn.openapi(
  createRoute({
    method: "get",
    path: "/auth/discord/callback",
    tags: ["Sign-in"],
    summary: "Where Discord sends the browser back",
    description: "A guest who arrives here keeps his games, his teams and his other devices.",
    request: { query: z.object({ code: z.string(), state: z.string(), error: z.string() }).partial() },
    responses: { 302: { description: "To `next`, or to /account with a `problem`" }, ...FAILURE },
  }),
  async (c) => {
    const { code, state = "" } = c.req.valid("query");
    const [expected, path] = getCookie(c, ATTEMPT_COOKIE)?.split(" ") ?? [];
    const next = ownPath(c, path);
    deleteCookie(c, ATTEMPT_COOKIE, cookieOptions(c));
    try {
      if (!expected || !sameSecret(state, expected)) throw new SignInError("expired");
      if (!code) throw new SignInError("declined");
      const person = await new DiscordApp(c.env, ownOrigin(c)).personFor(code);
      const { user } = c.var;
      const id = await accountAtSignIn(database(c.env), person, user);
      const samePerson = user?.discord_id === null || user?.id === id;
      await signInAs(c, id, { asAdmin: samePerson && user?.credential?.gave_admin_token });
      return c.redirect(next);
    } catch (error) {
      return explain(c, error, next);
    }
  },
);
