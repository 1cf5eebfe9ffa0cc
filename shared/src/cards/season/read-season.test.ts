import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { csv, ERAS, filesOf, lahmanTables, splitsTables, together, utf8 } from "./made-up-season.support.ts";
import { readSeason, seasonYears } from "./read-season.ts";
import { realTotals } from "./real-totals.ts";

const [lahman, splits] = [lahmanTables(), splitsTables()];
const early = lahmanTables({ year: 1925, era: ERAS.early, dhIn: [] });
const read = (tables, year?) => readSeason(filesOf(tables), year).season;
const man = (season, id) => season.players.find((player) => player.id === id);
const blanked = (rows, ...columns) =>
  rows.map((row) => ({ ...row, ...Object.fromEntries(columns.map((column) => [column, ""])) }));
const edited = (tables, name, change) => ({
  ...tables,
  [name]: tables[name].with(0, { ...tables[name][0], ...change }),
});

test("one year is taken from a database of many", () => {
  const database = together(early, lahman);
  expect(seasonYears(filesOf(database))).toEqual([1925, 1990]);
  expect(read(database, 1925)).toEqual(read(early));
  expect(() => read(database)).toThrow("Teams.csv has 1925 to 1990. Choose a year.");
  expect(() => read(database, 1870)).toThrow("Teams.csv has no 1870: it has 1925 to 1990.");
});

test("the download is read as a zip, with its tables in a folder", () => {
  const entries = Object.fromEntries(filesOf(lahman).map(({ name, bytes }) => [`databank/core/${name}`, bytes]));
  const bytes = zipSync({
    ...entries,
    "databank/upstream/Teams.csv": utf8("yearID\n1"),
    "databank/readme.txt": utf8("Hello"),
  });
  expect(readSeason([{ name: "databank.zip", bytes }]).season).toEqual(read(lahman));
  expect(() => readSeason([{ name: "databank.zip", bytes: bytes.subarray(0, 500) }])).toThrow(
    /databank.zip is damaged/,
  );
});

test("a league has a DH where its pitchers did not bat", () => {
  expect(read(lahman).clubs.map((club) => club.dh)).toEqual([true, true, false, false]);
  expect(read(early).clubs.map((club) => club.dh)).toEqual([false, false, false, false]);
  expect(read(splits).clubs.map((club) => club.dh)).toEqual([true, true, true, true]);
});

test("a count that was not recorded is unknown, not zero, and one league's count holds for the other", () => {
  const Batting = blanked(early.Batting, "SF", "IBB", "GIDP").map((row) =>
    row.lgID === "NL" ? { ...row, CS: "" } : row,
  );
  const totals = realTotals(read({ ...early, Batting }));
  expect(totals).toMatchObject({ sacrifice_flies: null, intentional_walks: null });
  expect(totals.gidp).toBeCloseTo(0.9 * 0.8);
  expect(totals.steal_success).toBeCloseTo(realTotals(read(early)).steal_success, 1);
});

test("batters whose strikeouts were not recorded get the pitchers' rate", () => {
  const { counts } = realTotals(read({ ...early, Batting: blanked(early.Batting, "SO") }));
  expect(counts.strikeout / counts.pa).toBeCloseTo(ERAS.early.so, 2);
});

test("an outfielder's field comes from whichever table says it", () => {
  const fields = (tables) =>
    man(read(tables), "AAA-b6").fielding.map((stint) => [stint.position, Math.round(stint.outs)]);
  const noSplits = { ...lahman, FieldingOFsplit: null };
  expect(fields(lahman)).toEqual([["CF", 2160]]);
  expect(fields({ ...noSplits, Fielding: blanked(lahman.Fielding, "InnOuts") })).toEqual([["CF", 2160]]);
  expect(fields({ ...noSplits, Fielding: [...lahman.Fielding, ...lahman.FieldingOFsplit] })).toEqual([["CF", 2160]]);
  expect(fields({ ...noSplits, Fielding: null })).toEqual([["CF", 2160]]);
  const FieldingOF = [{ playerID: "AAA-b6", yearID: 1990, stint: 1, Glf: 20, Gcf: 60, Grf: 0 }];
  expect(fields({ ...noSplits, Appearances: null, FieldingOF })).toEqual([
    ["LF", 540],
    ["CF", 1620],
  ]);
  expect(fields({ ...noSplits, Appearances: null })).toEqual([
    ["LF", 720],
    ["CF", 720],
    ["RF", 720],
  ]);
});

test("an optional table that is empty counts as missing", () => {
  const files = [
    ...filesOf({ ...lahman, FieldingOFsplit: null }),
    { name: "FieldingOFsplit.csv", bytes: utf8("\r\n") },
  ];
  expect(readSeason(files).season).toEqual(read({ ...lahman, FieldingOFsplit: null }));
});

test("a table that was cut short gets a warning", () => {
  const { warnings } = readSeason(filesOf({ ...lahman, Batting: lahman.Batting.slice(0, 80) }));
  expect(warnings).toContainEqual(
    expect.stringMatching(/^The batting table has 2\d\.\d plate appearances .* cut short/),
  );
});

test("without People, players go by their ids and the user is told", () => {
  expect(readSeason(filesOf({ ...lahman, People: null })).warnings).toEqual([
    expect.stringMatching(/^There is no People.csv/),
  ]);
});

test("a club with too few men on record is left out, and the user is told", () => {
  const tables = { ...lahman, Teams: [...lahman.Teams, { ...lahman.Teams[0], teamID: "EEE", name: "Barnstormers" }] };
  const { season, warnings } = readSeason(filesOf(tables));
  expect([season.clubs.length, warnings]).toEqual([
    4,
    expect.arrayContaining([expect.stringMatching(/^Barnstormers were left out/)]),
  ]);
});

const utf16 = (text) =>
  Uint8Array.from([
    0xff,
    0xfe,
    ...[...text].flatMap((letter) => [letter.charCodeAt(0) & 255, letter.charCodeAt(0) >> 8]),
  ]);
const header = (rows, change) => utf8(csv(rows).replace(/^.*/, change));

test.each([
  ["a byte-order mark and Windows line ends", (rows) => utf8(`\uFEFF${csv(rows).replaceAll("\n", "\r\n")}`)],
  ["UTF-16 with tabs", (rows) => utf16(csv(rows, "\t"))],
  ["Windows-1252", (rows) => Uint8Array.from(csv(rows), (letter) => letter.charCodeAt(0))],
  ["semicolons and decimal commas", (rows) => utf8(csv(rows, ";").replace(/;(\d{1,3})(?=[;\n])/g, ";$1,0"))],
  ["a title and blank rows", (rows) => utf8(`Season figures\n\n${csv(rows).replaceAll("\n", "\n,,\n")}`)],
  ["headers in capitals", (rows) => header(rows, (line) => line.toUpperCase())],
  [
    "R's column names and blanks",
    (rows) =>
      utf8(
        csv(rows)
          .replace(/,([23]B),([23]B),HR/, ",X$1,X$2,HR")
          .replace(/,$/gm, ",NA"),
      ),
  ],
  ["codes typed in small letters", (rows) => utf8(csv(rows).replace(",AL,", ",a.l.,").replace(",1,AAA,", ",1,aaa,"))],
  ["a row pasted twice", (rows) => utf8(csv([...rows, rows[0]]))],
])("files saved with %s read as clean ones do", (_, save) => {
  for (const tables of [lahman, splits]) expect(readSeason(filesOf(tables, save)).season).toEqual(read(tables));
});

test.each([
  [
    edited(lahman, "Batting", { HR: "many" }),
    'Batting.csv, row 2: HR should be a whole number from 0 to 10,000, not "many".',
  ],
  [edited(lahman, "Batting", { H: 999 }), "Batting.csv, row 2: it has more hits than at-bats."],
  [edited(lahman, "Pitching", { teamID: "ZZZ" }), 'Pitching.csv, row 2: Teams.csv has no team "ZZZ" in this season.'],
  [edited(lahman, "Teams", { name: "Boston, Mass." }), "Teams.csv, row 2: it has more cells than the header."],
  [{ ...lahman, Batting: lahman.Batting.map(({ AB, ...row }) => row) }, "Batting.csv has no column AB."],
  [{ ...lahman, Pitching: early.Pitching }, "Pitching.csv has no rows for 1990."],
  [{ ...lahman, Fielding: null, Appearances: null }, "Nothing says who played where in 1990"],
  [{ ...splits, pitching: null }, "There is no pitching.csv."],
  [edited(splits, "batting", { vsl_so: 900 }), "batting.csv, row 2: its hits, walks and strikeouts add up to more"],
  [edited(splits, "batting", { bats: "X" }), 'batting.csv, row 2: bats should be L, R or B, not "X".'],
])("a faulty file is refused with its cause (%#)", (tables, message) => {
  expect(() => read(tables)).toThrow(message);
});
