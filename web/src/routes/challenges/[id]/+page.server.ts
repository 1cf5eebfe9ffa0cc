import type { Challenge } from "@dugout/shared/protocol/lobby";
import type { Cardsets } from "@dugout/shared/protocol/sync";
import { loadApi } from "#lib/api.ts";
import { challengePath } from "#lib/lobby/new-game.ts";
import { loadTeams, proposeTeam } from "#lib/lobby/teams.ts";
import { redirect } from "@sveltejs/kit";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = async ({ fetch, params }) => {
  const challenge = await loadApi<Challenge>(fetch, `/challenges/${encodeURIComponent(params.id)}`);
  if (challenge.role && challenge.game_id) redirect(303, challengePath(challenge));

  const { teams, open, credit } = await loadTeams(fetch, challenge.league.id);
  const choices = open.filter((team) => team.id !== challenge.team.id);
  const known = challenge.cardsets
    ? (await loadApi<Cardsets>(fetch, `/leagues/${challenge.league.id}/cardsets`)).cardsets
    : [];
  const cardsets = (challenge.cardsets ?? []).map((id) => known.find((each) => each.id === id)?.name ?? id);
  return { challenge, cardsets, credit, teams, choices, proposed: proposeTeam(choices) };
};
