import type { RollKind } from "@dugout/shared/dice/roll";
import type { Half, Position, Role, Side } from "@dugout/shared/game/baseball";
import type { GameMode, Participant, Resolution } from "@dugout/shared/game/setup";
import type { Status } from "@dugout/shared/game/state";
import type { Visibility } from "@dugout/shared/protocol/games";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

// Only a game's room writes these tables, and all of it can be rebuilt from the room's log.

const flag = () => integer({ mode: "boolean" }).notNull();

export const games = sqliteTable(
  "games",
  {
    id: text().primaryKey(),
    league_id: text().notNull(),
    scheduled_game_id: text(),
    game_mode: text().$type<GameMode>().notNull(),
    visibility: text().$type<Visibility>().notNull(),
    resolution: text().$type<Resolution>().notNull(),
    clock_minutes: integer(),
    away_team_id: text().notNull(),
    away_code: text().notNull(),
    away_name: text().notNull(),
    away_color: text().notNull(),
    /** Null for the computer, which has a name, and for an open seat, which has none. */
    away_user_id: text(),
    away_manager: text(),
    home_team_id: text().notNull(),
    home_code: text().notNull(),
    home_name: text().notNull(),
    home_color: text().notNull(),
    home_user_id: text(),
    home_manager: text(),
    status: text().$type<Status>().notNull(),
    reason: text(),
    winner: text().$type<Side>(),
    confirmed: flag(),
    created_at: integer().notNull(),
    started_at: integer(),
    ended_at: integer(),

    // These change with every play, so none is indexed: each index touched would cost another written row.
    away_score: integer().notNull(),
    home_score: integer().notNull(),
    inning: integer().notNull(),
    half: text().$type<Half>().notNull(),
    outs: integer().notNull(),
    bases: integer().notNull(),
    plays: integer().notNull(),
    away_to_act: flag(),
    home_to_act: flag(),
    deadline: integer(),
    updated_at: integer().notNull(),
    /** The last entry of the room's log that this game's rows reflect. */
    seq: integer().notNull(),
  },
  (table) => [
    index("games_newest").on(table.created_at, table.id),
    index("games_by_status").on(table.status, table.created_at, table.id),
    index("games_by_league").on(table.league_id, table.created_at, table.id),
    index("games_by_league_status").on(table.league_id, table.status, table.created_at, table.id),
    index("games_by_away_user").on(table.away_user_id, table.created_at, table.id),
    index("games_by_home_user").on(table.home_user_id, table.created_at, table.id),
    index("games_by_away_user_status").on(table.away_user_id, table.status, table.created_at, table.id),
    index("games_by_home_user_status").on(table.home_user_id, table.status, table.created_at, table.id),
  ],
);

/** In all of a game's tables `player_id` is the game's own id for a man. `source_id` is his league's. */
export const gameRosters = sqliteTable(
  "game_rosters",
  {
    game_id: text().notNull(),
    player_id: text().notNull(),
    source_id: text().notNull(),
    side: text().$type<Side>().notNull(),
    name: text().notNull(),
    unavailable: text().$type<Participant["unavailable"]>(),
  },
  (table) => [primaryKey({ columns: [table.game_id, table.player_id] })],
);

/** A row for each stay of a man at a position and slot. */
export const lineups = sqliteTable(
  "lineups",
  {
    game_id: text().notNull(),
    side: text().$type<Side>().notNull(),
    /** In his side's order of entry. */
    number: integer().notNull(),
    player_id: text().notNull(),
    position: text().$type<Role>().notNull(),
    batting_order: integer(),
    is_starter: flag(),
    is_active: flag(),
    is_fatigued: flag(),
    replacing_id: text(),
    entered_inning: integer().notNull(),
    after_play: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.game_id, table.side, table.number] })],
);

export const rolls = sqliteTable(
  "rolls",
  {
    game_id: text().notNull(),
    /** The number of the roll's first die. */
    n: integer().notNull(),
    kind: text().$type<RollKind>().notNull(),
    dice: text({ mode: "json" }).$type<readonly number[]>().notNull(),
    side: text().$type<Side>().notNull(),
    team_id: text().notNull(),
    player_id: text().notNull(),
    play_number: integer().notNull(),
    inning: integer().notNull(),
    half: text().$type<Half>().notNull(),
    outs: integer().notNull(),
    bases: integer().notNull(),
    /** Its play was taken back. */
    void: flag(),
  },
  (table) => [primaryKey({ columns: [table.game_id, table.n] })],
);

/** X-checks whose charted result the managers replaced. */
export const overrides = sqliteTable(
  "overrides",
  {
    game_id: text().notNull(),
    /** The place of its play in the log's events, from 0. Play numbers are used again after a takeback. */
    event: integer().notNull(),
    league_id: text().notNull(),
    play_number: integer().notNull(),
    inning: integer().notNull(),
    half: text().$type<Half>().notNull(),
    position: text().$type<Position>(),
    side: text().$type<Side>().notNull(),
    user_id: text(),
    manager: text(),
    replaced: text().notNull(),
    chosen: text().notNull(),
    void: flag(),
    created_at: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.game_id, table.event] }), index("overrides_newest").on(table.created_at)],
);
