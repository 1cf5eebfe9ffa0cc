import type { AdminLeague } from "@dugout/shared/protocol/admin";
import { eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "./database.ts";
import { leagues } from "./schema/leagues.ts";
import { leagueServices, leagueWebhooks, syncRuns } from "./schema/services.ts";

/** Leagues with their settings. It names each column, and the token and the webhook's address are not among them. */
export function selectAdminLeagues(db: Database, where: SQL | undefined) {
  const { id, name, color, second_color, season, week, rules, charts } = leagues;
  const { kind, url, sync_every_hours } = leagueServices;
  return db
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
    .where(where);
}

type Row = Awaited<ReturnType<typeof selectAdminLeagues>>[number];

export const adminLeagueOf = ({ league, gone, ...rest }: Row): AdminLeague => ({
  ...league,
  ...rest,
  webhook: gone === null ? "none" : gone ? "gone" : "set",
});
