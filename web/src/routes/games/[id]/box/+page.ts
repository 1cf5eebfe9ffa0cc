import type { GameLog } from "@dugout/shared/protocol/games";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => ({
  log: await loadApi<GameLog>(fetch, `/games/${encodeURIComponent(params.id)}/log`),
});
