import type { Ratings } from "../../cards/card.ts";
import type { SheetKind, SheetProblem } from "../../protocol/sheets.ts";
import { isStint, NAME, parseHand, PLAYER_ID, readInjuryRating, readName, TEAM } from "../identity.ts";
import { MAX_RATINGS_ROWS } from "../limits.ts";
import { splitHandMark } from "../names.ts";
import { Columns, given, RowReader } from "../row-reader.ts";
import { SheetError } from "../sheet-error.ts";
import { readTable, type Table } from "../table.ts";
import { CARD_HEADERS, hasBallparkColumns, missingCardColumns, readCard, type SheetCard } from "./card-columns.ts";
import { FIELD, FIELDING } from "./fielding-columns.ts";
import { AVERAGE_RUNNING } from "./merge.ts";
import { positionsOf } from "./notation.ts";
import * as column from "./player-columns.ts";

export interface SheetPlayer {
  row: number;
  id: string | null;
  name: string;
  /** The side that a hitter bats from, or the arm that a pitcher throws with. */
  hand: "L" | "R" | "S" | null;
  team: string | null;
  /** The row covers only his games for one club. */
  stint: boolean;
  positions: string[];
  injury_rating: string | null;
  steal_grade: string | null;
  /** The sheet's own valuation of him. */
  scores: { vs_l?: number; vs_r?: number; total?: number };
  /** Null when the row gives no card. */
  totals: SheetCard["totals"] | null;
  ratings: Ratings;
}

export interface RatingsSheet extends Pick<Table, "sheet" | "sheets"> {
  kind: SheetKind;
  players: SheetPlayer[];
  /** Rows that name nobody or could not be lined up with the header. Each has a problem. */
  unread: number[];
  problems: SheetProblem[];
}

const HAND = { hitters: ["hand", "Bats"], pitchers: ["hand", "Throws"] };
const SCORES = { vs_l: ["vL"], vs_r: ["vR"], total: ["Total"] };
const PITCHERS_ONLY = [
  ["Pitchers", "Pitcher", "IP", "FIELD"],
  ...[column.ENDURANCE, column.HOLD, column.BATTING_CODE, column.WILD_PITCH, column.STARTER, column.RELIEVER],
];
const RATED = [...CARD_HEADERS, ...HAND.hitters, ...FIELDING, ...FIELD, ...column.STEALING, ...column.RUNNING];
const EXPECTED = [
  ...new Set(["Name", "SO v lhp", "HIT v rhp", "FIELDING", ...NAME, ...PLAYER_ID, ...RATED, ...PITCHERS_ONLY.flat()]),
];

function pitchingRoles({ starter_rating, relief_rating, closer_rating }: Ratings): string[] {
  const roles = Object.keys(given({ SP: starter_rating, RP: relief_rating, CP: closer_rating }));
  return roles.length ? roles : ["P"];
}

/** `marksHands`: the sheet marks left-handers' names, so an unmarked name is a right-hander's. */
function readPlayer(row: RowReader, kind: SheetKind, marksHands: boolean): SheetPlayer | null {
  if (row.isShifted()) return null;
  const id = row.id(PLAYER_ID) ?? null;
  const named = id !== null && !row.columns.has(NAME) ? { name: "", hand: null } : readName(row);
  if (!named) return null;

  const marked = named.hand ?? (marksHands || /,\s?\S{1,2}$/.test(named.name) ? "R" : null);
  let hand = row.text(HAND[kind]) ? (row.value(HAND[kind], parseHand, "a hand: L, R or S") ?? named.hand) : marked;
  if (kind === "pitchers" && hand === "S") hand = row.report(HAND[kind], "A pitcher throws L or R.") ?? null;

  const steal_grade = column.readStealGrade(row);
  const own = (kind === "hitters" ? column.readHitter : column.readPitcher)(row, steal_grade);
  const legs = kind === "hitters" ? (own.running ?? AVERAGE_RUNNING) : AVERAGE_RUNNING;
  const read = readCard(row, kind === "hitters" ? "batting" : "pitching", legs);
  const carded: Ratings =
    kind === "hitters"
      ? { bats: hand ?? undefined, batting: read?.card, weak_power: read?.weak_power }
      : { throws: hand === "L" || hand === "R" ? hand : undefined, pitching: read?.card };

  const score = (key: keyof typeof SCORES) => row.number(SCORES[key], -1e6, 1e6);
  return {
    row: row.row.number,
    id,
    name: named.name,
    hand,
    team: row.text(TEAM) ?? null,
    stint: isStint(row),
    positions: kind === "hitters" ? positionsOf(own.fielding ?? {}) : pitchingRoles(own),
    injury_rating: readInjuryRating(row) ?? null,
    steal_grade: steal_grade ?? null,
    scores: given({ vs_l: score("vs_l"), vs_r: score("vs_r"), total: score("total") }),
    totals: read?.totals ?? null,
    ratings: given({ ...own, ...carded }),
  };
}

function headerProblems(columns: Columns): SheetProblem[] {
  const row = columns.table.header.number;
  const missing = missingCardColumns(columns);
  if (missing?.length) {
    const message = "The sheet lacks this column, so it gives ratings but no cards.";
    return missing.map((column) => ({ row, column, message, severity: "error" }));
  }
  if (!missing || hasBallparkColumns(columns)) return [];
  const message = "The sheet lacks a BP column for each side, so its cards lack those ballpark chances.";
  return [{ row, column: null, message, severity: "warning" }];
}

/** Reads a sheet of hitters or of pitchers. Every row below the header is in `players` or in `unread`. */
export function readRatings(bytes: Uint8Array, fileName: string, sheet?: string): RatingsSheet {
  const table = readTable(bytes, fileName, { expect: EXPECTED, sheet });
  const columns = new Columns(table);
  const refuse = (cause: string) => new SheetError(`${fileName}: ${cause}`);
  if (!columns.has(NAME) && !columns.has(PLAYER_ID)) throw refuse("It needs a column headed Name or player_id.");
  if (table.rows.length === 0) throw refuse("There are no rows below the header.");
  if (table.rows.length > MAX_RATINGS_ROWS) throw refuse(`It has more than ${MAX_RATINGS_ROWS} rows.`);

  const kind = PITCHERS_ONLY.some((names) => columns.has(names)) && !columns.has(["Hitters"]) ? "pitchers" : "hitters";
  const rows = table.rows.map((row) => new RowReader(columns, row));
  const marksHands = rows.some((row) => splitHandMark(row.text(NAME) ?? "").hand);
  const players = rows.map((row) => readPlayer(row, kind, marksHands));
  return {
    kind,
    sheet: table.sheet,
    sheets: table.sheets,
    players: players.filter((player) => player !== null),
    unread: table.rows.filter((_, index) => !players[index]).map(({ number }) => number),
    problems: [...headerProblems(columns), ...rows.flatMap((row) => row.problems)],
  };
}
