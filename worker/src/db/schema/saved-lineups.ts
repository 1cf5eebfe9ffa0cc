import type { BattingOrder } from "@dugout/shared/protocol/saved-lineups";
import { primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** Each manager has his own, since anyone may manage a team that has no owner. */
export const savedLineups = sqliteTable(
  "saved_lineups",
  {
    user_id: text().notNull(),
    league_id: text().notNull(),
    team_id: text().notNull(),
    vs: text({ enum: ["L", "R"] }).notNull(),
    lineup: text({ mode: "json" }).$type<{ version: 1; slots: BattingOrder }>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.user_id, table.league_id, table.team_id, table.vs] })],
);
