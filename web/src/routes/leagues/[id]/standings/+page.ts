import type { Standings } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = ({ fetch, params, url }) =>
  loadApi<Standings>(fetch, leaguePath(params.id, "standings"), { season: url.searchParams.get("season") });
