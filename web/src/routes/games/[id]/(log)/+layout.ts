import type { GameLog } from "@dugout/shared/protocol/games";
import { loadApi } from "#lib/api.ts";
import type { LayoutLoad } from "./$types";

/** The pages in this group are drawn from the log alone. */
export const load: LayoutLoad = async ({ fetch, params }) => ({
  log: await loadApi<GameLog>(fetch, `/games/${encodeURIComponent(params.id)}/log`),
});
