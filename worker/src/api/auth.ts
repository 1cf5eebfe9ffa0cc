import { Me, Named, Secret, SignedIn } from "@dugout/shared/protocol/auth";
import { createRoute } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import { commissioners, teamManagers } from "../db/schema/users.ts";
import { newGuest } from "../people/accounts.ts";
import { limitByAddress } from "../people/address-limit.ts";
import { audit } from "../people/audit.ts";
import { cookieToken, keepInCookie } from "../people/cookie.ts";
import { accountOf } from "../people/credentials.ts";
import { isAdminToken } from "../people/identify.ts";
import { signInAs } from "../people/sign-in.ts";
import { ApiError } from "./api-error.ts";
import { jsonBody, replies, router } from "./router.ts";

/** Enough for a classroom, or a league night, behind one router. */
const GUESTS_PER_HOUR = 120;
const ADMIN_TRIES_PER_HOUR = 20;

export const auth = router();

auth.openapi(
  createRoute({
    method: "post",
    path: "/auth/guest",
    tags: ["Sign-in"],
    summary: "Sign in as a new guest",
    description: "Gives a bearer token, and sets the same token as a cookie.",
    request: { body: jsonBody(Named) },
    responses: replies(SignedIn, "The guest and his token"),
  }),
  async (c) => {
    await limitByAddress(c, "new guests", Number(c.env.LIMIT_GUESTS_PER_HOUR) || GUESTS_PER_HOUR);
    const guest = newGuest(database(c.env), c.req.valid("json").name);
    const token = await signInAs(c, guest.account.id, { also: [guest.store] });
    return c.json({ token, user: guest.account }, 200);
  },
);

auth.openapi(
  createRoute({
    method: "post",
    path: "/auth/admin",
    tags: ["Sign-in"],
    summary: "Make this browser an admin's, by giving ADMIN_TOKEN",
    description:
      "Whoever is signed in stays the same person. The right ends on signing out, or when ADMIN_TOKEN changes.",
    request: { body: jsonBody(Secret) },
    responses: replies(SignedIn, "A new sign-in, in place of the old one"),
  }),
  async (c) => {
    const adminToken = c.req.valid("json").token;
    if (!c.env.ADMIN_TOKEN) throw new ApiError(503, "not_configured", "This server has no ADMIN_TOKEN set.");
    // Counted before it is compared, or a guess that came past the limit would still be told apart from a wrong one.
    await limitByAddress(c, "tries of the admin token", ADMIN_TRIES_PER_HOUR);
    if (!isAdminToken(c.env, adminToken)) {
      throw new ApiError(401, "invalid_token", "That is not this server's admin token.", "token");
    }
    const db = database(c.env);
    const { user } = c.var;
    const known = user?.credential?.kind === "sign_in" ? accountOf(user) : null;
    const guest = newGuest(db, "Admin");
    const account = known ?? guest.account;
    const noted = audit(db, account, { action: "admin_signed_in" });
    const token = await signInAs(c, account.id, { asAdmin: true, also: known ? [noted] : [guest.store, noted] });
    return c.json({ token, user: { ...account, is_admin: true } }, 200);
  },
);

auth.openapi(
  createRoute({
    method: "get",
    path: "/auth/me",
    tags: ["Sign-in"],
    summary: "Who is asking, and his leagues and teams",
    responses: replies(Me, "`user` is null for a stranger"),
  }),
  async (c) => {
    const { user } = c.var;
    const discord_sign_in = !!(c.env.DISCORD_CLIENT_ID && c.env.DISCORD_CLIENT_SECRET);
    if (!user) return c.json({ user: null, commissioner_of: [], teams: [], discord_sign_in }, 200);

    const token = !c.req.header("authorization") && cookieToken(c);
    if (token) keepInCookie(c, token);
    const db = database(c.env);
    const [commissioner_of, managed] = await Promise.all([
      db
        .select({ id: leagues.id, name: leagues.name })
        .from(commissioners)
        .innerJoin(leagues, eq(leagues.id, commissioners.league_id))
        .where(eq(commissioners.user_id, user.id)),
      db
        .select({ league_id: leagues.id, league_name: leagues.name, id: teams.id, name: teams.name })
        .from(teamManagers)
        .innerJoin(teams, and(eq(teams.league_id, teamManagers.league_id), eq(teams.id, teamManagers.team_id)))
        .innerJoin(leagues, eq(leagues.id, teamManagers.league_id))
        .where(eq(teamManagers.user_id, user.id)),
    ]);
    return c.json({ user: accountOf(user), commissioner_of, teams: managed, discord_sign_in }, 200);
  },
);
