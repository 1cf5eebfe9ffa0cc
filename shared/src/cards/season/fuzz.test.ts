import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { damagedBytes, holds, mangled, readOrRefuse } from "../../game/fuzz.support.ts";
import { SheetError } from "../../sheets/sheet-error.ts";
import { buildLeague } from "./build-league.ts";
import { csv, filesOf, lahmanTables, splitsTables, utf8 } from "./made-up-season.support.ts";
import { readSeason } from "./read-season.ts";

const LAYOUTS = { Lahman: lahmanTables(), splits: splitsTables() };

// prettier-ignore
const JUNK = ["", "0", "1", "-1", "0.5", "9999", "1e309", "NA", "x", '"', "a,b", "__proto__", "AAA", "OF", "L", "w".repeat(300)];

const index = fc.noBias(fc.nat(999));
const damage = fc.record({
  table: index,
  row: index,
  column: index,
  cell: fc.constantFrom(...JUNK),
  extent: fc.constantFrom("cell", "cell", "column", "row", "rest"),
});

function spoilt(clean, damages) {
  const tables = structuredClone(clean);
  for (const { table, row, column, cell, extent } of damages) {
    const rows = Object.values(tables)[table % Object.keys(tables).length];
    const [at, name] = [row % rows.length, Object.keys(rows[0])[column % Object.keys(rows[0]).length]];
    if (extent === "rest") rows.length = at + 1;
    else if (extent === "row") rows.push({ ...rows[at], [name]: cell });
    else for (const each of extent === "cell" ? [rows[at]] : rows) each[name] = cell;
  }
  return filesOf(tables);
}

/** `buildLeague` checks the league that it makes, and a fault in that is no `SheetError`. */
const build = (files) => (readOrRefuse(SheetError, () => buildLeague(files, { trialGames: 0 })) ? "built" : "refused");

test.each(Object.keys(LAYOUTS))("damaged cells in the %s layout give a valid league or a message", (layout) => {
  const outcomes = new Set();
  holds(30, fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
    outcomes.add(build(spoilt(LAYOUTS[layout], damages)));
  });
  expect(outcomes).toEqual(new Set(["built", "refused"]));
});

test.each(Object.keys(LAYOUTS))("a mangled table of the %s layout is read or refused", (layout) => {
  const files = filesOf(LAYOUTS[layout]);
  const edits = Object.values(LAYOUTS[layout]).map((rows, at) => fc.tuple(fc.constant(at), mangled(csv(rows))));
  holds(40, fc.oneof(...edits), ([at, text]) => {
    readOrRefuse(SheetError, () => readSeason(files.with(at, { ...files[at], bytes: utf8(text) })));
  });
});

test("a damaged zip is refused, and never gives other figures", () => {
  const files = filesOf(LAYOUTS.splits);
  const zip = zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { mtime: "2026-04-01" });
  const clean = readSeason(files);
  holds(150, damagedBytes(zip), (bytes) => {
    expect(readOrRefuse(SheetError, () => readSeason([{ name: "season.zip", bytes }])) ?? clean).toEqual(clean);
  });
});
