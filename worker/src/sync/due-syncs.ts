import { isNotNull, sql } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagueServices } from "../db/schema/services.ts";
import { HOUR } from "../durations.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { startSync } from "./syncs.ts";

/** A run starts a moment after its cron, which must not put the next one off by a whole tick. */
const SLACK = 5 * 60_000;
/** Each takes one of the cron's 50 subrequests. The rest are first in line at the next tick. */
const MOST_LEAGUES = 20;

/** Starts each league's sync when it is due, and resumes any whose last run failed since the tick before. */
export async function startDueSyncs(env: Env, now: number): Promise<void> {
  const { league_id, kind, last_started_at, sync_every_hours } = leagueServices;
  const isDue = sql<number>`coalesce(${last_started_at}, 0) + ${sync_every_hours} * ${HOUR} <= ${now + SLACK}`;
  const hasFailed = sql`(select state from sync_runs
    where sync_runs.league_id = league_services.league_id order by id desc limit 1) = 'failed'`;
  const leagues = await database(env)
    .select({ league_id, kind, isDue })
    .from(leagueServices)
    .where(sql`${isNotNull(sync_every_hours)} and (${isDue} or ${hasFailed})`)
    .orderBy(sql`${isDue} desc`, last_started_at)
    .limit(MOST_LEAGUES);

  await Promise.all(
    leagues.map(({ isDue, ...league }) =>
      startSync(env, { ...league, started_by: null, restart: isDue === 1 }).catch((error: unknown) =>
        log.error("sync_not_started", error, { league_id: league.league_id }),
      ),
    ),
  );
}
