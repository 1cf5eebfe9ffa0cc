import type { Park, Ratings } from "@dugout/shared/cards/card";
import type { ChartChoice } from "@dugout/shared/charts/charts";
import { type Replay, ROSTER_STATUSES, type Usage } from "@dugout/shared/league/league-file";
import type { Rules } from "@dugout/shared/league/rules";
import type { RunModel } from "@dugout/shared/manager/run-model";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

export const leagues = sqliteTable("leagues", {
  id: text().primaryKey(),
  name: text().notNull(),
  color: text(),
  second_color: text(),
  credit: text(),
  season: integer(),
  week: integer(),
  rules: text({ mode: "json" }).$type<Rules>().notNull(),
  charts: text({ mode: "json" }).$type<ChartChoice>(),
  run_model: text({ mode: "json" }).$type<RunModel>(),
  replay: text({ mode: "json" }).$type<Replay>(),
  created_at: integer().notNull(),
});

/** Team and player ids are those of the league's source, and unique only within the league. */
export const teams = sqliteTable(
  "teams",
  {
    league_id: text().notNull(),
    id: text().notNull(),
    code: text().notNull(),
    name: text().notNull(),
    color: text().notNull(),
    circuit: text(),
    division: text(),
    dh: integer({ mode: "boolean" }),
    games: integer(),
    description: text(),
    logo: text(),
    park: text({ mode: "json" }).$type<Park>(),
    rotation: text({ mode: "json" }).$type<string[]>(),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.id] })],
);

export const players = sqliteTable(
  "players",
  {
    league_id: text().notNull(),
    id: text().notNull(),
    name: text().notNull(),
    positions: text({ mode: "json" }).$type<string[]>(),
    image: text(),
    image2: text(),
    headshot: text(),
    vanity_card: text(),
    cardset_id: text(),
    injury_rating: text(),
    pitcher_injury: integer(),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.id] })],
);

/** Kept apart from `players`, so that a roster sync never overwrites what a ratings sheet gave. */
export const cards = sqliteTable(
  "cards",
  {
    league_id: text().notNull(),
    player_id: text().notNull(),
    ratings: text({ mode: "json" }).$type<Ratings>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.league_id, table.player_id] })],
);

export const rosterSpots = sqliteTable(
  "roster_spots",
  {
    league_id: text().notNull(),
    team_id: text().notNull(),
    player_id: text().notNull(),
    status: text({ enum: ROSTER_STATUSES }).notNull(),
    usage: text({ mode: "json" }).$type<Usage>(),
  },
  (table) => [
    primaryKey({ columns: [table.league_id, table.team_id, table.player_id] }),
    index("roster_spots_by_player").on(table.league_id, table.player_id),
  ],
);
