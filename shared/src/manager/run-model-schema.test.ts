import fc from "fast-check";
import { expect, test } from "vitest";
import { quickDice } from "../dice/quick.ts";
import { damaged, holds } from "../game/fuzz.support.ts";
import { demoSetup } from "../game/whole-game.support.ts";
import { BASE_OUT_STATES } from "./base-out.ts";
import { scoutFor } from "./calls/scout.ts";
import { pressure } from "./calls/staff.ts";
import { playOut } from "./play-out.ts";
import { reviewGame } from "./review/review.ts";
import { runModelSchema } from "./run-model-schema.ts";
import { MOST_TILT, RUN_COUNTS } from "./run-model.ts";
import { at } from "./situations.support.ts";
import { STANDARD_MODEL } from "./win-probability.ts";

/** All the chance on one count, or half each on two. */
const lopsided = (length) =>
  fc
    .tuple(fc.nat(length - 1), fc.nat(length - 1))
    .map((pair) => Array.from({ length }, (_, index) => pair.filter((each) => each === index).length / 2));

const absurd = fc.record({
  version: fc.constant(1),
  runs: fc.oneof(
    fc.array(lopsided(RUN_COUNTS), { minLength: BASE_OUT_STATES, maxLength: BASE_OUT_STATES }),
    lopsided(RUN_COUNTS).map((row) => new Array(BASE_OUT_STATES).fill(row)),
  ),
  visits: lopsided(BASE_OUT_STATES),
  tilt: fc.constantFrom(0, MOST_TILT),
});

test("where nobody scores, no turn at bat weighs more than another", () => {
  const only = (length) => Array.from({ length }, (_, index) => Number(index === 0));
  const runs = new Array(BASE_OUT_STATES).fill(only(RUN_COUNTS));
  const { state } = at("top 4, 0 out, ---");
  const game = { ...state, setup: { ...state.setup, run_model: { version: 1, runs, visits: only(BASE_OUT_STATES) } } };
  expect(pressure(game, scoutFor(game))).toBe(1);
});

test("a run model is refused with the place named, or the computer can play and review a game by it", () => {
  const counts = { refused: 0, played: 0 };
  holds(60, fc.oneof(damaged(STANDARD_MODEL), absurd), fc.nat(), (json, seed) => {
    const { data, error } = runModelSchema.safeParse(json);
    counts[data ? "played" : "refused"]++;
    if (!data) return void expect(error.issues[0].path).not.toEqual([]);
    const setup = { ...demoSetup(seed, { rules: { innings: 2, dh: false } }), run_model: data };
    const { log } = playOut(setup, { away: "expert", home: "balanced" }, quickDice(seed));
    const { curve, account } = reviewGame(setup, log);
    expect(curve.filter(({ home }) => !(home >= 0 && home <= 1))).toEqual([]);
    expect(Object.values(account).filter((share) => !Number.isFinite(share))).toEqual([]);
  });
  expect(Math.min(counts.refused, counts.played)).toBeGreaterThan(10);
});
