import { eq } from "drizzle-orm";
import { rosterSpots, teams } from "../db/schema/leagues.ts";
import { serviceClubs } from "../db/schema/services.ts";
import { teamManagers } from "../db/schema/users.ts";
import { accountsFor } from "../people/discord-accounts.ts";
import { deleteRows, upsertChanged, type Write } from "./changed-rows.ts";
import { asColor, asDiscordId, asId, asPicture, asText, type Fields, fieldsOf } from "./fields.ts";
import type { Turn } from "./step.ts";

const NO_COLOR = "#5a6159";

export interface Club {
  id: string;
  code: string;
  name: string;
  color: string | null;
  division: string | null;
  logo: string | null;
  managers: { id: string | null; discord_id: string | null; name: string | null }[];
}

/** A team of either service. Null when it has no id. */
export function readClub(team: Fields): Club | null {
  const id = asId(team.id);
  if (!id) return null;
  const code = asText(team.abbrev, 10);
  const division = fieldsOf(team.division);
  const managers = [
    [team.manager1, team.gmid],
    [team.manager2, team.gmid2],
  ].map(([manager, gmid]) => ({
    id: asId(manager),
    discord_id: asDiscordId(gmid),
    name: asText(fieldsOf(manager).name, 40),
  }));
  return {
    id,
    code: code ?? id.slice(0, 10),
    name: asText(team.lname) ?? asText(team.sname) ?? code ?? `Team ${id}`.slice(0, 80),
    color: asColor(team.color),
    division: asText([asText(division.league_abbrev), asText(division.division_name)].join(" ")),
    logo: asPicture(team.thumbnail),
    managers: managers.filter((manager) => manager.id ?? manager.discord_id),
  };
}

/** A club for which the service names no Discord id keeps its managers: losing them would open it to anyone. */
async function managerWrites(turn: Turn, clubs: Club[]): Promise<Write[]> {
  const { db, leagueId } = turn;
  const stored = await db.select().from(teamManagers).where(eq(teamManagers.league_id, leagueId));
  const byHand = new Set(stored.filter((row) => row.assigned === "by_hand").map((row) => row.team_id));
  const named = clubs
    .filter((club) => !byHand.has(club.id))
    .flatMap((club) =>
      club.managers.flatMap(({ discord_id, name }) =>
        discord_id ? [{ team_id: club.id, discord_id, name: name ?? `${club.code} manager` }] : [],
      ),
    );
  turn.count("managers", "read", named.length);
  const accounts = await accountsFor(db, named);
  const rows = named.flatMap(({ team_id, discord_id }) => {
    const user_id = accounts.get(discord_id);
    return user_id ? [{ team_id, user_id, assigned: "by_service" as const }] : [];
  });
  const replaced = stored.filter(({ team_id, user_id }) => {
    const now = rows.filter((row) => row.team_id === team_id);
    return now.length > 0 && !now.some((row) => row.user_id === user_id);
  });
  const key = ["team_id" as const, "user_id" as const];
  const doomed = replaced.map((row) => [row.team_id, row.user_id]);
  return [
    ...deleteRows(teamManagers, leagueId, key, doomed, "managers"),
    ...upsertChanged(teamManagers, leagueId, rows, { key, fixed: ["assigned"], tally: "managers" }),
  ];
}

/**
 * The clubs that came from the service and that it no longer lists. A club takes its roster with it, so one goes only
 * with its season, or on a commissioner's word. Teams that were loaded by other means always stay.
 */
export async function departedClubs(turn: Turn, clubs: Club[], isNewSeason = false): Promise<string[]> {
  const known = await turn.db
    .select({ id: serviceClubs.team_id })
    .from(serviceClubs)
    .where(eq(serviceClubs.league_id, turn.leagueId));
  const listed = new Set(clubs.map((club) => club.id));
  const gone = known.map((row) => row.id).filter((id) => !listed.has(id));
  return isNewSeason || turn.mayLose(gone.length, known.length, "The list of clubs", 0) ? gone : [];
}

/** Saves the clubs with their managers, and removes those that have departed with their rosters. */
export async function clubWrites(turn: Turn, clubs: Club[], departed: string[]): Promise<Write[]> {
  const { leagueId } = turn;
  const gone = departed.map((id) => [id]);
  const rows = clubs.map(({ managers: _managers, ...team }) => ({ ...team, color: team.color ?? NO_COLOR }));
  const atService = clubs.map((club) => ({
    team_id: club.id,
    managers: club.managers.map(({ id, discord_id }) => ({ id, discord_id })),
  }));
  return [
    ...upsertChanged(teams, leagueId, rows, { key: ["id"], tally: "teams" }),
    ...upsertChanged(serviceClubs, leagueId, atService, { key: ["team_id"] }),
    ...(await managerWrites(turn, clubs)),
    ...deleteRows(teams, leagueId, ["id"], gone, "teams"),
    ...deleteRows(serviceClubs, leagueId, ["team_id"], gone),
    ...deleteRows(teamManagers, leagueId, ["team_id"], gone),
    ...deleteRows(rosterSpots, leagueId, ["team_id"], gone, "roster_spots"),
  ];
}
