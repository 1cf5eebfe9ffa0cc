import { describe, expect, test } from "vitest";
import { given } from "../scorecard.support.ts";

/** Two dice with this total. Everyone bunts B and plays hit-and-run B. */
const two = (total) => [Math.floor(total / 2), Math.ceil(total / 2)];
const gradeOf = (after) => after.lastPlay.trail.find(({ step }) => step === "chart").keys[0];

describe("bunts", () => {
  const bunt = (before, total, squeeze, ...more) =>
    before.dice(...two(total), ...more).call({ bunt_attempt: true, squeeze });

  test.each([
    ["12-", 7, false, "sacrifice_bunt 2-3 1-2 Bx1"],
    ["12-", 9, false, "fielders_choice 2x3 1-2 B-1"],
    ["1--", 11, false, "air_out Bx1"],
    ["1--", 12, false, "strikeout Bx1"],
    ["1-3", 7, false, "sacrifice_bunt 1-2 Bx1"],
    ["-23", 7, false, "ground_out Bx1"],
    ["123", 7, false, "sacrifice_bunt 3-H 2-3 1-2 Bx1"],
    ["---", 9, false, "ground_out Bx1"],
    ["-23", 7, true, "sacrifice_bunt 3-H 2-3 Bx1"],
    ["--3", 9, true, "fielders_choice 3xH B-1"],
    ["1-3", 12, true, "air_out 3x3 Bx1"],
  ])("bases %s, 2d6 %i, squeeze %s", (bases, total, squeeze, scored) => {
    expect(bunt(given(`top 4, 0 out, ${bases}`), total, squeeze).scored).toBe(scored);
  });

  test("a speed check is a single on running - 4, and otherwise a sacrifice", () => {
    expect([8, 9].map((d20) => bunt(given("top 4, 0 out, 1--"), 2, false, d20).scored)).toEqual([
      "single 1-2 B-1",
      "sacrifice_bunt 1-2 Bx1",
    ]);
  });

  test("a grade is lost to drawn-in corners and another to the squeeze, down to E", () => {
    const drawnIn = (bunting) =>
      given("top 4, 0 out, --3", { everyone: { bunting } }).defend({ infield_depth: "corners_in" });
    expect(
      [bunt(drawnIn("B"), 5, false), bunt(drawnIn("B"), 5, true), bunt(drawnIn("D"), 5, true)].map(gradeOf),
    ).toEqual(["C", "D", "E"]);
  });
});

describe("hit-and-run", () => {
  const run = (before, total, ...more) => before.dice(...two(total), ...more).call({ hit_and_run: true });

  test.each([
    [4, "single 3-H 1-3 B-1"],
    [6, "ground_out 3-H 1-2 Bx1"],
    [2, "air_out Bx1"],
    [12, "air_out 1x1 Bx1"],
  ])("first and third, 2d6 %i", (total, scored) => {
    expect(run(given("top 4, 0 out, 1-3"), total).scored).toBe(scored);
  });

  test("a missed pitch is a steal on the lead runner's second number, and the batter then hits normally", () => {
    const before = given("top 4, 0 out, 12-");
    expect([13, 14].map((d20) => run(before, 7, d20).scored)).toEqual([
      "stolen_base 2-3 1-2",
      "caught_stealing 2x3 1-2",
    ]);
    const after = run(before, 7, 13).ready;
    expect(after.prompt.options.map(({ label }) => label)).toEqual(["Swing away"]);
    expect(after.refusal("away", { type: "submit_offensive_decision", bunt_attempt: true }).message).toMatch(
      /hits normally/,
    );
  });

  test("a grade is gained against a held runner or a drawn-in infield", () => {
    const before = given("top 4, 0 out, 1--");
    expect(
      [{}, { hold_runners: [1] }, { infield_depth: "infield_in" }].map((settings) =>
        gradeOf(run(before.defend(settings), 4)),
      ),
    ).toEqual(["B", "A", "A"]);
  });
});

test.each([
  ["2 out, 1--", { bunt_attempt: true }, /fewer than two outs/],
  ["2 out, 1--", { hit_and_run: true }, /fewer than two outs/],
  ["0 out, -2-", { hit_and_run: true }, /runner on first/],
  ["0 out, 1--", { squeeze: true }, /runner on third/],
  ["0 out, 1--", { hit_and_run: true, bunt_attempt: true }, /one play at a time/],
  ["0 out, 1--", { approach: "power" }, /extended strategy/],
])("%s: %j is refused", (situation, decision, message) => {
  const refusal = given(`top 4, ${situation}`).ready.refusal("away", {
    type: "submit_offensive_decision",
    ...decision,
  });
  expect(refusal).toEqual({ code: "illegal_decision", message: expect.stringMatching(message) });
});
