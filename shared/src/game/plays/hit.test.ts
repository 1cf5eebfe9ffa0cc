import { describe, expect, test } from "vitest";
import { given } from "../scorecard.support.ts";

test.each([
  ["single_1", "single 3-H 2-3 1-2 B-1"],
  ["single_2", "single 3-H 2-H 1-3 B-1"],
  ["double_2", "double 3-H 2-H 1-3 B-2"],
  ["double_3", "double 3-H 2-H 1-H B-2"],
  ["triple", "triple 3-H 2-H 1-H B-3"],
  ["homerun", "homerun 3-H 2-H 1-H B-H"],
])("%s with the bases loaded", (outcome, scored) => {
  expect(given("top 4, 0 out, 123").play(outcome).scored).toBe(scored);
});

describe("the safe number on an uncapped hit", () => {
  const safeUpTo = (at) => at.prompt.options[0].odds.safe_up_to;

  test("running + arm, +1 if not held and -1 if held, +2 with two outs", () => {
    const options = { players: { h7: { fielding: { CF: { range: 2, arm: -2 } } } } };
    expect(safeUpTo(given("top 4, 0 out, -2-", options).play("single_uncapped", "CF"))).toBe(11);
    expect(
      safeUpTo(
        given("top 4, 0 out, -2-", options)
          .defend({ hold_runners: [2] })
          .play("single_uncapped", "CF"),
      ),
    ).toBe(9);
    expect(safeUpTo(given("top 4, 2 out, -2-", options).play("single_uncapped", "CF"))).toBe(13);
  });

  test("going to third, -2 from left and +2 from right", () => {
    expect(
      ["LF", "CF", "RF"].map((field) => safeUpTo(given("top 4, 0 out, 1--").play("single_uncapped", field))),
    ).toEqual([11, 13, 15]);
  });

  test("5 less for the trail runner", () => {
    expect(safeUpTo(given("top 4, 0 out, -2-").play("single_uncapped", "CF").choose("send", "throw"))).toBe(8);
  });

  test("never under 1 or over 19", () => {
    expect(safeUpTo(given("top 4, 2 out, 1--", { everyone: { running: 20 } }).play("single_uncapped", "RF"))).toBe(19);
    expect(
      safeUpTo(
        given("top 4, 0 out, 1--", { everyone: { running: 1 } })
          .defend({ hold_runners: [1] })
          .play("single_uncapped", "LF"),
      ),
    ).toBe(1);
  });
});

describe("who goes and who is played on", () => {
  const asked = given("top 4, 0 out, 12-").play("single_uncapped", "CF");

  test("the questions go to each side in turn", () => {
    const turns = [[], ["send"], ["send", "throw"], ["send", "throw", "send"]].map(
      (choices) => asked.choose(...choices).question,
    );
    expect(turns.map(({ kind, side }) => `${side} ${kind}`)).toEqual([
      "away send_lead_runner",
      "home throw_for_lead_runner",
      "away send_trail_runner",
      "home pick_runner",
    ]);
  });

  test.each([
    [["hold"], 1, "single 2-3 1-2 B-1"],
    [["send", "no_throw"], 20, "single 2-H 1-2 B-1"],
    [["send", "throw", "hold"], 20, "single 2xH 1-2 B-1"],
    [["send", "throw", "send", "lead"], 20, "single 2xH 1-3 B-1"],
    [["send", "throw", "send", "trail"], 9, "single 2-H 1x3 B-1"],
    [["send", "throw", "send", "trail"], 8, "single 2-H 1-3 B-1"],
  ])("%j and a d20 of %i", (choices, d20, scored) => {
    expect(asked.dice(d20).choose(...choices).scored).toBe(scored);
  });

  test("a batter who takes a base on the throw keeps his hit", () => {
    const after = given("top 4, 0 out, 1--")
      .play("double_uncapped", "CF")
      .dice(1)
      .choose("send", "throw", "send", "lead");
    expect(after.scored).toBe("double 1-H B-3");
    expect(after.lastPlay.moves[1].cause).toBe("throw");
  });

  test("the lead runner's run counts when the trail runner is the third out", () => {
    const after = given("top 4, 2 out, -2-")
      .play("single_uncapped", "CF")
      .dice(20)
      .choose("send", "throw", "send", "trail");
    expect([after.scored, after.state.score.away]).toEqual(["single 2-H Bx2", 1]);
  });

  test("nothing is asked when nobody can take more, or the game is won", () => {
    expect(given("top 4, 0 out, --3").play("single_uncapped").scored).toBe("single 3-H B-1");
    expect(given("bottom 9, 0 out, -23").play("single_uncapped").state.status).toBe("completed");
  });

  test("with the winning run going home the defence just throws", () => {
    expect(given("bottom 9, 0 out, -2-").play("single_uncapped", "LF").dice(2).choose("send").state.winner).toBe(
      "home",
    );
  });
});

test("the last safe number and the first out number at home are a plate block", () => {
  const asked = given("top 4, 0 out, -2-", { players: { h1: { fielding: { C: { range: 2 } } } } }).play(
    "single_uncapped",
    "CF",
  );
  const isSafe = (...dice) => asked.dice(...dice).choose("send", "throw", "hold").runs === 1;
  expect([isSafe(12, 20), isSafe(13, 6), isSafe(13, 7), isSafe(14, 6), isSafe(14, 7), isSafe(15, 1)]).toEqual([
    true,
    true,
    false,
    true,
    false,
    false,
  ]);
  expect(asked.prompt.options[0].odds).toMatchObject({ safe_up_to: 13, safe: 0.63, out: 0.37 });
});
