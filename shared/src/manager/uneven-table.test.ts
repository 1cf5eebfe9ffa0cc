import { expect, test } from "vitest";
import { demoLeague } from "../league/demo.ts";
import { INNING_OVER, LEADING_OFF } from "./base-out.ts";
import { leagueModel } from "./league-model.ts";
import { UnevenTable } from "./uneven-table.ts";
import { STANDARD_MODEL } from "./win-probability.ts";
import { WinTable } from "./win-table.ts";

const RULES = { innings: 9, extra_inning_runner: false };

test("a one-inning game between a side that scores two times in three and one that scores one time in three", () => {
  const model = { version: 1, runs: Array.from({ length: 24 }, () => [0.5, 0.5]), visits: [], tilt: Math.log(2) };
  const table = new UnevenTable(model, { ...RULES, innings: 1 });
  // The better side wins four ties in five. The visitors' run makes it two to one that they are the better.
  expect(table.home(0, LEADING_OFF, 0)).toBeCloseTo(0.5, 12);
  expect(table.home(1, LEADING_OFF, -1)).toBeCloseTo((1 / 3) * (2 / 3) * 0.8 + (2 / 3) * (1 / 3) * 0.2, 12);
  expect(table.home(0, INNING_OVER, -1)).toBeCloseTo(table.home(1, LEADING_OFF, -1), 12);
});

test("a lead is safer than between equal sides, and the same when all sides are equal", () => {
  const even = new WinTable(STANDARD_MODEL, RULES).home(8, LEADING_OFF, 2);
  expect(new UnevenTable({ ...STANDARD_MODEL, tilt: 0.1 }, RULES).home(8, LEADING_OFF, 2)).toBeGreaterThan(
    even + 0.005,
  );
  expect(new UnevenTable(STANDARD_MODEL, RULES).home(8, LEADING_OFF, 2)).toBeCloseTo(even, 12);
});

test("the tilt comes from how much a league's clubs and starters differ", () => {
  const league = demoLeague();
  const [{ batting }, { pitching }] = ["batting", "pitching"].map((card) =>
    league.players.find((player) => player[card]),
  );
  const alike = league.players.map((player) => ({
    ...player,
    batting: player.batting && batting,
    pitching: player.pitching && pitching,
  }));
  expect(leagueModel(league).tilt).toBeGreaterThan(0.02);
  expect(leagueModel({ ...league, players: alike }).tilt).toBeCloseTo(0, 3);
});
