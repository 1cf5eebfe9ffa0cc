import type { TransactionList } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params, url: { searchParams } }) => {
  const query = { team_id: searchParams.get("team"), cursor: searchParams.get("cursor") };
  return {
    team: query.team_id,
    ...(await loadApi<TransactionList>(fetch, leaguePath(params.id, "transactions"), query)),
  };
};
