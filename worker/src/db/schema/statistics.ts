import type { Side } from "@dugout/shared/game/baseball";
import type { Competition } from "@dugout/shared/protocol/statistics";
import type { GameLine } from "@dugout/shared/scoring/game-lines";
import { BATTING, FIELDING, PITCHING, PLATOON } from "@dugout/shared/scoring/lines";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** Each split has the platoon columns under its own prefix, as in `vs_l_hr`. */
export const SPLIT_COLUMNS = (["vs_l", "vs_r"] as const).flatMap((split) =>
  PLATOON.map((column) => `${split}_${column}` as const),
);

function counts<Name extends string>(names: readonly Name[]) {
  const count = () => integer().notNull();
  return Object.fromEntries(names.map((name) => [name, count()])) as Record<Name, ReturnType<typeof count>>;
}

/** `season` is 0 while a league has no number for it. */
const teamSeason = () => ({
  league_id: text().notNull(),
  season: integer().notNull(),
  competition: text().$type<Competition>().notNull(),
  team_id: text().notNull(),
});

const playerSeason = () => ({ ...teamSeason(), player_id: text().notNull(), name: text().notNull() });

/** A row for each player in each finished game that counts. */
export const gameLines = sqliteTable(
  "game_lines",
  {
    game_id: text().notNull(),
    player: text().notNull(),
    ...playerSeason(),
    side: text().$type<Side>().notNull(),
    team_code: text().notNull(),
    team_name: text().notNull(),
    opponent_code: text().notNull(),
    won: integer({ mode: "boolean" }).notNull(),
    runs_for: integer().notNull(),
    runs_against: integer().notNull(),
    played_at: integer().notNull(),
    batting: text({ mode: "json" }).$type<GameLine["batting"]>(),
    pitching: text({ mode: "json" }).$type<GameLine["pitching"]>(),
    fielding: text({ mode: "json" }).$type<GameLine["fielding"]>(),
  },
  (table) => [
    primaryKey({ columns: [table.game_id, table.player] }),
    index("game_lines_by_player").on(table.league_id, table.player_id, table.played_at, table.game_id, table.player),
  ],
);

// The totals are always the sum of `game_lines`. They are kept so that a list costs the same after any number of games.

export const teamTotals = sqliteTable(
  "team_totals",
  { ...teamSeason(), team_code: text().notNull(), team_name: text().notNull(), ...counts(["g"]) },
  (table) => [primaryKey({ columns: [table.league_id, table.season, table.competition, table.team_id] })],
);

export const battingTotals = sqliteTable(
  "batting_totals",
  { ...playerSeason(), ...counts(["g", ...BATTING, ...SPLIT_COLUMNS]) },
  (t) => [primaryKey({ columns: [t.league_id, t.season, t.competition, t.team_id, t.player_id] })],
);

export const pitchingTotals = sqliteTable(
  "pitching_totals",
  { ...playerSeason(), ...counts(["g", ...PITCHING, ...SPLIT_COLUMNS]) },
  (t) => [primaryKey({ columns: [t.league_id, t.season, t.competition, t.team_id, t.player_id] })],
);

export const fieldingTotals = sqliteTable(
  "fielding_totals",
  { ...playerSeason(), position: text().notNull(), ...counts(["g", ...FIELDING]) },
  (t) => [primaryKey({ columns: [t.league_id, t.season, t.competition, t.team_id, t.player_id, t.position] })],
);
