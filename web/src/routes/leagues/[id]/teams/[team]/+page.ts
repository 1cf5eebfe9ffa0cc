import type { GameList } from "@dugout/shared/protocol/games";
import type { TeamProfile } from "@dugout/shared/protocol/players";
import type { Schedule, Standings } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params: { id, team: team_id } }) => {
  const [profile, { divisions }, { games }] = await Promise.all([
    loadApi<TeamProfile>(fetch, leaguePath(id, "teams", team_id)),
    loadApi<Standings>(fetch, leaguePath(id, "standings")),
    loadApi<GameList>(fetch, "/games", { league_id: id, team_id, status: "active,completed", limit: 3 }),
  ]);
  const week = profile.next_game?.week;
  const fixtures = week ? (await loadApi<Schedule>(fetch, leaguePath(id, "schedule"), { team_id, week })).fixtures : [];
  const standing = divisions.flatMap(({ teams }) => teams).find((line) => line.team_id === team_id);
  return { ...profile, standing, games, fixtures };
};
