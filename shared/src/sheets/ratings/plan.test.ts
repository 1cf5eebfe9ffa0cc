import { expect, test } from "vitest";
import { bytesOf, csvOf, hitter, listed } from "../sheets.support.ts";
import { planRatings } from "./plan.ts";
import { readRatings } from "./read-ratings.ts";

const LEAGUE = [
  listed("1", "Rafael Peña", { cards: ["batting"] }),
  listed("2", "Emilio De La Rosa Jr."),
  listed("3", "Yusef Dunn", { team: "ASH", positions: ["C"] }),
  listed("4", "Yorick Dunn", { team: "BAY", positions: ["1B"] }),
  listed("5", "T.J. O'Dell"),
  listed("6", "Michael A. Voss"),
];

function plan(rows, options = {}) {
  const sheet = readRatings(bytesOf(csvOf(rows.map(hitter))), "sheet.csv");
  return planRatings(sheet, LEAGUE, { existing: "update", ...options });
}
const matches = (...rows) =>
  plan(rows).report.rows.map(({ status, player }) => (status === "imported" ? player.id : status));

test.each([
  ["Pena,R*", "1"],
  ["RAFAEL PEÑA", "1"],
  ["Peña, Rafael", "1"],
  ["De La Rosa Jr,E+", "2"],
  ["Delarosa,E", "2"],
  ["O’Dell,T", "5"],
  ["TJ ODell", "5"],
  ["Michael Voss", "6"],
  ["M. Voss", "6"],
  ["Mitchell Voss", "failed"],
  ["Pena,X", "failed"],
])("%s is player %s", (Name, id) => {
  expect(matches({ Name })).toEqual([id]);
});

test("an id wins over a name, with a warning when they disagree; an unknown id falls back on the name", () => {
  const { report } = plan([{ player_id: 6, Name: "Dunn,Y" }, { player_id: 99 }]);
  expect(report.rows.map(({ player }) => player.id)).toEqual(["6", "1"]);
  expect(report.problems).toMatchObject([{ row: 2, column: "player_id", severity: "warning" }]);
});

test("namesakes are told apart by team, then by position, and otherwise reported with the candidates", () => {
  expect(matches({ Name: "Dunn,Y", TM: "bay" }, { Name: "Dunn,Y", FIELDING: "c-2(0)e4" })).toEqual(["4", "3"]);
  const { report, cards } = plan([{ Name: "Dunn,Y" }, {}]);
  expect(report).toMatchObject({ imported: 1, skipped: 0, failed: 1 });
  expect(report.problems[0].message).toBe("Dunn,Y could be Yusef Dunn (3) or Yorick Dunn (4). Give his player_id.");
  expect(cards.map(({ player_id }) => player_id)).toEqual(["1"]);
});

test("a person's choice settles a row", () => {
  expect(plan([{ Name: "Dunn,Y" }], { chosen: { 2: "4" } }).cards).toMatchObject([{ player_id: "4" }]);
});

test("a traded player gets his whole season's card, and two rows with an equal claim give him none", () => {
  expect(matches({ Location: "M" }, {}, { Location: "M" })).toEqual(["skipped", "1", "skipped"]);
  expect(matches({ Name: "Dunn,Y", TM: "ASH" }, { Name: "Dunn,Y", Location: "M" })).toEqual(["3", "skipped"]);
  expect(matches({}, {})).toEqual(["failed", "failed"]);
});

test("existing cards are updated or skipped", () => {
  const rows = [{}, { Name: "Voss,M" }, { Name: "" }];
  expect(plan(rows).report).toMatchObject({ imported: 2, skipped: 0, failed: 1 });
  expect(plan(rows, { existing: "skip" }).report).toMatchObject({ imported: 1, skipped: 1, failed: 1 });
});
