import { describe, expect, test } from "vitest";
import { actionFor, setDefense } from "../../game/commands/pitch.ts";
import { given } from "../../game/scorecard.support.ts";
import { DIFFICULTIES } from "../../game/state.ts";
import { playGame } from "../../game/whole-game.support.ts";
import { Review } from "../../protocol/review.ts";
import { FEEBLE, ORDINARY, SLUGGER } from "../cards.support.ts";
import { advise } from "../computer.ts";
import { STANDARD_MODEL, winProbability } from "../win-probability.ts";
import { judgeLineup } from "./judge-men.ts";
import { judgeCall, judgeChoice, judgeDefense } from "./judge.ts";
import { reviewGame } from "./review.ts";

const reviewOf = ({ state, log }) => reviewGame(state.setup, log);
const resigned = (game, side = "away") => reviewOf(game.send(side, { type: "resign" }));
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const lastCall = (review, side) => review.sides[side].notable.at(-1);

describe("decisions", () => {
  test("walking in the winning run is a blunder that costs all that was left", () => {
    const before = given("bottom 9, 2 out, 123", { bullpen: 0 });
    const review = reviewOf(before.send("away", { type: "intentional_walk" }));
    expect(lastCall(review, "away")).toMatchObject({
      area: "positioning",
      chosen: expect.stringMatching(/^Walk /),
      verdict: "blunder",
    });
    expect(lastCall(review, "away").cost).toBeCloseTo(1 - winProbability(STANDARD_MODEL, before.state), 1);
    // No dice were rolled for it.
    expect(review.rolls.map(({ play }) => play)).not.toContain(before.state.plays + 1);
  });

  test("a call is judged by its odds, however the dice fell", () => {
    const sent = (d20) => {
      const single = given("top 8, 0 out, -2-", { everyone: { running: 6 } }).play("single_uncapped", "CF");
      return resigned(single.choose("send", "throw").dice(d20).choose("hold"));
    };
    const [safe, out] = [sent(1), sent(20)];
    expect([safe.sides.away.score, out.sides.away.score]).toEqual([1, 0]);
    const running = ({ sides }) => sides.away.notable.find(({ area }) => area === "running");
    expect(running(safe)).toMatchObject({ chosen: "Send A4 home", best: "Hold A4", verdict: "blunder" });
    expect(running(out)).toEqual(running(safe));
    expect(safe.sides.away.batting_luck.wins).toBeGreaterThan(out.sides.away.batting_luck.wins + 0.2);
  });

  test("a pinch hitter who was passed up costs what he gains when he is sent up", () => {
    const players = { ...ORDINARY, h9: { batting: FEEBLE }, hb1: { batting: SLUGGER } };
    const before = given("bottom 9, 2 out, ---", { score: [1, 0], players }).ready;
    const passed = reviewOf(before.play("strikeout"));
    const made = reviewOf(before.send("home", { type: "request_pinch_hitter", player: "hb1" }).play("strikeout"));
    expect(lastCall(passed, "home")).toMatchObject({ chosen: "Let H9 bat", best: "Pinch-hit HB1 for H9" });
    expect(lastCall(made, "home")).toMatchObject({ chosen: "Pinch-hit HB1 for H9", verdict: "best", cost: 0 });
    expect(lastCall(made, "home").gain).toBe(lastCall(passed, "home").cost);
    expect(passed.sides.home.notable[0]).toMatchObject({
      play: 0,
      area: "lineup",
      best: expect.stringMatching(/^Start HB1/),
    });
  });
});

describe("the story", () => {
  test("a walk-off from far behind is the turning point, and the title", () => {
    const review = reviewOf(given("bottom 9, 2 out, 1--", { score: [1, 0] }).play("homerun"));
    expect(review.title).toMatch(/^Hosts come back from [3-5]% to beat Visitors, 2–1$/);
    expect(review.summary).toMatch(/^It turned in the bottom of the 9th: H\d hits a two-run homer.* The dice gave/);
    expect(review.turning_points[0]).toEqual({
      play: review.curve.length,
      side: "home",
      worth: expect.closeTo(0.9, 1),
    });
  });

  test("a resignation is no part of the dice", () => {
    const game = given("top 5, 0 out, ---", { score: [3, 0] });
    const review = resigned(game);
    expect(review.title).toBe("Hosts beat Visitors, who resigned in the 5th");
    expect(review.account.resignation).toBeCloseTo(1 - winProbability(STANDARD_MODEL, game.state), 3);
    expect(review.account.dice).toBeLessThan(0);
  });

  test("a game that is not over, or never began, has none", () => {
    expect(reviewOf(given("top 5, 0 out, ---"))).toBeNull();
    expect(resigned(given("top 1, 0 out, ---"))).toBeNull();
  });
});

test.each([
  [1, { rules: { dh: false, injuries: true } }],
  [2, { rules: { x_checks: "confirmed" }, game_mode: "ranked" }],
  [3, { resolution: "manual" }],
  [4, { resolution: "manual", change: ({ id, name, positions }) => ({ id, name, positions }) }],
])("a game of random choices and takebacks is reviewed in full: seed %i, %j", (seed, options) => {
  const { setup, log, state } = playGame(seed, { choose: "random", ...options });
  const review = Review.parse(reviewGame(setup, log));
  expect(review.curve).toHaveLength(state.plays);
  expect(review.curve.at(-1).home).toBe(Number(state.winner === "home"));
  expect(sum(Object.values(review.account), (part) => part)).toBeCloseTo(0.5, 3);
  expect(review.sides.away.cost).toBeGreaterThan(0);
  for (const { cost } of [...review.sides.away.notable, ...review.sides.home.notable])
    expect(cost).toBeGreaterThanOrEqual(0);
});

// Each is asked about the same moments, since what a game can cost depends far more on how close it is.
test("in lineups, calls, defences and running, each level gives less away than the one below", () => {
  const judged = (state, side, command) => {
    if (command.type === "submit_lineup") return judgeLineup(state, side, command.lineup);
    if (command.type === "submit_choice") return judgeChoice(state, state.pending, command.choice);
    if (command.type === "intentional_walk") return judgeDefense(state, null);
    if (command.type === "submit_defensive_decision") return judgeDefense(state, setDefense(state, command)[0].defense);
    return judgeCall(state, actionFor(state, command)).judged;
  };
  const costs = [0, 0, 0, 0];
  const choose = (asked, state, side) => {
    const commands = [asked.suggested, ...DIFFICULTIES.map((level) => advise(state, side, level).command)];
    if (commands.some(({ type }) => type === "substitute" || type === "request_pitching_change"))
      return asked.suggested;
    commands.forEach((command, level) => {
      const decision = judged(state, side, command);
      if (decision) costs[level] += decision.best.value - decision.chosen.value;
    });
    return asked.suggested;
  };
  for (let seed = 0; seed < 6; seed++) playGame(seed, { choose });
  for (const level of [1, 2, 3]) expect(costs[level]).toBeLessThan(costs[level - 1]);
  expect(costs[3]).toBeLessThan(costs[0] / 50);
});
