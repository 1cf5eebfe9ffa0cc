import type { GameList } from "@dugout/shared/protocol/games";
import type { Schedule, Standings, TransactionList } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, parent }) => {
  const { id, week, weeks, viewer } = (await parent()).league;
  const [team_id] = viewer.team_ids;
  const [{ games }, standings, schedule, { transactions }] = await Promise.all([
    loadApi<GameList>(fetch, "/games", { league_id: id, status: "active,completed", limit: 4 }),
    weeks ? loadApi<Standings>(fetch, leaguePath(id, "standings")) : null,
    week ? loadApi<Schedule>(fetch, leaguePath(id, "schedule"), { week, team_id, limit: 500 }) : null,
    loadApi<TransactionList>(fetch, leaguePath(id, "transactions"), { limit: 5 }),
  ]);
  return { games, standings, fixtures: schedule?.fixtures ?? [], transactions };
};
