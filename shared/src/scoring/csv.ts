import Papa from "papaparse";
import type { GameEvent } from "../game/event.ts";
import type { PublicSetup } from "../game/setup.ts";
import { LEAGUE_COLUMN_NAMES } from "./league-columns.ts";
import { leaguePlays } from "./league-sheet.ts";

/** Without it Excel reads UTF-8 in the machine's own code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Text that a spreadsheet would run as a formula. Numbers are never text here, so a negative one is left alone. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** The plays in the leagues' column order. */
export function playsCsv(setup: PublicSetup, log: readonly GameEvent[]): string {
  const lines = leaguePlays(setup, log).map((line) => LEAGUE_COLUMN_NAMES.map((name) => line[name]));
  return `${BYTE_ORDER_MARK}${Papa.unparse([LEAGUE_COLUMN_NAMES, ...lines], { escapeFormulae: FORMULA })}\r\n`;
}
