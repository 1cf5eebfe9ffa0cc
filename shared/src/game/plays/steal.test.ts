import { describe, expect, test } from "vitest";
import { parseSteal } from "../../cards/steal.ts";
import { given } from "../scorecard.support.ts";

/** Everyone steals 2-6/11 (17-13) unless a test says otherwise. */
const [LEAD, NO_LEAD, CAUGHT_LEANING, BEST_JUMP] = [
  [10, 2, 2],
  [10, 4, 4],
  [10, 5, 6],
  [10, 1, 1],
];
const go = (before, bases, ...dice) => before.dice(...dice).call({ steal_attempts: bases });
const battery = (arm, hold) => ({ players: { h1: { fielding: { C: { arm, overthrow: 4 } } }, hp: { hold } } });
const number = (before) => before.ready.prompt.options.find(({ odds }) => odds).odds.safe_up_to;
const onFirst = given("top 4, 0 out, 1--");

test("with the lead he goes on his first number", () => {
  expect(go(onFirst, [2], ...LEAD, 17).scored).toBe("stolen_base 1-2");
  expect(go(onFirst, [2], ...LEAD, 18).scored).toBe("caught_stealing 1x2");
});

test("without it he may go on the second number, or stay, and has no second jump for that batter", () => {
  const asked = go(onFirst, [2], ...NO_LEAD);
  expect(asked.prompt.options[0].odds.safe_up_to).toBe(13);
  expect(asked.dice(14).choose("send").scored).toBe("caught_stealing 1x2");
  const stayed = asked.choose("hold");
  expect(stayed.refusal("away", { type: "submit_offensive_decision", steal_attempts: [2] }).message).toMatch(
    /one jump/,
  );
  expect(go(stayed.play("strikeout"), [2], ...LEAD, 5)).toBeAt("top 4, 1 out, -2-");
});

test("he is picked off on his own totals", () => {
  expect(go(onFirst, [2], ...CAUGHT_LEANING).scored).toBe("pickoff 1x1");
});

test("a d20 of 1 is a pickoff check on 10 - hold, and 2 a balk check", () => {
  const before = given("top 4, 0 out, 1--", battery(0, -2));
  expect(go(before, [2], 1, 2, 2, 12).scored).toBe("pickoff 1x1");
  expect(go(before, [2], 1, 2, 2, 13, 5).scored).toBe("stolen_base 1-2");
  expect(go(before, [2], 2, 2, 2, 2).scored).toBe("balk 1-2");
  expect(go(before, [2], 2, 2, 2, 3, 5).scored).toBe("stolen_base 1-2");
});

test("a star gives the lead without a roll, unless he is held", () => {
  const before = given("top 4, 0 out, 1--", { everyone: { steal: parseSteal("*2/- (17-13)") } });
  expect(go(before, [2], 9).lastPlay.rolls.map(({ kind }) => kind)).toEqual(["steal"]);
  expect(go(before.defend({ hold_runners: [1] }), [2], ...NO_LEAD).prompt.options[0].odds.safe_up_to).toBe(9);
});

test("arm and hold count between -5 and +5, a held runner loses 2, and 19 is the most", () => {
  expect(number(given("top 4, 0 out, 1--", battery(-1, -2)))).toBe(14);
  expect(number(given("top 4, 0 out, 1--", battery(-4, -6)))).toBe(12);
  expect(number(given("top 4, 0 out, 1--", battery(3, 9)))).toBe(19);
  expect(number(onFirst.defend({ hold_runners: [1] }))).toBe(15);
});

test("third needs the lead and uses the second number", () => {
  const before = given("top 4, 0 out, -2-");
  expect([13, 14].map((d20) => go(before, [3], ...LEAD, d20).scored)).toEqual([
    "stolen_base 2-3",
    "caught_stealing 2x3",
  ]);
  expect(go(before, [3], ...NO_LEAD).events.map(({ type }) => type)).toEqual(["no_play"]);
});

test("home needs a jump of 2 and uses the second number - 9, unadjusted", () => {
  const before = given("top 4, 0 out, --3", battery(-3, -2));
  expect([4, 5].map((d20) => go(before, [4], ...BEST_JUMP, d20).scored)).toEqual([
    "stolen_base 3-H",
    "caught_stealing 3xH",
  ]);
  expect(go(before, [4], ...LEAD)).toBeAt("top 4, 0 out, --3");
});

describe("a double steal", () => {
  const asked = go(given("top 4, 0 out, 12-"), [2, 3], ...LEAD);

  test("the defence picks its man, and the other is safe", () => {
    expect(asked.prompt.options.map(({ odds }) => odds.safe_up_to)).toEqual([13, 17]);
    expect(asked.dice(14).choose("lead").scored).toBe("caught_stealing 2x3 1-2");
    expect(asked.dice(14).choose("trail").scored).toBe("stolen_base 2-3 1-2");
  });

  test("when one is caught the other has no stolen base", () => {
    expect(
      asked
        .dice(18)
        .choose("trail")
        .lastPlay.moves.map(({ cause }) => cause),
    ).toEqual(["throw", "steal"]);
  });

  test("no run scores when the other runner is the third out", () => {
    expect(
      go(given("top 4, 2 out, 1-3"), [2, 4], ...BEST_JUMP)
        .dice(20)
        .choose("trail").state.score.away,
    ).toBe(0);
  });
});

test("safe on 1-3, a d20 up to the catcher's overthrow is an error and one more base", () => {
  const after = go(given("top 4, 0 out, 1-3"), [2], ...LEAD, 3, 4);
  expect([after.scored, after.lastPlay.errors]).toEqual(["stolen_base 3-H 1-3", ["C"]]);
  expect(go(onFirst, [2], ...LEAD, 3, 5).scored).toBe("stolen_base 1-2");
  expect(go(onFirst, [2], ...LEAD, 4, 1).scored).toBe("stolen_base 1-2");
});

test.each([
  ["1--", [3], /Nobody is on second/],
  ["12-", [2], /Send him too/],
])("with the bases %s, stealing %j is refused", (bases, steal_attempts, message) => {
  expect(
    given(`top 4, 0 out, ${bases}`).ready.refusal("away", { type: "submit_offensive_decision", steal_attempts })
      .message,
  ).toMatch(message);
});

test("a runner with no rating is offered no steal, and is not held by default", () => {
  const before = given("top 4, 0 out, 1--", { everyone: { steal: parseSteal("-/- (---)") } });
  expect(before.prompt.suggested.hold_runners).toEqual([]);
  expect(onFirst.prompt.suggested.hold_runners).toEqual([1]);
  expect(before.ready.prompt.options.map(({ label }) => label)).toEqual(["Swing away", "Bunt", "Hit and run"]);
});
