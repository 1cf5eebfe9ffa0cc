import type { TeamList, TeamSummary } from "@dugout/shared/protocol/leagues";
import type { OpenTeams } from "@dugout/shared/protocol/lobby";
import { loadApi } from "#lib/api.ts";

/** A league's teams, and those of them that the visitor may manage, his own first. */
export async function loadTeams(fetcher: typeof fetch, leagueId: string) {
  const league = `/leagues/${encodeURIComponent(leagueId)}`;
  const [{ teams, credit }, { team_ids }] = await Promise.all([
    loadApi<TeamList>(fetcher, `${league}/teams`),
    loadApi<OpenTeams>(fetcher, `${league}/open-teams`),
  ]);
  return { teams, credit, open: team_ids.flatMap((id) => teams.filter((team) => team.id === id)) };
}

/** The team to offer first: the one he asked for, else his own, else any. */
export function proposeTeam(teams: readonly TeamSummary[], wanted?: string | null): string {
  const any = teams[Math.floor(Math.random() * teams.length)];
  return (teams.find((team) => team.id === wanted) ?? teams.find((team) => team.owned) ?? any)?.id ?? "";
}
