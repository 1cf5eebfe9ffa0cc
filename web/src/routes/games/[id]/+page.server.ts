import type { Sync } from "@dugout/shared/protocol/socket";
import { loadApi } from "#lib/api.ts";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = async ({ fetch, params }) => ({
  bare: true,
  sync: await loadApi<Sync>(fetch, `/games/${encodeURIComponent(params.id)}`),
});
