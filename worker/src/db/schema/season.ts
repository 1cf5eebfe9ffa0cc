import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

/** `season` in these tables is the league's own number, or 0 while it has none. A game is played once it has scores. */
export const schedule = sqliteTable(
  "schedule",
  {
    league_id: text().notNull(),
    /** The service's id for the game, or ours in a generated schedule. */
    id: text().notNull(),
    season: integer().notNull(),
    week: integer().notNull(),
    /** 1 to 4. A service leaves it null until the game is played; we fill it when the game is started here. */
    game_num: integer(),
    season_type: text().notNull().default("regular"),
    away_team_id: text().notNull(),
    home_team_id: text().notNull(),
    away_score: integer(),
    home_score: integer(),
    /** The game that was started from it. */
    game_id: text(),
  },
  (table) => [
    primaryKey({ columns: [table.league_id, table.id] }),
    index("schedule_by_week").on(table.league_id, table.season, table.week),
  ],
);

/** One player's part in a move. Names are kept, since a move may involve a list or a player that the league lacks. */
export const transactions = sqliteTable(
  "transactions",
  {
    league_id: text().notNull(),
    move_id: text().notNull(),
    player_id: text().notNull(),
    season: integer().notNull(),
    week: integer().notNull(),
    player_name: text(),
    from_team_id: text(),
    from_name: text(),
    to_team_id: text(),
    to_name: text(),
    cancelled: integer({ mode: "boolean" }).notNull().default(false),
    /** Made during a freeze, and secret until it ends. */
    frozen: integer({ mode: "boolean" }).notNull().default(false),
  },
  (table) => [
    primaryKey({ columns: [table.league_id, table.move_id, table.player_id] }),
    index("transactions_by_week").on(table.league_id, table.season, table.week),
  ],
);

/** `start` is the first game that he misses, and `end` the one in which he returns. */
export const injuries = sqliteTable(
  "injuries",
  {
    league_id: text().notNull(),
    id: text().notNull(),
    /** Its id at the league's service, once it is there. */
    service_id: text(),
    player_id: text().notNull(),
    season: integer().notNull(),
    total_games: integer().notNull(),
    start_week: integer().notNull(),
    start_game: integer().notNull(),
    end_week: integer().notNull(),
    end_game: integer().notNull(),
    is_active: integer({ mode: "boolean" }).notNull(),
    /** Changed here and not yet taken by the service. A sync leaves such a row alone. */
    unsent: integer({ mode: "boolean" }).notNull().default(false),
    /** The game in which it was rolled, if it was. */
    game_id: text(),
  },
  (table) => [
    primaryKey({ columns: [table.league_id, table.id] }),
    index("injuries_by_player").on(table.league_id, table.player_id),
    uniqueIndex("one_active_injury")
      .on(table.league_id, table.season, table.player_id)
      .where(sql`is_active = 1`),
  ],
);

/** Injuries that were rolled in a game, and wait for a manager to record or dismiss them. */
export const injuryOffers = sqliteTable(
  "injury_offers",
  {
    league_id: text().notNull(),
    game_id: text().notNull(),
    player_id: text().notNull(),
    team_id: text().notNull(),
    games: integer().notNull(),
    /** When he was hurt, if the game was on the schedule. */
    week: integer(),
    game_num: integer(),
    settled: integer({ mode: "boolean" }).notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.game_id, table.player_id] })],
);

/** Who pitched for a club in a scheduled game, which decides who must rest. */
export const outings = sqliteTable(
  "outings",
  {
    league_id: text().notNull(),
    season: integer().notNull(),
    team_id: text().notNull(),
    /** The game's place in the season: see `dayOf`. */
    day: integer().notNull(),
    game_id: text().notNull(),
    /** Outs by player id, the starter first. */
    pitchers: text({ mode: "json" }).$type<{ id: string; outs: number }[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.season, table.team_id, table.day, table.game_id] })],
);
