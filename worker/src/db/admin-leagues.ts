import type { AdminLeague } from "@dugout/shared/protocol/admin";
import { eq, type SQL, sql } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import type { Database } from "./database.ts";
import { leagues } from "./schema/leagues.ts";
import { leagueServices, leagueWebhooks, syncRuns } from "./schema/services.ts";

/** Narrows a list to these leagues, however many they are. Null is all of them. */
export const among = (column: SQLiteColumn, leagueIds: readonly string[] | null): SQL | undefined =>
  leagueIds ? sql`${column} in (select value from json_each(${JSON.stringify(leagueIds)}))` : undefined;

/** Leagues with their settings. It names each column, and the token and the webhook's address are not among them. */
export async function adminLeagueList(db: Database, leagueIds: readonly string[] | null): Promise<AdminLeague[]> {
  const { id, name, color, second_color, season, week, rules, charts } = leagues;
  const { kind, url, sync_every_hours } = leagueServices;
  const rows = await db
    .select({
      league: { id, name, color, second_color, season, week, rules },
      teams: sql<number>`(select count(*) from teams where teams.league_id = ${id})`,
      charts: sql<AdminLeague["charts"]>`case json_type(${charts})
        when 'object' then 'uploaded' when 'text' then ${charts} ->> '$' else 'standard' end`,
      service: { kind, url, sync_every_hours },
      gone: leagueWebhooks.gone,
      last_run: { state: syncRuns.state, started_at: syncRuns.started_at },
    })
    .from(leagues)
    .leftJoin(leagueServices, eq(leagueServices.league_id, id))
    .leftJoin(leagueWebhooks, eq(leagueWebhooks.league_id, id))
    .leftJoin(syncRuns, eq(syncRuns.id, sql`(select max(id) from sync_runs as runs where runs.league_id = ${id})`))
    .where(among(id, leagueIds))
    .orderBy(name, id);
  return rows.map(({ league, gone, ...rest }) => ({
    ...league,
    ...rest,
    webhook: gone === null ? "none" : gone ? "gone" : "set",
  }));
}
