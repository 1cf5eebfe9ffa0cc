import { describe, expect, test } from "vitest";
import { given } from "../game/scorecard.support.ts";
import { RUN_COUNTS } from "./run-model.ts";
import { runModelSchema } from "./run-model-schema.ts";
import { winCurve } from "./win-curve.ts";
import { modelOf, playValue, STANDARD_MODEL, winProbability } from "./win-probability.ts";

/** From any state, a side scores one more run a quarter of the time, and otherwise none. With a man on second, half. */
const row = (one) => [1 - one, one, ...Array(RUN_COUNTS - 2).fill(0)];
const COIN = { ...STANDARD_MODEL, runs: STANDARD_MODEL.runs.map((_, state) => row(state & 2 ? 0.5 : 0.25)) };

const chance = (situation, options?, model = COIN) => winProbability(model, given(situation, options).state);

describe("win probability", () => {
  test("a game between average teams starts even, however long it is", () => {
    for (const innings of [1, 7, 9]) {
      expect(chance("top 1, 0 out, ---", { rules: { innings } }, STANDARD_MODEL)).toBeCloseTo(0.5, 9);
    }
  });

  test("in the last of the ninth a tie needs a run or extra innings, and a deficit needs both", () => {
    expect(chance("bottom 9, 0 out, ---")).toBeCloseTo(0.25 + 0.75 * 0.5, 12);
    expect(chance("bottom 9, 0 out, ---", { score: [1, 0] })).toBeCloseTo(0.25 * 0.5, 12);
    expect(chance("bottom 9, 0 out, ---", { score: [2, 0] })).toBe(0);
  });

  test("a home side that leads after the top of the ninth need not bat", () => {
    expect(chance("top 9, 0 out, ---", { score: [0, 1] })).toBeCloseTo(0.75 + 0.25 * 0.625, 12);
  });

  test("the last inning is the league's own", () => {
    expect(chance("bottom 7, 0 out, ---", { rules: { innings: 7 } })).toBeCloseTo(0.625, 12);
  });

  test("the extra-inning runner is counted on for the bottom half too, in the twelfth as in the tenth", () => {
    const rules = { extra_inning_runner: true };
    const home = (visitorsScore) => visitorsScore * (0.5 * 0.5) + (1 - visitorsScore) * (0.5 + 0.5 * 0.5);
    expect(chance("top 10, 0 out, -2-", { rules })).toBeCloseTo(home(0.5), 12);
    expect(chance("top 12, 2 out, -2-", { rules })).toBeCloseTo(home(0.5), 12);
  });

  test("a lead beyond any table is still a lead", () => {
    const { state } = given("top 2, 0 out, ---");
    expect(winProbability(STANDARD_MODEL, { ...state, score: { away: 70, home: 0 } })).toBeLessThan(1e-6);
    expect(winProbability(STANDARD_MODEL, { ...state, score: { away: 0, home: 70 } })).toBeGreaterThan(1 - 1e-6);
  });

  test("a side that resigns has lost, whatever the score", () => {
    const resigned = given("top 5, 0 out, ---", { score: [0, 4] }).send("home", { type: "resign" });
    expect(winProbability(STANDARD_MODEL, resigned.state)).toBe(0);
  });

  test("a game is judged by the model that it froze, and without one by the standard", () => {
    const { setup } = given("top 1, 0 out, ---").state;
    expect([modelOf({ ...setup, run_model: COIN }), modelOf(setup)]).toEqual([COIN, STANDARD_MODEL]);
  });

  test("a model whose chances do not add up is refused", () => {
    expect(runModelSchema.safeParse(STANDARD_MODEL).success).toBe(true);
    expect(runModelSchema.safeParse({ ...COIN, runs: COIN.runs.with(3, row(0.5).with(0, 0.4)) }).success).toBe(false);
  });
});

describe("a play's value", () => {
  const valueOf = (before, ...play) => playValue(COIN, before.state, before.record(...play).state);

  test("is the batting side's, for the visitors too", () => {
    const { wpa, re24 } = valueOf(given("top 9, 0 out, ---"), "homerun", "B-H");
    expect(re24).toBeCloseTo(1, 12);
    expect(wpa).toBeCloseTo(0.5 - 0.75 * 0.125, 12);
  });

  test("a third out loses the runs that were still expected, and takes none from the next half-inning", () => {
    expect(valueOf(given("top 3, 2 out, -2-"), "strikeout", "Bx1").re24).toBeCloseTo(-0.5, 12);
  });

  test("a walk-off takes all that was left", () => {
    expect(valueOf(given("bottom 9, 0 out, -2-"), "single", "2-H B-1").wpa).toBeCloseTo(0.25, 12);
  });
});

test("the curve has a point for each play that stands", () => {
  const twice = given("top 1, 0 out, ---").record("homerun", "B-H").record("double", "B-2");
  const undone = twice
    .send("away", { type: "request_takeback", play: 2 })
    .send("home", { type: "answer_request", accept: true });
  const { log, state } = undone.record("strikeout", "Bx1");
  const curve = winCurve(state.setup, log);
  expect(curve.map(({ play, outs, score }) => [play, outs, score.away])).toEqual([
    [1, 0, 0],
    [2, 0, 1],
  ]);
  expect(curve[1].text).toMatch(/strikes out/);
  expect(curve[1].home).toBeCloseTo(winProbability(STANDARD_MODEL, state), 4);
});
