import { describe, expect, test } from "vitest";
import { boxOf, from, outs } from "./scorebook.support.ts";

const ERROR = "error ground SS B-1/out E6";

describe("runs and earned runs", () => {
  test.each([
    ["a man who reached on an error is unearned", `${ERROR}, HR 1-H B-H`, [2, 1]],
    ["nothing is earned after what should have been the third out", `K, K, ${ERROR}, HR 1-H B-H, HR B-H`, [3, 0]],
    ["a batter who forces such a man takes his place", `${ERROR}, fielders_choice 1x2 B-1, HR 1-H B-H`, [2, 1]],
    ["and that is a second out", `${ERROR}, fielders_choice 1x2 B-1, K, HR 1-H B-H`, [2, 0]],
    ["a man is not out twice", `${ERROR}, caught_stealing 1x2:steal, K, HR B-H`, [1, 1]],
    ["a wild pitch is the pitcher's own fault", "triple B-3, wild_pitch 3-H, K, K, K", [1, 1]],
    ["a passed ball is not", "triple B-3, passed_ball 3-H, K, K, K", [1, 0]],
    ["unless he would have scored anyway", "triple B-3, passed_ball 3-H, single B-1", [1, 1]],
    ["as on a fly to the outfield", "triple B-3, passed_ball 3-H, F", [1, 1]],
    ["or a grounder up the middle", "triple B-3, passed_ball 3-H, G", [1, 1]],
    ["or a balk", "triple B-3, passed_ball 3-H, walk B-1, balk 1-2", [1, 1]],
    ["but not on a grounder to third", "triple B-3, passed_ball 3-H, ground_out 3B Bx1, K, K", [1, 0]],
    ["nor on a fly with two outs", "triple B-3, passed_ball 3-H, K, K, F", [1, 0]],
    ["a strikeout that got away is an out", "K, K, strikeout B-1:passed_ball, HR 1-H B-H", [2, 0]],
    ["but not if the pitch was wild", "K, K, strikeout B-1:wild_pitch, HR 1-H B-H", [2, 2]],
    ["a base taken on an error is given back", "single B-2/1 E8, single 2-H B-1, K, K, K", [1, 0]],
    ["with two outs he scores from second on a single", "K, K, double B-3/2 E8, single line LF 3-H B-1", [1, 1]],
    ["a dropped foul makes the batter's run unearned", "foul_error E2, HR B-H, HR B-H", [2, 1]],
    ["and counts as one out", "foul_error E2, foul_error E2, K, K, HR B-H", [1, 1]],
    ["interference is unearned, but costs no out", "K, K, interference B-1 E2, HR 1-H B-H", [2, 1]],
    [
      "a walk does not force a man whom only an error put in front",
      `triple B-3, ${ERROR}, walk 1-2 B-1, walk 3-H 2-3 1-2 B-1, K, K`,
      [1, 0],
    ],
    [
      "a misplayed fielder's choice is a missed out",
      "K, K, single B-1, fielders_choice 1-3/2 B-1 E6, HR 3-H 1-H B-H",
      [3, 0],
    ],
    ["so is a muffed tag on a steal", "K, K, walk B-1, caught_stealing 1-2:steal/out E4, single 2-H B-1", [1, 0]],
    [
      "a run that beats a tag for the third out is earned",
      `${ERROR}, triple 1-H B-3, walk B-1, air_out fly CF 3-H 1x2 Bx1`,
      [2, 1],
    ],
    ["an error with no base given is worth one", "single B-2:error E8, single 2-H B-1, K, K, K", [1, 0]],
    [
      "a steal is taken from where he would have been",
      "single B-2/1 E8, stolen_base 2-3:steal, double 3-H B-2",
      [1, 1],
    ],
  ])("%s", (_, text, [r, er]) => {
    expect(boxOf(from("top 1, 0 out, ---", text)).pitching.hp).toMatchObject({ r, er });
  });
});

test("the extra-inning runner costs no out, and passes his standing to a batter who erases him", () => {
  const extras = (text) =>
    boxOf(from("top 10, 0 out, ---", text, { rules: { extra_inning_runner: true } })).pitching.hp;
  expect(extras("K, K, HR 2-H B-H")).toMatchObject({ r: 2, er: 1 });
  expect(extras("fielders_choice 2x3 B-1, HR 1-H B-H")).toMatchObject({ r: 2, er: 1 });
});

test("a correction replaces a pitcher's total, and the later of two stands", () => {
  const over = from("top 9, 2 out, ---", `${ERROR}, HR 1-H B-H, ${outs(4)}`);
  const correct = (game, value) =>
    game.send("home", { type: "correct_scoring", judgement: "earned_runs", player: "hp", value });
  expect(boxOf(over).pitching.hp.er).toBe(0);
  expect(boxOf(correct(over, 2)).pitching.hp.er).toBe(2);
  expect(boxOf(correct(correct(over, 2), 1)).pitching.hp).toMatchObject({ r: 2, er: 1 });
});
