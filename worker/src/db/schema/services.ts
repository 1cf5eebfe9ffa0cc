import { POST_STATES, RESULT_STATES } from "@dugout/shared/protocol/results";
import { RUN_STATES, SERVICE_KINDS, type SyncCounts, type SyncProblem } from "@dugout/shared/protocol/sync";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** Secrets have tables of their own, so that no query of `leagues` can carry one out. */
export const leagueServices = sqliteTable("league_services", {
  league_id: text().primaryKey(),
  kind: text({ enum: SERVICE_KINDS }).notNull(),
  url: text().notNull(),
  token: text().notNull(),
  /** Where the admin reached Dugout when he set this. Links use it unless PUBLIC_URL is set. */
  site: text().notNull(),
  /** Null: only when a commissioner asks. */
  sync_every_hours: integer(),
  last_started_at: integer(),
});

export const leagueWebhooks = sqliteTable("league_webhooks", {
  league_id: text().primaryKey(),
  url: text().notNull(),
  site: text().notNull(),
  /** Discord has said that the webhook no longer exists, and bans callers who keep trying. */
  gone: integer({ mode: "boolean" }).notNull().default(false),
  /** From Discord's last Retry-After. */
  wait_until: integer(),
});

/** The clubs that came from a service, and what it needs to be told about them with a result. */
export const serviceClubs = sqliteTable(
  "service_clubs",
  {
    league_id: text().notNull(),
    team_id: text().notNull(),
    managers: text({ mode: "json" }).$type<{ id: string | null; discord_id: string | null }[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.team_id] })],
);

export const cardsets = sqliteTable(
  "cardsets",
  {
    league_id: text().notNull(),
    id: text().notNull(),
    name: text().notNull(),
    ranked_legal: integer({ mode: "boolean" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.id] })],
);

export const syncRuns = sqliteTable(
  "sync_runs",
  {
    id: integer().primaryKey(),
    league_id: text().notNull(),
    started_by: text(),
    state: text({ enum: RUN_STATES }).notNull(),
    step: text().notNull(),
    counts: text({ mode: "json" }).$type<SyncCounts>().notNull(),
    problems: text({ mode: "json" }).$type<SyncProblem[]>().notNull(),
    started_at: integer().notNull(),
    ended_at: integer(),
    retry_at: integer(),
  },
  (table) => [index("sync_runs_by_league").on(table.league_id)],
);

/** A confirmed game's way to its league's service and to Discord. */
export const results = sqliteTable("results", {
  game_id: text().primaryKey(),
  league_id: text().notNull(),
  state: text({ enum: RESULT_STATES }).notNull(),
  message: text(),
  /** The service's game that holds, or may hold, something of ours. Set before the first write, cleared by an undo. */
  claim: text({ mode: "json" }).$type<Claim>(),
  /** A hash of what the service holds whole, to tell a changed game from a repeated call. */
  fingerprint: text(),
  /** The id of the played game that the managers are being asked about, or have agreed to replace. */
  in_the_way: text(),
  may_replace: integer({ mode: "boolean" }).notNull().default(false),
  post_state: text({ enum: POST_STATES }).notNull(),
  post_message: text(),
  /** The score line that Discord was given. */
  posted: text(),
  updated_at: integer().notNull(),
});

export interface Claim {
  id: string;
  season: number;
  week: number;
  away_team_id: string;
  home_team_id: string;
  away_score: number;
  home_score: number;
}
