import type { LeaguePeople } from "@dugout/shared/protocol/admin-people";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, parent }) => {
  const { league } = await parent();
  return { people: league && (await loadApi<LeaguePeople>(fetch, `/admin/leagues/${league.id}/people`)) };
};
