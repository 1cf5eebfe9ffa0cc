import type { LeagueList } from "@dugout/shared/protocol/leagues";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = ({ fetch, url }) =>
  loadApi<LeagueList>(fetch, "/leagues", { cursor: url.searchParams.get("cursor") });
