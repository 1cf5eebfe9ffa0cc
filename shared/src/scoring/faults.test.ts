import { describe, expect, test } from "vitest";
import { batterUp, pitcherOf } from "../game/club.ts";
import { given, lineupOf } from "../game/scorecard.support.ts";
import { describeEvent } from "./describe.ts";
import { play } from "./notation.support.ts";
import { boxOf, from, outs, write } from "./scorebook.support.ts";

describe("a walk-off", () => {
  const downOne = given("bottom 9, 0 out, 123", { score: [1, 0] });
  const batter = batterUp(downOne.state);

  test.each([
    ["read from the card", downOne.play("triple")],
    ["recorded", write(downOne, "triple 3-H 2-H 1-H B-3")],
  ])("triple with the bases loaded, down one, scores two and is a double: %s", (_, after) => {
    expect(after.state).toMatchObject({ status: "completed", score: { away: 1, home: 2 } });
    expect(boxOf(after).batting[batter]).toMatchObject({ h: 1, "2b": 1, "3b": 0, rbi: 2 });
  });

  test("home run scores all four", () => {
    const box = boxOf(downOne.play("homerun"));
    expect(box.totals.home).toMatchObject({ r: 4, lob: 0 });
    expect(box.batting[batter]).toMatchObject({ hr: 1, rbi: 4 });
  });

  test("leaves the other runners on base, not out", () => {
    const box = boxOf(given("bottom 9, 1 out, 123").play("single_2", "CF"));
    expect(box.totals.home).toMatchObject({ r: 1, lob: 3 });
    expect(box.pitching.ap.outs).toBe(25);
  });

  test.each([
    ["balk", { bk: 1, wp: 0 }],
    ["wild_pitch", { bk: 0, wp: 1 }],
  ])("%s ends the game in the middle of the at-bat", (outcome, line) => {
    const before = given("bottom 9, 2 out, --3");
    const after = before.play(outcome);
    const up = batterUp(before.state);
    expect(after.events.at(-1)).toMatchObject({ type: "game_ended", winner: "home" });
    expect(boxOf(after).batting[up]).toEqual(boxOf(before).batting[up]);
    expect(boxOf(after)).toMatchObject({ loss: "ap", pitching: { ap: { ...line, r: 1, er: 1 } } });
  });
});

describe("with a man on third, no run scores or is told when the third out is", () => {
  test.each([
    ["a force", "top 4, 2 out, 1-3", "groundball_b"],
    ["the batter before first", "top 4, 2 out, --3", "groundball_c"],
    ["the end of a double play", "top 4, 1 out, 1-3", "groundball_a"],
    ["a fly ball", "top 4, 2 out, --3", "flyout_a"],
  ])("%s", (_, situation, outcome) => {
    const before = given(situation);
    const after = before.play(outcome, outcome === "flyout_a" ? "CF" : "SS");
    expect(after).toBeAt("bottom 4, 0 out, ---");
    expect(boxOf(after).totals.away.r).toBe(0);
    expect(describeEvent(before.state, after.lastPlay)).not.toMatch(/score|sacrifice/);
  });

  test.each(["fielders_choice 3-H 1x2 B-1", "ground_out 3-H 1-2 Bx1"])("recorded as %s", (text) => {
    const refusal = given("top 4, 2 out, 1-3").refusal("away", { type: "record_play", ...play(text) });
    expect(refusal.message).toMatch(/No run scores/);
  });
});

describe("who leads off after a third out on the bases", () => {
  test("the next batter, after a strikeout and a caught stealing", () => {
    const after = from("top 1, 1 out, 1--", `strikeout 1x2:steal Bx1, ${outs(3)}`);
    expect(batterUp(after.state)).toBe("a4");
    expect(boxOf(after).batting).toMatchObject({ a2: { cs: 1 }, a3: { pa: 1, so: 1 } });
  });

  test("the same batter, after a caught stealing alone", () => {
    const after = from("top 1, 2 out, 1--", `caught_stealing 1x2:steal, ${outs(3)}`);
    expect(batterUp(after.state)).toBe("a4");
    expect(boxOf(after).batting).toMatchObject({ a3: { cs: 1 }, a4: { pa: 0 } });
  });
});

test("after a two-out error and a new pitcher, the batter's home run is earned for the reliever", () => {
  const { pitching } = boxOf(from("top 4, 2 out, ---", "error ground SS B-1/out E6, hr1 P, HR 1-H B-H"));
  expect(pitching).toMatchObject({ hp: { r: 1, er: 0 }, hr1: { r: 1, er: 1 } });
});

test("an inherited runner who ties the game is the old pitcher's run and the new one's blown save", () => {
  const box = boxOf(from("top 8, 1 out, -2-", "hr1 P, single 2-H B-1", { score: [0, 1] }));
  expect(box.pitching).toMatchObject({ hp: { r: 1, er: 1, bs: 0 }, hr1: { r: 0, ir: 1, irs: 1, bs: 1 } });
  expect(box.blown_saves).toEqual(["hr1"]);
});

describe("the DH", () => {
  test("takes the field, so the pitcher bats", () => {
    const switched = given("top 2, 0 out, ---").substitute("home", ["h9", 9, "2B"], ["hp", 3, "P"]);
    const after = write(switched, `${outs(3)}, ${outs(3)}, ${outs(3)}, ${outs(3)}, ${outs(3)}, K, K, single B-1`);
    const box = boxOf(after);
    expect(after.state.clubs.home.dh).toBe(false);
    expect(box.batting.hp).toMatchObject({ pa: 1, h: 1 });
    expect(box.batting_order.home.filter(({ order }) => order === 3 || order === 9)).toMatchObject([
      { player: "h3", positions: ["2B"] },
      { player: "hp", positions: ["P"], starter: false },
      { player: "h9", positions: ["DH", "2B"] },
    ]);
  });

  test("who is also the starter leaves the mound and goes on batting", () => {
    const home = lineupOf("home").map((entry) => (entry.position === "DH" ? { ...entry, player: "hp" } : entry));
    const relieved = from("top 3, 0 out, ---", "hr1 P", { lineups: { home } });
    expect(pitcherOf(relieved.state)).toBe("hr1");
    const box = boxOf(write(relieved, `${outs(5)}, HR B-H`));
    expect(box.batting.hp).toMatchObject({ pa: 1, hr: 1 });
    expect(box.pitching).toMatchObject({ hp: { outs: 6 }, hr1: { outs: 3 } });
    expect(box.batting.hr1).toBeUndefined();
  });
});

test("the extra-inning runner gets his run, and it is unearned", () => {
  const before = given("top 10, 0 out, ---", { rules: { extra_inning_runner: true } });
  expect(before.state.bases).toEqual([null, "a9", null]);
  const box = boxOf(write(before, "HR 2-H B-H"));
  expect(box.batting).toMatchObject({ a9: { r: 1, pa: 3 }, a1: { r: 1, rbi: 2 } });
  expect(box.pitching.hp).toMatchObject({ r: 2, er: 1 });
});

test("a pinch runner who is picked off does not score on the home run that follows", () => {
  const box = boxOf(from("top 1, 0 out, 1--", "ab1 PR 1, pickoff 1x1:pickoff, HR B-H"));
  expect(box.totals.away.r).toBe(1);
  expect(box.batting).toMatchObject({ a1: { r: 0 }, ab1: { r: 0, cs: 0 }, a2: { r: 1, rbi: 1 } });
});

test("four men who use one batting slot are all in the box score", () => {
  const box = boxOf(from("top 1, 0 out, ---", "ab1 PH 1, single B-1, ab2 PR 1, HR 1-H B-H, K, K, K, ab3 C 1, K"));
  expect(box.batting_order.away.filter(({ order }) => order === 1)).toEqual([
    { player: "a1", order: 1, starter: true, positions: ["C"] },
    { player: "ab1", order: 1, starter: false, positions: ["PH"] },
    { player: "ab2", order: 1, starter: false, positions: ["PR"] },
    { player: "ab3", order: 1, starter: false, positions: ["C"] },
  ]);
  expect(box.batting).toMatchObject({ a1: { pa: 0 }, ab1: { h: 1, r: 0 }, ab2: { pa: 0, r: 1 }, ab3: { pa: 0 } });
});
