import type { GameCounts } from "@dugout/shared/protocol/admin-games";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, parent }) => {
  const { allowed } = await parent();
  return allowed ? loadApi<GameCounts>(fetch, "/admin/game-counts") : { counts: [] };
};
