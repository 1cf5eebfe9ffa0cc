import { loadApi } from "#lib/api.ts";
import { fetchScoreboard } from "#lib/league/scoreboard.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => ({
  board: await fetchScoreboard(params.id, (query) => loadApi(fetch, "/games", query)),
});
