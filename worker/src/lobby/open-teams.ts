import { eq } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import type { Database } from "../db/database.ts";
import { teams } from "../db/schema/leagues.ts";
import { teamManagers } from "../db/schema/users.ts";

/** Each team of a league, with the user ids of its managers. */
async function clubs(db: Database, leagueId: string) {
  const [all, owners] = await db.batch([
    db.select({ id: teams.id, name: teams.name }).from(teams).where(eq(teams.league_id, leagueId)).orderBy(teams.name),
    db.select().from(teamManagers).where(eq(teamManagers.league_id, leagueId)),
  ]);
  if (all.length === 0)
    throw new ApiError(404, "not_found", `There is no league "${leagueId}" with teams.`, "league_id");
  return all.map((team) => ({
    ...team,
    managers: owners.filter((each) => each.team_id === team.id).map((each) => each.user_id),
  }));
}

/** The ids of the teams that he may manage: his own, and then those without an owner. */
export async function openTeams(db: Database, userId: string | undefined, leagueId: string): Promise<string[]> {
  const all = await clubs(db, leagueId);
  const own = all.filter(({ managers }) => userId && managers.includes(userId));
  return [...own, ...all.filter(({ managers }) => managers.length === 0)].map((team) => team.id);
}

export async function requireOpenTeam(
  db: Database,
  user: { id: string; name: string },
  leagueId: string,
  teamId: string,
) {
  const team = (await clubs(db, leagueId)).find(({ id }) => id === teamId);
  if (!team) throw new ApiError(404, "not_found", `This league has no team "${teamId}".`, "team_id");
  if (team.managers.length > 0 && !team.managers.includes(user.id)) {
    throw new ApiError(403, "not_authorized", `${user.name} is not a manager of ${team.name}.`, "team_id");
  }
}
