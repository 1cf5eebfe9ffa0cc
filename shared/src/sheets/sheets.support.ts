import { strToU8, zipSync } from "fflate";

export const bytesOf = (text) => new TextEncoder().encode(text);

const quote = (cell, delimiter) => (`${cell}`.includes(delimiter) ? `"${cell}"` : cell);

/** Rows of `{ header: value }` as a grid, under every header that any of them has. */
export function gridOf(records) {
  const headers = [...new Set(records.flatMap(Object.keys))];
  return [headers, ...records.map((record) => headers.map((header) => record[header] ?? ""))];
}

export const csvOf = (records, delimiter = ",") =>
  gridOf(records)
    .map((row) => row.map((cell) => quote(cell, delimiter)).join(delimiter))
    .join("\n");

const letters = (index) =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** A cell is a string, a number, or `{ xml }` for its attributes and content as they are stored. */
function cellXml(cell, reference) {
  if (cell.xml) return `<c r="${reference}" ${cell.xml}</c>`;
  if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
  return cell && `<c r="${reference}" t="inlineStr"><is><t>${cell.replaceAll("&", "&amp;")}</t></is></c>`;
}

/** An xlsx with a grid for each sheet's name. `parts` adds or replaces files in it. */
export function workbookOf(sheets, parts = {}) {
  const names = Object.keys(sheets);
  const rowXml = (row, at) =>
    `<row r="${at + 1}">${row.map((cell, i) => cellXml(cell, letters(i) + (at + 1))).join("")}</row>`;
  const files = {
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/sheet${i}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: "2026-04-01",
  });
}

const side = (hand, values) =>
  Object.fromEntries(
    ["SO", "BB", "HIT", "OB", "TB", "HR", "BP", "DP"].map((total, i) => [`${total} v ${hand}`, values[i]]),
  );

export const hitter = (changes = {}) => ({
  Name: "Peña,R*",
  ...side("lhp", [24, 9, 21.5, 32.5, 35.4, 2.2, "w*", 11]),
  ...side("rhp", [18, 14, 26.1, 41.1, 49.7, 4.6, 6, 8]),
  STEALING: "*2-6/11 (17-13)",
  SPD: 15,
  B: "C",
  H: "B",
  FIELDING: "cf-2(-3)e5 rf-1e5",
  ...changes,
});

export const pitcher = (changes = {}) => ({
  Name: "Okafor,T",
  ...side("lhp", [30, 8, 14.2, 22.2, 24.9, 1.5, 3, 6]),
  ...side("rhp", [36, 4, 9.6, 13.6, 13.1, 0.4, "1*", 9]),
  HO: -2,
  ENDURANCE: "S(6*) R(3)",
  FIELD: "3-22",
  BK: 1,
  WP: 7,
  "BAT-B": "2WL-B",
  ...changes,
});

/** A league's player, as its directory lists him. */
export const listed = (id, name, { team, positions = [], cards = [] } = {}) => ({
  ...{ id, name, positions, cards },
  teams: team ? [{ id: team.toLowerCase(), code: team, status: "active" }] : [],
});

const GLOVES = [
  "c-2(-1)e4,T-1(pb-0)",
  "1b-3e9",
  "2b-2e8",
  "3b-3e17",
  "ss-2e14",
  "lf-3(0)e5",
  "cf-2(-3)e5",
  "rf-2(-1)e6",
  "1b-4e20",
];
const SURNAMES = [
  "Abara",
  "Bellamy",
  "Castaño",
  "Dunn",
  "Eklund",
  "Farrow",
  "Goto",
  "Hale",
  "Ibsen",
  "Jory",
  "Kemp",
  "Lund",
];

/** The hitters' and the pitchers' sheet of a small league. ASH's catcher is `Abara,A`, and BAY's `Abara,B`. */
export function leagueSheets(codes = ["ASH", "BAY"]) {
  const name = (TM, index) => ({ TM, Name: `${SURNAMES[index]},${TM[0]}`, Injury: "4p50" });
  return {
    hitters: codes.flatMap((code) => GLOVES.map((FIELDING, index) => hitter({ ...name(code, index), FIELDING }))),
    pitchers: codes.flatMap((code) => [9, 10, 11].map((index) => pitcher(name(code, index)))),
  };
}
