import { describe, expect, test } from "vitest";
import { parseSteal } from "../../cards/steal.ts";
import { given } from "../../game/scorecard.support.ts";
import { DIFFICULTIES } from "../../game/state.ts";
import { FEEBLE, SLUGGER } from "../cards.support.ts";
import { advise, computerTurn } from "../computer.ts";
import { NEUTRAL_STYLE } from "../style.ts";
import { at, move, seated, withBatters } from "../situations.support.ts";

const NO_RESERVES = { bench: 0, bullpen: 0 };
const FEEBLE_AT_BAT = { batting: FEEBLE, bunting: "A" };

describe("walks", () => {
  test("tie game, bases loaded, last of the ninth: the computer does not walk the batter", () => {
    for (const outs of [0, 1, 2]) {
      const game = withBatters(`bottom 9, ${outs} out, 123`, [{ batting: SLUGGER }, FEEBLE_AT_BAT], NO_RESERVES);
      for (const level of DIFFICULTIES) {
        const eager = { style: { ...NEUTRAL_STYLE, walk: 10 } };
        const { state } = seated(game, "away", level).send("away", { type: "set_orders", every_batter: true });
        expect(computerTurn(state, "away", eager).command.type).toBe("submit_defensive_decision");
      }
    }
  });

  test.each(["balanced", "expert"])("%s walks a slugger to face a weak bat, and not the other way round", (level) => {
    const facing = (...cards) =>
      withBatters(
        "bottom 9, 2 out, -2-",
        cards.map((batting) => ({ batting })),
        NO_RESERVES,
      );
    expect(advise(facing(SLUGGER, FEEBLE).state, "away", level)).toEqual({
      command: { type: "intentional_walk" },
      reason: expect.stringMatching(/^Walk H\d to face H\d: \d\d\.\d% to win, against \d\d\.\d% for “pitch to him”\.$/),
    });
    expect(move(facing(FEEBLE, SLUGGER), "away", level).type).toBe("submit_defensive_decision");
  });
});

describe("positioning", () => {
  test.each(["balanced", "expert"])("%s plays in against the winning run, and back with a big lead", (level) => {
    expect(move(at("bottom 9, 1 out, 123", NO_RESERVES), "away", level).infield_depth).toBe("infield_in");
    expect(move(at("bottom 8, 1 out, --3", { ...NO_RESERVES, score: [4, 0] }), "away", level).infield_depth).toBe(
      "normal",
    );
  });

  test("the expert holds a man who would steal, and not one who cannot", () => {
    const holding = (steal) =>
      move(
        at("top 8, 1 out, 1--", { ...NO_RESERVES, everyone: { steal: parseSteal(steal), hit_and_run: "D" } }),
        "home",
      ).hold_runners;
    expect([holding("*2-4/- (19-15)"), holding("-/- (---)")]).toEqual([[1], []]);
  });
});

describe("at bat", () => {
  test.each(DIFFICULTIES)("%s steals with a burner and not with a plodder", (level) => {
    const call = (steal) =>
      move(at("top 3, 1 out, 1--", { everyone: { steal: parseSteal(steal), hit_and_run: "D" } }).ready, "away", level);
    expect(call("*2-8/- (19-17)").steal_attempts).toEqual([2]);
    expect(call("2-4/10,11 (10-6)").steal_attempts).toBeUndefined();
  });

  test.each(["balanced", "expert"])("%s bunts with a weak bat and never with a slugger", (level) => {
    const call = (batter) =>
      move(
        withBatters("bottom 7, 0 out, 12-", [{ hit_and_run: "D", ...batter }], {
          ...NO_RESERVES,
          everyone: { steal: undefined },
        }).ready,
        "home",
        level,
      );
    expect(call(FEEBLE_AT_BAT).bunt_attempt).toBe(true);
    expect(call({ batting: SLUGGER, bunting: "A" })).toEqual({ type: "roll_dice" });
  });

  test("a season's style makes a move that the odds alone would not", () => {
    const { state } = seated(at("top 3, 0 out, 1--", { everyone: { steal: undefined } }).ready, "away");
    const bunts = (bunt) => computerTurn(state, "away", { style: { ...NEUTRAL_STYLE, bunt } }).command.bunt_attempt;
    expect([bunts(0), bunts(0.5)]).toEqual([undefined, true]);
  });
});

describe("running", () => {
  const single = (situation, running, score) =>
    given(situation, { everyone: { running }, score }).play("single_uncapped", "CF");

  test.each(DIFFICULTIES)(
    "%s sends a runner home at even odds or so with two outs, and holds him with none",
    (level) => {
      expect(single("top 5, 2 out, -2-", 8).question.choices[0].odds.safe).toBeCloseTo(0.55, 9);
      expect(advise(single("top 5, 2 out, -2-", 8).state, "away", level)).toEqual({
        command: { type: "submit_choice", choice: "send" },
        reason: expect.stringMatching(/^Send A\d home: .* for “hold A\d”\.$/),
      });
      expect(move(single("top 5, 0 out, -2-", 10), "away", level).choice).toBe("hold");
    },
  );

  test("it risks nothing for a run that does not matter", () => {
    expect(move(single("bottom 9, 2 out, -2-", 12, [3, 0]), "home").choice).toBe("hold");
  });

  test("far ahead, the defence takes the sure out and gives up the run", () => {
    const playOn = (score) => {
      const asked = given("bottom 9, 1 out, --3", { score, rules: { x_checks: "assisted" } })
        .defend({ infield_depth: "infield_in" })
        .xCheck("SS", "G3")
        .choose("send");
      return move(asked, "away").choice;
    };
    expect([playOn([3, 0]), playOn([1, 0])]).toEqual(["first", "throw"]);
  });
});
