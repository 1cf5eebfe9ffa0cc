import type { Side } from "@dugout/shared/game/baseball";
import type { GameMode, Resolution } from "@dugout/shared/game/setup";
import type { Visibility } from "@dugout/shared/protocol/games";
import type { Challenge } from "@dugout/shared/protocol/lobby";
import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

/** An offer of a game. It is never deleted: one that leads to no game keeps its reason. */
export const challenges = sqliteTable(
  "challenges",
  {
    id: text().primaryKey(),
    kind: text().$type<Challenge["kind"]>().notNull(),
    title: text(),
    league_id: text().notNull(),
    challenger_id: text().notNull(),
    team_id: text().notNull(),
    seat: text().$type<Side>().notNull(),
    /** Whom it is for. In an open challenge, who took it. */
    opponent_id: text(),
    opponent_team_id: text(),
    resolution: text().$type<Resolution>().notNull(),
    visibility: text().$type<Visibility>().notNull(),
    game_mode: text().$type<GameMode>().notNull(),
    clock_minutes: integer(),
    cardsets: text({ mode: "json" }).$type<string[]>(),
    rematch_of: text(),
    status: text().$type<Challenge["status"]>().notNull(),
    reason: text(),
    /** Null for a moment after acceptance, while the game is being made. */
    game_id: text(),
    created_at: integer().notNull(),
    expires_at: integer().notNull(),
    closed_at: integer(),
  },
  (table) => [
    index("challenges_by_status").on(table.status, table.game_id),
    index("challenges_by_challenger").on(table.challenger_id, table.created_at),
    index("challenges_by_rematch").on(table.rematch_of),
    // Two managers who tap Rematch together get one game.
    uniqueIndex("challenges_one_rematch")
      .on(table.rematch_of)
      .where(sql`status in ('waiting', 'accepted')`),
  ],
);
