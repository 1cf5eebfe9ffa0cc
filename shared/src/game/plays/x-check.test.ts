import { describe, expect, test } from "vitest";
import { explain } from "../explain.ts";
import { given } from "../scorecard.support.ts";

const ASSISTED = { rules: { x_checks: "assisted" } };
const CLEAN = [3, 3, 4];

describe("the charts", () => {
  const check = (before, position, ...dice) => before.dice(...dice).play("x_check", position);
  const hitType = (...args) => check(...args).lastPlay.hit_type;

  test("the d20 and the range give the code, and 3d6 the error", () => {
    const before = given("top 4, 0 out, ---", { players: { h5: { fielding: { SS: { range: 2, error: 1 } } } } });
    expect(hitType(before, "SS", 1, ...CLEAN)).toBe("si1_no_error");
    expect(hitType(before, "SS", 10, 6, 6, 6)).toBe("g1_plus_error_1");
    expect(hitType(before, "SS", 7, 1, 1, 3)).toBe("g2_rare_play");
    expect(check(before, "SS", 1, ...CLEAN).lastPlay.check_pos).toBe("SS");
  });

  test("playing in worsens the range by one", () => {
    const before = given("top 4, 2 out, --3");
    expect(hitType(before, "3B", 13, ...CLEAN)).toBe("g2_no_error");
    expect(hitType(before.defend({ infield_depth: "corners_in" }), "3B", 13, ...CLEAN)).toBe("g3_no_error");
    expect(hitType(before.defend({ infield_depth: "corners_in" }), "SS", 13, ...CLEAN)).toBe("g2_no_error");
  });

  test("a # is a single past a man who is playing in or holding a runner", () => {
    const held = (bases, base, bats) =>
      given(`top 4, 2 out, ${bases}`, { everyone: { bats } }).defend({ hold_runners: [base] });
    const through = (before) =>
      ["1B", "2B", "3B", "SS"].filter((position) => hitType(before, position, 7, ...CLEAN) === "si2_no_error");
    expect(through(given("top 4, 2 out, 1--"))).toEqual([]);
    expect(through(held("1--", 1, "R"))).toEqual(["1B", "2B"]);
    expect(through(held("1--", 1, "L"))).toEqual(["1B", "SS"]);
    expect(through(held("-2-", 2, "R"))).toEqual(["2B"]);
    expect(through(held("--3", 3, "R"))).toEqual(["3B"]);
    expect(through(given("top 4, 2 out, --3").defend({ infield_depth: "corners_in" }))).toEqual(["1B", "3B"]);
  });

  test("SPD is a single on a d20 up to the batter's running", () => {
    expect([12, 13].map((d20) => hitType(given("top 4, 0 out, ---"), "C", 3, ...CLEAN, d20))).toEqual([
      "si1_no_error",
      "g3_no_error",
    ]);
  });

  test("out of position he has range 5 and the worst error rating", () => {
    const after = check(
      given("top 4, 0 out, ---", { players: { h7: { fielding: { "1B": { range: 1, error: 0 } } } } }),
      "CF",
      20,
      ...CLEAN,
    );
    expect(after.lastPlay.trail.filter(({ step }) => step === "chart").map(({ keys }) => keys)).toEqual([
      ["outfield", 20, 5],
      ["CF", 25, 10],
    ]);
  });

  test("the trail gives each step", () => {
    const after = check(given("top 4, 0 out, 1--").defend({ hold_runners: [1] }), "2B", 7, ...CLEAN);
    expect(explain(after.state, after.lastPlay)).toEqual([
      "Visitors entered X-check (2B).",
      "Range chart (infield), d20 7, range 3: G3#.",
      "Holding a runner: G3# becomes SI2.",
      "Error chart (2B), rating 0, 3d6 10: no error.",
      "SI2 with no error, in bases: batter 1, runners 2.",
    ]);
  });
});

test.each([
  // outs and bases, position, result, play
  ["0 out, 1--", "SS", "G1_E1", "error 1-2 B-1"],
  ["0 out, 12-", "SS", "G2_E2", "error 2-H 1-3 B-2"],
  ["2 out, 1--", "CF", "F2_E3", "error 1-H B-3"],
  ["0 out, 1--", "SS", "SI1_E1", "single 1-3 B-2"],
  ["0 out, 1--", "LF", "DO2", "double 1-3 B-2"],
  ["0 out, 1--", "LF", "DO3_E2", "double 1-H B-H"],
  ["0 out, 1-3", "RF", "F1", "air_out 3-H 1-2 Bx1"],
  ["0 out, 1-3", "RF", "F3", "air_out Bx1"],
  ["0 out, 1--", "C", "PO", "air_out Bx1"],
  ["0 out, 1--", "C", "PO_E1", "error 1-2 B-1"],
  ["0 out, 1--", "C", "PO_E2", "error 1-H B-2"],
  ["0 out, ---", "C", "FO", "air_out Bx1"],
  ["0 out, 1--", "C", "FO_E1", "foul_error"],
  // Rare plays
  ["0 out, 1-3", "SS", "G1_RP", "ground_out 1x2 Bx1"],
  ["0 out, -2-", "SS", "G1_RP", "ground_out Bx1"],
  ["0 out, 1-3", "SS", "G2_RP", "ground_out 1-2 Bx1"],
  ["0 out, 1-3", "SS", "G3_RP", "ground_out 3-H 1-2 Bx1"],
  ["0 out, 12-", "CF", "F1_RP", "air_out 2-H 1-3 Bx1"],
  ["0 out, 1-3", "CF", "F2_RP", "air_out 3x3 Bx1"],
  ["0 out, 12-", "CF", "F3_RP", "air_out 2x2 Bx1"],
  ["0 out, 1-3", "SS", "SI1_RP", "single 1x2 B-1"],
  ["0 out, -2-", "SS", "SI2_RP", "single 2-H Bx1"],
  ["0 out, ---", "CF", "DO2_RP", "double Bx2"],
  ["0 out, ---", "CF", "DO3_RP", "ground_out Bx1"],
  ["0 out, 1--", "CF", "TR3_RP", "homerun 1-H B-H"],
  ["0 out, 1--", "C", "PO_RP", "single 1-2 B-1"],
  ["0 out, 1-3", "C", "FO_RP", "interference 1-2 B-1"],
  // Rare plays that the situation does not allow
  ["2 out, 1--", "SS", "G1_RP", "ground_out Bx1"],
  ["2 out, --3", "CF", "F2_RP", "air_out Bx1"],
  ["0 out, 1--", "CF", "F2_RP", "air_out Bx1"],
  ["0 out, -2-", "SS", "SI1_RP", "single 2-3 B-1"],
  ["0 out, 1--", "CF", "DO3_RP", "double 1-H B-2"],
])("%s: %s, %s", (situation, position, result, scored) => {
  expect(given(`top 4, ${situation}`, ASSISTED).xCheck(position, result).scored).toBe(scored);
});

test("an error records where each man would have been", () => {
  expect(given("top 4, 0 out, 1-3", ASSISTED).xCheck("CF", "F2_E1").lastPlay).toMatchObject({
    errors: ["CF"],
    moves: [
      { from: 3, to: 4 },
      { from: 1, to: 2, cause: "error", error_from: 1 },
      { from: 0, to: 1, cause: "error", error_from: "out" },
    ],
  });
});

test("FO with a man on is a passed-ball check, and the batter rolls again", () => {
  const before = given("top 4, 0 out, 1--", ASSISTED);
  expect(before.dice(2).xCheck("C", "FO").scored).toBe("passed_ball 1-2");
  const again = before.dice(3).xCheck("C", "FO");
  expect(again.question.kind).toBe("outcome");
  expect(again.state.pending.rolls.filter(({ kind }) => kind === "plate")).toHaveLength(2);
});

test("nothing follows a hit that wins the game", () => {
  expect(given("bottom 9, 2 out, --3", ASSISTED).xCheck("SS", "SI2_RP").scored).toBe("single 3-H B-1");
});

describe("the three ways to play one", () => {
  const rolled = (options) =>
    given("top 4, 0 out, ---", options)
      .dice(13, ...CLEAN)
      .play("x_check", "SS");
  const override = { type: "confirm_x_check_result", accepted: false, override_outcome: "SI2_E1" };

  test("the defence confirms the chart's result, or overrides it on the record", () => {
    const asked = rolled({ rules: { x_checks: "confirmed" } });
    expect(asked.refusal("away", asked.prompt.suggested).code).toBe("not_your_turn");
    expect(asked.send("home", asked.prompt.suggested).lastPlay).not.toHaveProperty("override");
    expect(asked.send("home", override).lastPlay).toMatchObject({
      hit_type: "si2_plus_error_1",
      override: { by: "home", replaced: "G2", chosen: "SI2_E1" },
    });
    expect(asked.refusal("home", { type: "confirm_x_check_result", accepted: false }).message).toMatch(
      /override_outcome/,
    );
  });

  test("in a ranked game an override needs consent", () => {
    const asked = rolled({ rules: { x_checks: "confirmed" }, game_mode: "ranked" }).send("home", override);
    expect(asked.question).toMatchObject({ kind: "allow_override", side: "away" });
    expect(asked.choose("allow").lastPlay.hit_type).toBe("si2_plus_error_1");
    expect(asked.choose("refuse").lastPlay.hit_type).toBe("g2_no_error");
  });

  test("assisted, the chart's row and result are shown", () => {
    expect(rolled(ASSISTED).question).toMatchObject({
      kind: "x_check_result",
      charted: "G2",
      range_row: ["G1", "G1", "G2", "G3", "G3"],
    });
  });

  test("without ratings either manager picks from what is possible there", () => {
    const asked = rolled({ unrated: true });
    expect(asked.prompt.suggested).toBeNull();
    expect(asked.refusal("away", { type: "submit_x_check_manual", result: "F1" }).code).toBe("illegal_outcome");
    expect(asked.send("away", { type: "submit_x_check_manual", result: "g3#_no" }).lastPlay.hit_type).toBe(
      "g3_no_error",
    );
  });
});
