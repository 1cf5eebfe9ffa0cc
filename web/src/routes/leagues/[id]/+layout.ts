import type { LeagueHome } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { LayoutLoad } from "./$types";

export const load: LayoutLoad = async ({ fetch, params, depends }) => {
  depends("app:user");
  return { league: await loadApi<LeagueHome>(fetch, leaguePath(params.id)) };
};
