import type { InjuryList, InjuryOfferList } from "@dugout/shared/protocol/injuries";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params, url }) => {
  const team_id = url.searchParams.get("team");
  const [{ injuries }, { offers }] = await Promise.all([
    loadApi<InjuryList>(fetch, leaguePath(params.id, "injuries"), { team_id, active: true, limit: 500 }),
    loadApi<InjuryOfferList>(fetch, leaguePath(params.id, "injury-offers"), { limit: 500 }),
  ]);
  return {
    injuries: injuries.toSorted((a, b) => a.returns.localeCompare(b.returns, "en", { numeric: true })),
    offers: offers.filter((offer) => !team_id || offer.team_id === team_id),
  };
};
