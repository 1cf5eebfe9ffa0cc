import { expect, test } from "vitest";
import { ALTERNATE_CHARTS, chartsFor, overlayCharts, STANDARD_CHARTS } from "./charts.ts";
import { errorResult, listedErrorRating, xCheckResults } from "./fielding.ts";
import { injuryResult, isInjuryRating } from "./injury.ts";

const changed = (table, change) => {
  const copy = structuredClone(table);
  change(copy);
  return copy;
};

test("an upload replaces only the tables that it has", () => {
  const charts = chartsFor({ bunt: { A: new Array(11).fill("sacrifice") }, rare_play_on: [3] });
  expect(charts).toEqual({
    ...STANDARD_CHARTS,
    rare_play_on: [3],
    bunt: { ...STANDARD_CHARTS.bunt, A: new Array(11).fill("sacrifice") },
  });
});

test("the alternate set keeps the standard infield", () => {
  expect(chartsFor("alternate")).toBe(ALTERNATE_CHARTS);
  expect(chartsFor("standard")).toBe(STANDARD_CHARTS);
  expect(ALTERNATE_CHARTS.range.outfield[0]).toEqual(["TR3", "DO3", "DO3", "DO3", "DO3"]);
  expect(ALTERNATE_CHARTS.range.infield).toEqual(STANDARD_CHARTS.range.infield);
});

test.each([
  [
    { range: { infield: changed(STANDARD_CHARTS.range.infield, (rows) => (rows[3][1] = "G9")) } },
    "range.infield[3][1]",
  ],
  [{ range: { catcher: STANDARD_CHARTS.range.catcher.slice(1) } }, "range.catcher"],
  [{ error: { SS: { 12: { E1: [19] } } } }, "error.SS.12.E1[0]"],
  [{ error: { SS: {} } }, "error.SS"],
  [
    { ground_ball: { A: changed(STANDARD_CHARTS.ground_ball.A, (table) => (table.back["-2-"] = 2)) } },
    "ground_ball.A.back.-2-",
  ],
  [{ x_check_hit: { DO2: { ...STANDARD_CHARTS.x_check_hit.DO2, NO: [2, 1] } } }, "x_check_hit.DO2.NO"],
  [{ x_check_hit: { DO2: { ...STANDARD_CHARTS.x_check_hit.DO2, E1: [1, 1] } } }, "x_check_hit.DO2.E1"],
  [{ error: { SS: { "05": { E1: [3] } } } }, "error.SS.05: An error rating is 0 to 99, with no leading zero."],
  [{ range: { catcher: STANDARD_CHARTS.range.catcher.map((row) => row.with(2, "FO")) } }, "range.catcher: A range"],
  [{ bunts: {} }, "bunts"],
  [[], "JSON object"],
])("a broken chart is refused with the cell named: %#", (upload, cell) => {
  expect(() => overlayCharts(upload)).toThrow(cell);
});

test("an error rating that is not listed uses the nearest, the better on a tie", () => {
  expect([9, 11, 46, 47].map((rating) => listedErrorRating(STANDARD_CHARTS, "SS", rating))).toEqual([8, 10, 44, 48]);
  expect(listedErrorRating(STANDARD_CHARTS, "C", 88)).toBe(16);
});

test("3d6 on the error chart", () => {
  expect([3, 17, 5, 10].map((dice) => errorResult(STANDARD_CHARTS, "LF", 1, dice))).toEqual(["E1", "E3", "RP", "NO"]);
  expect(errorResult(STANDARD_CHARTS, "CF", 1, 17)).toBe("E2");
});

test("each position has its own possible results", () => {
  expect(xCheckResults(STANDARD_CHARTS, "SS")).toEqual(expect.arrayContaining(["G1", "G2#", "SI2_E1", "G3_RP"]));
  expect(xCheckResults(STANDARD_CHARTS, "SS")).not.toContain("F1");
  expect(xCheckResults(STANDARD_CHARTS, "C")).toEqual(expect.arrayContaining(["SPD", "FO_E1", "PO"]));
});

test("injury tables are read from 3 to 18, and a rating with no table is OK", () => {
  expect([3, 4, 7, 17].map((dice) => injuryResult(STANDARD_CHARTS, "4p50", dice))).toEqual(["OK", 6, "REM", 12]);
  expect(["0p72", "6p70"].map((rating) => injuryResult(STANDARD_CHARTS, rating, 10))).toEqual(["OK", "OK"]);
  expect(["4p50", "p50", "4-50"].map(isInjuryRating)).toEqual([true, false, false]);
});
