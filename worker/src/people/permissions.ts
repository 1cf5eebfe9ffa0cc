import { and, eq } from "drizzle-orm";
import type { Context } from "hono";
import { ApiError } from "../api/api-error.ts";
import type { Api } from "../api/router.ts";
import { type Database, database } from "../db/database.ts";
import { commissioners, teamManagers } from "../db/schema/users.ts";
import type { User } from "./credentials.ts";

type Person = Pick<User, "id" | "is_admin">;

export const notAuthorized = (message: string) => new ApiError(403, "not_authorized", message);

export function requireUser(c: Context<Api>): User {
  if (!c.var.user) throw new ApiError(401, "not_signed_in", "Sign in first.");
  return c.var.user;
}

/** For what a leaked API token must not be able to do: make more credentials, or end the owner's. */
export function requireSignIn(c: Context<Api>): User & { credential: NonNullable<User["credential"]> } {
  const { credential, ...user } = requireUser(c);
  if (credential?.kind !== "sign_in")
    throw notAuthorized("That needs a person's own sign-in, not an API or admin token.");
  return { ...user, credential };
}

export function requireAdmin(c: Context<Api>): User {
  const user = requireUser(c);
  if (!user.is_admin) throw notAuthorized("Only an admin can do that.");
  return user;
}

/** For what shows or replaces the server's secrets. An admin may manage a team, and must not see its dice. */
export function requireOperator(c: Context<Api>): User {
  const user = requireUser(c);
  if (user.credential) throw notAuthorized("That needs ADMIN_TOKEN itself, as the bearer token.");
  return user;
}

async function commissionerOf(db: Database, user: Person): Promise<string[]> {
  const rows = await db.select().from(commissioners).where(eq(commissioners.user_id, user.id));
  return rows.map((row) => row.league_id);
}

/** An admin counts as a commissioner of every league. */
export async function isCommissioner(db: Database, user: Person | null, leagueId: string): Promise<boolean> {
  return user !== null && (user.is_admin || (await commissionerOf(db, user)).includes(leagueId));
}

export async function requireCommissioner(c: Context<Api>, leagueId: string): Promise<User> {
  const user = requireUser(c);
  if (await isCommissioner(database(c.env), user, leagueId)) return user;
  throw notAuthorized("Only this league's commissioners can do that.");
}

/** The leagues that an admin list may show: the one asked for, else the caller's own, else null for all of them. */
export async function requireLeaguesInView(c: Context<Api>, asked?: string): Promise<string[] | null> {
  if (asked) return requireCommissioner(c, asked).then(() => [asked]);
  const user = requireUser(c);
  if (user.is_admin) return null;
  const own = await commissionerOf(database(c.env), user);
  if (own.length === 0) throw notAuthorized("Only admins and commissioners can see that.");
  return own;
}

/** User ids. None means that the team has no owner. */
async function managersOf(db: Database, leagueId: string, teamId: string): Promise<string[]> {
  const rows = await db
    .select({ user_id: teamManagers.user_id })
    .from(teamManagers)
    .where(and(eq(teamManagers.league_id, leagueId), eq(teamManagers.team_id, teamId)));
  return rows.map((row) => row.user_id);
}

/** Whether he may sit in this team's dugout: anyone if it has no owner, and otherwise its managers alone. */
export async function mayManage(db: Database, user: Person, leagueId: string, teamId: string): Promise<boolean> {
  const managers = await managersOf(db, leagueId, teamId);
  return managers.length === 0 || managers.includes(user.id);
}
