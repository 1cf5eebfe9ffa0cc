import { LEAGUE_COLUMNS, mapColumns, OWN_COLUMNS } from "@dugout/shared/scoring/league-columns";
import type { PlayRow } from "@dugout/shared/scoring/play-rows";
import { integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";

const columns = mapColumns(
  { ...OWN_COLUMNS, ...LEAGUE_COLUMNS },
  {
    integer: () => integer().notNull(),
    real: () => real().notNull(),
    text: () => text().notNull(),
    "integer?": () => integer(),
    "text?": () => text(),
  },
);

/** The plays that stand. A takeback deletes its rows here; the room's log keeps them. */
export const plays = sqliteTable(
  "plays",
  {
    game_id: text().notNull(),
    ...columns,
    defensive_choices: text({ mode: "json" }).$type<PlayRow["defensive_choices"]>().notNull(),
    offensive_choices: text({ mode: "json" }).$type<PlayRow["offensive_choices"]>().notNull(),
    dice: text({ mode: "json" }).$type<PlayRow["dice"]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.game_id, table.play_number] })],
);
