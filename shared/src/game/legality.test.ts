import { describe, expect, test } from "vitest";
import { play } from "../scoring/notation.support.ts";
import { given } from "./scorecard.support.ts";

function refusal(situation, text, changes = {}) {
  const game = given(situation);
  return game.refusal(game.offense, { type: "record_play", ...play(text), ...changes })?.message ?? null;
}

describe("a recorded play is refused for", () => {
  test.each([
    ["two men on a base", "0 out, 1--", "single B-1", /Two men would stand on first/],
    ["passing", "0 out, 1--", "triple 1-2 B-3", /past the runner on first/],
    ["a fourth out", "2 out, 1--", "ground_out 1x2 Bx1", /4 outs/],
    ["a run on a force for the third out", "2 out, 1-3", "fielders_choice 3-H 1x2 B-1", /No run scores/],
    ["a run behind the third out", "2 out, -23", "double 3xH 2-H B-2", /No run scores/],
    ["a runner who is not there", "0 out, ---", "single 2-H B-1", /Nobody is on second/],
    ["two moves for one man", "0 out, 1--", "single 1-2 1-3 B-1", /two moves/],
    ["running backwards", "0 out, -2-", "other_advance 2-1", /cannot go back/],
    ["an error without a fielder", "0 out, ---", "error B-1", /Name the fielder/],
    ["a move on an error that nobody made", "0 out, ---", "single B-2/1", /Name the fielder/],
    ["a batter who moves on a steal", "0 out, 1--", "stolen_base 1-2 B-1", /stays up/],
    ["a wild pitch that moves nobody", "0 out, 1--", "wild_pitch", /needs a runner's move/],
    ["a runner who moves on a foul", "0 out, 1--", "foul_error 1-2 E2", /Nobody moves/],
    ["a steal on which he is out", "0 out, 1--", "stolen_base 1x2", /caught stealing/],
    ["a caught stealing on which he is safe", "0 out, 1--", "caught_stealing 1-2", /mark him out/],
    ["a balk that leaves a runner", "0 out, 1-3", "balk 3-H", /every runner/],
    ["a double that stops at first", "0 out, ---", "double B-1", /reaches second/],
    ["a home run that leaves a runner", "0 out, --3", "homerun B-H", /every runner score/],
    ["a ground out on which he is safe", "0 out, ---", "ground_out B-1", /out at first/],
    ["a fielder's choice with nobody on", "0 out, ---", "fielders_choice B-1", /needs a runner/],
    ["a sacrifice with two outs", "2 out, 1--", "sacrifice_bunt 1-2 Bx1", /no sacrifice/],
    ["reaching on a third strike with first occupied", "0 out, 1--", "strikeout 1-2 B-1", /batter is out/],
  ])("%s", (_, situation, text, message) => {
    expect(refusal(`top 1, ${situation}`, text)).toMatch(message);
  });

  test("a run on a double play whose outs are given in an order that ends on the batter", () => {
    const inOrder = (runner, batter) => ({
      moves: [
        { from: 3, to: 4, out: false },
        { from: 1, to: 2, out: true, out_order: runner },
        { from: 0, to: 1, out: true, out_order: batter },
      ],
    });
    expect(refusal("top 1, 1 out, 1-3", "G", inOrder(1, 2))).toMatch(/No run scores/);
    expect(refusal("top 1, 1 out, 1-3", "G", inOrder(2, 1))).toBeNull();
    expect(refusal("top 1, 1 out, 1-3", "G", inOrder(2, 2))).toMatch(/Number the outs/);
  });
});

describe("a recorded play may have", () => {
  test.each([
    ["a run that beats a tag for the third out", "top 1, 2 out, 12-", "single 2-H 1x3 B-1"],
    ["a run, and a man tagged after overrunning second on a hit", "top 1, 2 out, 12-", "single 2-H 1x2 B-1"],
    ["a run, and the batter tagged after rounding first on an error", "top 1, 2 out, --3", "error 3-H/3 Bx1/out E6"],
    ["a run before a man is doubled off", "top 1, 1 out, 1-3", "air_out 3-H 1x1 Bx1"],
    ["a steal followed by an out", "top 1, 0 out, 1--", "stolen_base 1x3:steal"],
    ["a walk-off double on which the batter stops at first", "bottom 9, 0 out, -2-", "double 2-H B-1"],
    ["a walk-off on which the other runners never moved", "bottom 9, 0 out, 123", "single 3-H B-1"],
    ["a walk-off balk that moves only the winner", "bottom 9, 0 out, 1-3", "balk 3-H"],
  ])("%s", (_, situation, text) => {
    expect(refusal(situation, text)).toBeNull();
  });
});
