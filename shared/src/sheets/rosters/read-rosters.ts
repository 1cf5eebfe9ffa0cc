import { playerSchema } from "../../cards/card.ts";
import { POSITIONS } from "../../game/baseball.ts";
import type { SheetProblem, Signing } from "../../protocol/sheets.ts";
import { isStint, NAME, parseHand, PLAYER_ID, readInjuryRating, readName, TEAM } from "../identity.ts";
import { MAX_ROSTER_ROWS } from "../limits.ts";
import { parseFielding, positionsOf } from "../ratings/notation.ts";
import { Columns, given, type Names, quoted, RowReader } from "../row-reader.ts";
import { SheetError } from "../sheet-error.ts";
import { headerKey, readTable, type Table } from "../table.ts";

export interface RosterRow {
  row: number;
  id: string | null;
  /** Null for a free agent. `label` is the code or the name by which the sheet knows the club. */
  team: { label: string; code?: string; name?: string; color?: string; division?: string } | null;
  stint: boolean;
  /** What the columns of a ratings sheet suggest, where there is no column of positions. */
  likely_positions: string[];
  player: Omit<Signing, "id" | "team_id">;
}

export interface RosterSheet extends Pick<Table, "sheet" | "sheets"> {
  rows: RosterRow[];
  unread: number[];
  problems: SheetProblem[];
}

const TEAM_NAME = ["Team name", "Club name"];
const TEAM_CODE = ["Team code", "Abbrev", "Code"];
const ANY_TEAM = [...TEAM, ...TEAM_NAME];
const COLOR = ["Color", "Colour", "Team color", "Team colour"];
const DIVISION = ["Division"];
const LISTED_AT = ["Positions", "Position", "Pos"];
const NUMBERED_POSITIONS = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => [`pos_${number}`]);
const STATUS = ["Status"];
const BATS = ["Bats"];
const THROWS = ["Throws"];
const PICTURES = { image: ["Image", "Card"], image2: ["Image2", "Card2"], headshot: ["Headshot"] };
const PITCHER_INJURY = ["pitcher_injury"];
const FIELDING = ["FIELDING"];
const PITCHERS = ["Pitchers", "ENDURANCE"];
const EXPECTED = [
  ...new Set(["Team", "Name", "Positions", "Status", ...ANY_TEAM, ...NAME, ...PLAYER_ID, ...LISTED_AT]),
];

const ROLES = new Set<string>([...POSITIONS, "SP", "RP", "CP", "DH"]);
const ALSO_WRITTEN = new Map(
  Object.entries({ CA: ["C"], CL: ["CP"], OF: ["LF", "CF", "RF"], IF: ["1B", "2B", "3B", "SS"] }),
);
const STATUSES = new Map<string, Signing["status"]>([
  ["active", "active"],
  ["reserve", "reserve"],
  ["minors", "reserve"],
  ["mil", "reserve"],
  ["il", "injured_list"],
  ["injured", "injured_list"],
  ["injuredlist", "injured_list"],
]);
/** `TOT` is how ratings sheets head a traded player's whole season. */
const NO_TEAM = /^(fa|free agents?|tot)$/i;

/** `SS/2B`, `LF, RF` or `SP RP`. */
export function parsePositions(text: string): string[] | null {
  const words = text.toUpperCase().match(/[^\s,;/|-]+/g) ?? [];
  const positions = [...new Set(words.flatMap((word) => ALSO_WRITTEN.get(word) ?? word))];
  return positions.length > 0 && positions.every((position) => ROLES.has(position)) ? positions : null;
}

function readTeam(row: RowReader): RosterRow["team"] {
  const short = (names: Names, most: number) =>
    row.value(names, (text) => (text.length <= most ? text : null), `a text of up to ${most} characters`);
  const label = short(ANY_TEAM, 80);
  if (label === undefined || NO_TEAM.test(label)) return null;
  const parseColor = (text: string) => (/^#?[\da-f]{6}$/i.test(text) ? `#${text.slice(-6).toLowerCase()}` : null);
  const color = row.value(COLOR, parseColor, "a colour such as #1a4d2e");
  return given({ label, code: short(TEAM_CODE, 10), name: short(TEAM_NAME, 80), color, division: short(DIVISION, 80) });
}

function readRow(row: RowReader): RosterRow | null {
  const named = row.isShifted() ? null : readName(row);
  if (!named) return null;
  const positions = [LISTED_AT, ...NUMBERED_POSITIONS].flatMap(
    (names) => row.value(names, parsePositions, "a list of positions such as SS/2B or SP") ?? [],
  );
  const picture = (names: Names) =>
    row.value(names, (text) => playerSchema.shape.image.safeParse(text).data, "a picture's web address");
  const armOf = (text: string) => (["L", "R"] as const).find((hand) => hand === parseHand(text));
  const statusOf = (text: string) => STATUSES.get(headerKey(text));
  if (row.text(ANY_TEAM) === undefined) {
    row.report(ANY_TEAM, `${quoted(named.name)} has no team, and will be a free agent.`, "warning");
  }
  return {
    row: row.row.number,
    id: row.id(PLAYER_ID) ?? null,
    team: readTeam(row),
    stint: isStint(row),
    likely_positions: row.columns.has(PITCHERS) ? ["P"] : positionsOf(parseFielding(row.text(FIELDING) ?? "") ?? {}),
    player: given({
      name: named.name,
      positions: positions.length ? [...new Set(positions)].slice(0, 12) : undefined,
      status: row.text(STATUS) ? (row.value(STATUS, statusOf, "active, reserve or IL") ?? "reserve") : "active",
      bats: row.value(BATS, parseHand, "a hand: L, R or S"),
      throws: row.value(THROWS, armOf, "an arm: L or R"),
      image: picture(PICTURES.image),
      image2: picture(PICTURES.image2),
      headshot: picture(PICTURES.headshot),
      injury_rating: readInjuryRating(row),
      pitcher_injury: row.whole(PITCHER_INJURY, 0, 6),
    }),
  };
}

/** Reads a sheet with a row for each player that names his team. A ratings sheet with a team column is one. */
export function readRosters(bytes: Uint8Array, fileName: string, sheet?: string): RosterSheet {
  const table = readTable(bytes, fileName, { expect: EXPECTED, sheet });
  const columns = new Columns(table);
  const refuse = (cause: string) => new SheetError(`${fileName}: ${cause}`);
  if (!columns.has(NAME)) throw refuse("It needs a column headed Name.");
  if (!columns.has(ANY_TEAM)) throw refuse("It needs a column headed Team.");
  if (table.rows.length === 0) throw refuse("There are no rows below the header.");
  if (table.rows.length > MAX_ROSTER_ROWS) throw refuse(`It has more than ${MAX_ROSTER_ROWS} rows.`);

  const readers = table.rows.map((row) => new RowReader(columns, row));
  const rows = readers.map(readRow);
  return {
    sheet: table.sheet,
    sheets: table.sheets,
    rows: rows.filter((row) => row !== null),
    unread: table.rows.filter((_, index) => !rows[index]).map(({ number }) => number),
    problems: readers.flatMap((row) => row.problems),
  };
}
