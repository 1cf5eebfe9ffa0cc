import type { Schedule } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

/** One week of the league, or one club's whole season. */
export const load: PageLoad = async ({ fetch, parent, url }) => {
  const { league } = await parent();
  const team_id = url.searchParams.get("team");
  const asked = Math.floor(Number(url.searchParams.get("week"))) || (league.week ?? league.weeks);
  const week = Math.max(1, Math.min(asked, league.weeks));
  const query = { ...(team_id ? { team_id } : { week }), limit: 500, cursor: url.searchParams.get("cursor") };
  return { week, team_id, query, schedule: await loadApi<Schedule>(fetch, leaguePath(league.id, "schedule"), query) };
};
