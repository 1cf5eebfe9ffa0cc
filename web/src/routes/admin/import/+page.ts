import type { LeagueList } from "@dugout/shared/protocol/leagues";
import { MAX_PAGE_SIZE } from "@dugout/shared/protocol/paging";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch }) => {
  const { leagues } = await loadApi<LeagueList>(fetch, "/leagues", { limit: MAX_PAGE_SIZE });
  return { existing: leagues };
};
