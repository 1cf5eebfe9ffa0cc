import type { Leaders, Seasons, Totals } from "@dugout/shared/protocol/statistics";
import { KINDS } from "@dugout/shared/scoring/stat-columns";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

const FILTERS = ["season", "competition", "team_id", "split", "position", "qualified", "sort", "order"];

export const load: PageLoad = async ({ fetch, params, url }) => {
  const path = `/leagues/${encodeURIComponent(params.id)}/stats`;
  const kind = KINDS.find((each) => each === url.searchParams.get("view"));
  const query = Object.fromEntries(FILTERS.map((name) => [name, url.searchParams.get(name)]));
  const [{ seasons }, list] = await Promise.all([
    loadApi<Seasons>(fetch, path),
    loadApi<Totals | Leaders>(fetch, `${path}/${kind ?? "leaders"}`, query),
  ]);
  return { path, kind, query, seasons, list };
};
