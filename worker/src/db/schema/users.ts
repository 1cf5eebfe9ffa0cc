import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

/**
 * A guest has no `discord_id`. A row can be made for a Discord id before its owner ever signs in, so that a team can be
 * given to him. A guest who signs in to such an account keeps his row, with `merged_into` and the account's name and
 * Discord id, so whatever names the old id still finds the right person.
 */
export const users = sqliteTable(
  "users",
  {
    id: text().primaryKey(),
    name: text().notNull(),
    discord_id: text(),
    is_admin: integer({ mode: "boolean" }).notNull().default(false),
    /** The ids of the guests who were merged into this account. */
    former_ids: text({ mode: "json" }).$type<string[]>().notNull().default([]),
    merged_into: text(),
    created_at: integer().notNull(),
  },
  (table) => [
    uniqueIndex("users_by_discord_id")
      .on(table.discord_id)
      .where(sql`discord_id is not null and merged_into is null`),
    index("users_by_name").on(sql`name collate nocase`),
  ],
);

const CREDENTIAL_KINDS = ["sign_in", "api_token", "device_link"] as const;

/** Only a token's SHA-256 is kept. */
export const credentials = sqliteTable(
  "credentials",
  {
    token_hash: text().primaryKey(),
    id: text().notNull(),
    user_id: text().notNull(),
    kind: text({ enum: CREDENTIAL_KINDS }).notNull(),
    label: text().notNull(),
    /** Set when ADMIN_TOKEN was given in this browser. It stops matching when that token changes. */
    admin_proof: text(),
    created_at: integer().notNull(),
    renewed_at: integer().notNull(),
    expires_at: integer().notNull(),
  },
  (table) => [index("credentials_by_user").on(table.user_id)],
);

export const commissioners = sqliteTable(
  "commissioners",
  { user_id: text().notNull(), league_id: text().notNull() },
  (table) => [primaryKey({ columns: [table.user_id, table.league_id] })],
);

/** A team with no row here is open to anyone. */
export const teamManagers = sqliteTable(
  "team_managers",
  {
    league_id: text().notNull(),
    team_id: text().notNull(),
    user_id: text().notNull(),
    /** A sync leaves alone any team whose managers were assigned by hand. */
    assigned: text({ enum: ["by_hand", "by_service"] }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.league_id, table.team_id, table.user_id] }),
    index("team_managers_by_user").on(table.user_id),
  ],
);

/** How often one network address has done a limited thing in the current hour. The address is hashed. */
export const addressCounts = sqliteTable("address_counts", {
  key: text().primaryKey(),
  hour: integer().notNull(),
  count: integer().notNull(),
});

export const auditLog = sqliteTable(
  "audit_log",
  {
    id: integer().primaryKey(),
    at: integer().notNull(),
    user_id: text().notNull(),
    user_name: text().notNull(),
    league_id: text(),
    action: text().notNull(),
    target: text(),
    details: text({ mode: "json" }).$type<Record<string, unknown>>(),
  },
  (table) => [index("audit_log_by_league").on(table.league_id)],
);
