import type { Me } from "@dugout/shared/protocol/auth";
import type { LeagueList } from "@dugout/shared/protocol/leagues";
import { MAX_PAGE_SIZE } from "@dugout/shared/protocol/paging";
import type { Cardsets } from "@dugout/shared/protocol/sync";
import { loadApi } from "#lib/api.ts";
import { HABITS_COOKIE, type Plan } from "#lib/lobby/new-game.ts";
import { loadTeams, proposeTeam } from "#lib/lobby/teams.ts";
import { LEVELS } from "#lib/lobby/terms.ts";
import { error } from "@sveltejs/kit";
import type { PageServerLoad } from "./$types";

/** `?league=` and `?team=` choose for him. Without them he gets what he played last, his own league, or the demo. */
export const load: PageServerLoad = async ({ fetch, url, cookies }) => {
  const habits = new URLSearchParams(cookies.get(HABITS_COOKIE));
  const [list, me] = await Promise.all([
    loadApi<LeagueList>(fetch, "/leagues", { limit: MAX_PAGE_SIZE }),
    loadApi<Me>(fetch, "/auth/me"),
  ]);
  const leagues = list.leagues.filter((league) => league.teams >= 2);
  const named = (id?: string | null) => leagues.find((league) => league.id === id);

  const asked = url.searchParams.get("league");
  if (asked && !named(asked)) error(404, `There is no league "${asked}" with teams to play.`);
  const league =
    named(asked) ?? named(habits.get("league_id")) ?? named(me.teams[0]?.league_id) ?? named("demo") ?? leagues[0];
  if (!league) return { leagues, table: null };

  const { teams, open } = await loadTeams(fetch, league.id);
  const { cardsets } = league.rules.cardsets
    ? await loadApi<Cardsets>(fetch, `/leagues/${league.id}/cardsets`)
    : { cardsets: [] };
  const team_id = proposeTeam(open, url.searchParams.get("team") ?? habits.get("team_id"));
  const rivals = teams.filter((team) => team.id !== team_id);
  const proposed: Plan = {
    league_id: league.id,
    team_id,
    rival_team_id: proposeTeam(rivals.filter((team) => !team.owned)) || proposeTeam(rivals),
    seat: "away",
    ai_difficulty: LEVELS.find(({ value }) => value === habits.get("ai_difficulty"))?.value ?? "balanced",
    resolution: league.rules.resolutions[0] ?? "auto",
    game_mode: "friendly",
    visibility: "public",
    clock_minutes: null,
    cardsets: [],
    title: "",
    opponent: null,
  };
  return { leagues, table: { league, teams, open, cardsets, proposed } };
};
