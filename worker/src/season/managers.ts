import { and, eq, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { teamManagers, users } from "../db/schema/users.ts";
import type { User } from "../people/credentials.ts";
import { isCommissioner, notAuthorized } from "../people/permissions.ts";

/** Every named manager in a league, each team's first manager first. */
export const leagueManagers = (db: Database, leagueId: string) =>
  db
    .select({ team_id: teamManagers.team_id, id: users.id, name: users.name })
    .from(teamManagers)
    .innerJoin(users, eq(users.id, teamManagers.user_id))
    .where(eq(teamManagers.league_id, leagueId))
    .orderBy(sql`${teamManagers}.rowid`);

export async function teamsManagedBy(db: Database, user: User | null, leagueId: string): Promise<string[]> {
  if (!user) return [];
  const rows = await db
    .select({ team_id: teamManagers.team_id })
    .from(teamManagers)
    .where(and(eq(teamManagers.league_id, leagueId), eq(teamManagers.user_id, user.id)));
  return rows.map((row) => row.team_id);
}

/** The league's commissioners, and the managers of any of these teams. Several teams can hold one player's card. */
export async function keepsRecordsOf(db: Database, user: User | null, leagueId: string, teamIds: readonly string[]) {
  if (await isCommissioner(db, user, leagueId)) return true;
  return (await teamsManagedBy(db, user, leagueId)).some((id) => teamIds.includes(id));
}

export async function requireRecordKeeper(db: Database, user: User, leagueId: string, teamIds: readonly string[]) {
  if (await keepsRecordsOf(db, user, leagueId, teamIds)) return;
  throw notAuthorized("Only his team's managers and the league's commissioners can do that.");
}
