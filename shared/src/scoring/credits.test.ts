import { describe, expect, test } from "vitest";
import { batterUp } from "../game/club.ts";
import { given } from "../game/scorecard.support.ts";
import { boxOf, from, write } from "./scorebook.support.ts";

describe("the batter's line", () => {
  test.each([
    ["0 out, --3", "air_out fly CF 3-H Bx1", { ab: 0, sf: 1, rbi: 1 }],
    ["0 out, -2-", "air_out fly CF 2-3 Bx1", { ab: 1, sf: 0 }],
    ["0 out, -2-", "air_out line RF 2-H/3 Bx1 E6", { ab: 1, sf: 0, rbi: 0 }],
    ["1 out, --3", "error fly RF 3-H B-1/out E9", { ab: 0, sf: 1, rbi: 1 }],
    ["1 out, --3", "error line SS 3-H B-1/out E6", { ab: 1, sf: 0, rbi: 1 }],
    ["1 out, --3", "error ground SS 3-H/3 B-1/out E6", { ab: 1, rbi: 0 }],
    ["2 out, --3", "error fly RF 3-H B-1/out E9", { ab: 1, sf: 0, rbi: 0 }],
    ["0 out, 1--", "sacrifice_bunt P 1-2 Bx1", { ab: 0, sh: 1 }],
    ["0 out, --3", "sacrifice_bunt P 3-H B-1", { ab: 0, sh: 1, h: 0, rbi: 1 }],
    ["0 out, 1-3", "ground_out SS 3-H 1x2 Bx1", { ab: 1, gidp: 1, rbi: 0 }],
    ["0 out, 123", "fielders_choice ground 3B 3xH 2x3 1-2 B-1", { gidp: 1 }],
    ["0 out, -2-", "ground_out SS 2x3 Bx1", { gidp: 0 }],
    ["0 out, 1--", "air_out line SS 1x1 Bx1", { gidp: 0 }],
    ["0 out, 12-", "ground_out 3B 2x3 1x2 Bx1", { gidp: 0 }],
    ["1 out, 1-3", "fielders_choice ground SS 3-H 1x2 B-1", { ab: 1, h: 0, rbi: 1 }],
    ["0 out, 123", "walk 3-H 2-3 1-2 B-1", { ab: 0, bb: 1, rbi: 1 }],
    ["0 out, 123", "interference 3-H 2-3 1-2 B-1 E2", { pa: 1, ab: 0, rbi: 1 }],
    ["0 out, --3", "walk 3-H:wild_pitch B-1", { bb: 1, rbi: 0 }],
    ["0 out, ---", "intentional_walk B-1", { bb: 1, ibb: 1 }],
    ["0 out, --3", "strikeout 3-H:wild_pitch B-1:wild_pitch", { ab: 1, so: 1, rbi: 0 }],
    ["0 out, -23", "single 3-H 2-H/3 B-2/1 E8", { h: 1, "2b": 0, rbi: 1 }],
    ["0 out, -2-", "single 2-H:throw B-1", { rbi: 0 }],
    ["0 out, 1--", "triple 1-H B-H/3 E4", { "3b": 1, hr: 0, r: 1, rbi: 1 }],
    ["0 out, ---", "single Bx2", { h: 1 }],
    ["0 out, ---", "foul_error E2", { pa: 0 }],
  ])("%s: %s", (situation, text, line) => {
    const before = given(`top 1, ${situation}`);
    expect(boxOf(write(before, text)).batting[batterUp(before.state)]).toMatchObject(line);
  });
});

describe("the runner's line", () => {
  test.each([
    ["stolen_base 1-2:steal", { sb: 1, cs: 0 }],
    ["stolen_base 1-3:steal/2 E2", { sb: 1, cs: 0 }],
    ["stolen_base 1x3:steal/2 E2", { sb: 1, cs: 0 }],
    ["caught_stealing 1-2:steal/out E4", { sb: 0, cs: 1 }],
    ["strikeout 1-2:steal Bx1", { sb: 1 }],
    ["pickoff 1x1:pickoff", { sb: 0, cs: 0 }],
    ["indifference 1-2", { sb: 0 }],
  ])("%s", (text, line) => {
    expect(boxOf(from("top 1, 0 out, 1--", text)).batting.a1).toMatchObject(line);
  });

  test("nobody steals a base when his partner in a double steal is thrown out", () => {
    const sent = given("top 1, 0 out, 12-")
      .dice(10, 1, 2, 20)
      .call({ steal_attempts: [3, 2] });
    const after = sent.question ? sent.dice(20).choose(sent.question.suggested) : sent;
    const { a1, a2 } = boxOf(after).batting;
    expect([a1.cs + a2.cs, a1.sb + a2.sb]).toEqual([1, 0]);
  });
});

describe("who is charged with a run", () => {
  const runs = (text) => {
    const { hp, hr1 } = boxOf(from("top 1, 0 out, 1--", `hr1 P, ${text}`)).pitching;
    return [hp.r, hr1.r];
  };

  test.each([
    ["the pitcher who put him on", "HR 1-H B-H", [1, 1]],
    ["the old pitcher, for a batter who forced his runner", "fielders_choice 1x2 B-1, HR 1-H B-H", [1, 1]],
    ["nobody, for a runner who was caught stealing", "caught_stealing 1x2:steal, walk B-1, HR 1-H B-H", [0, 2]],
    ["nobody, for a runner who was thrown out on a hit", "single 1x3 B-1, HR 1-H B-H", [0, 2]],
    [
      "the old pitcher, for the man behind his forced runner",
      "walk 1-2 B-1, fielders_choice 2x3 1-2 B-1, single 2-H 1-2 B-1",
      [1, 0],
    ],
    [
      "the old pitcher, for the man whom a double play left on",
      "walk 1-2 B-1, ground_out 2x3 1-2 Bx1, single 2-H B-1",
      [1, 0],
    ],
    ["the old pitcher, for a pinch runner", "ab1 PR 1, triple 1-H B-3", [1, 0]],
  ])("%s", (_, text, charged) => {
    expect(runs(text)).toEqual(charged);
  });

  test("the pitcher who opens an extra inning, for its runner", () => {
    const game = from("top 10, 0 out, ---", "hr1 P, single 2-H B-1", { rules: { extra_inning_runner: true } });
    expect(boxOf(game).pitching).toMatchObject({ hp: { r: 0 }, hr1: { r: 1, er: 0, ir: 0 } });
  });
});

describe("fielding", () => {
  const fielding = (situation, text) => boxOf(from(`top 1, ${situation}`, text)).fielding;

  test("a 6-4-3 double play", () => {
    expect(fielding("0 out, 1--", "ground_out ground SS 1x2 Bx1")).toMatchObject({
      h5: { SS: { outs: 2, po: 0, a: 1, dp: 1 } },
      h3: { "2B": { po: 1, a: 1, dp: 1 } },
      h2: { "1B": { po: 1, a: 0, dp: 1 } },
      h7: { CF: { outs: 2, po: 0, dp: 0 } },
    });
  });

  test("the catcher has the strikeouts, the passed balls and the running game", () => {
    const { h1 } = fielding("0 out, 1--", "stolen_base 1-2:steal, passed_ball 2-3, caught_stealing 3xH:steal, K");
    expect(h1.C).toEqual({ outs: 2, po: 2, a: 0, e: 0, dp: 0, pb: 1, sb: 1, cs: 1 });
  });

  test("a man who changes position has a line at each, with his errors where he made them", () => {
    const switched = from("top 1, 0 out, ---", "G").substitute("home", ["h5", 5, "2B"], ["h3", 3, "SS"]);
    const { h5 } = boxOf(write(switched, "error 2B B-1/out E4")).fielding;
    expect(h5).toMatchObject({ SS: { outs: 1, a: 1, e: 0 }, "2B": { outs: 0, e: 1 } });
  });

  test("an out whose fielder was not entered is credited to nobody", () => {
    const lines = Object.values(fielding("0 out, ---", "ground_out Bx1")).flatMap(Object.values);
    expect(lines.map(({ po, a }) => po + a)).toEqual(Array(9).fill(0));
  });
});

test("runners count as left on base only when their half-inning is over", () => {
  const going = from("top 1, 2 out, 12-", "");
  expect(boxOf(going).totals.away.lob).toBe(0);
  expect(boxOf(write(going, "fielders_choice 2x3 1-2 B-1")).totals.away.lob).toBe(2);
});
