import { describe, expect, test } from "vitest";
import { pitchingLayout } from "../../cards/layout.ts";
import { STANDARD_CHARTS } from "../../charts/charts.ts";
import { explain } from "../explain.ts";
import { given } from "../scorecard.support.ts";

const card = (vsLeft, vsRight = vsLeft) => ({
  vs_l: { chances: { [vsLeft]: 108 } },
  vs_r: { chances: { [vsRight]: 108 } },
});
const auto = (situation, everyone, more) => given(situation, { resolution: "auto", everyone, ...more });
const PARK = { homerun: { L: 4, R: 15 }, single: { L: 10, R: 7 } };

describe("reading the cards", () => {
  test("columns 1-3 are the batter's card and 4-6 the pitcher's", () => {
    const before = auto("top 4, 0 out, ---", { batting: card("walk"), pitching: card("strikeout") });
    expect([1, 3, 4, 6].map((column) => before.dice(column).roll().lastPlay.result)).toEqual([
      "walk",
      "walk",
      "strikeout",
      "strikeout",
    ]);
  });

  test("each card is read on the side for the other man's hand, and a switch hitter bats opposite", () => {
    const result = (bats, throws, column) =>
      auto("top 4, 0 out, ---", { bats, throws, batting: card("walk", "triple"), pitching: card("hbp", "strikeout") })
        .dice(column)
        .roll().lastPlay.result;
    expect([
      result("R", "L", 1),
      result("R", "R", 1),
      result("L", "R", 4),
      result("S", "R", 4),
      result("S", "L", 4),
    ]).toEqual(["walk", "triple", "hit_by_pitch", "hit_by_pitch", "strikeout"]);
  });

  test("the trail names the cell", () => {
    const after = auto("top 4, 0 out, ---", { batting: card("walk") })
      .dice(2, 3, 4, 17)
      .roll();
    expect(explain(after.state, after.lastPlay)).toEqual([
      "The batter's card against right-handers, column 2, row 7, d20 17: Walk.",
    ]);
  });

  test("weak power turns a home run from the pitcher's card into a single", () => {
    const before = auto("top 4, 0 out, ---", {
      weak_power: ["R"],
      batting: card("homerun"),
      pitching: card("homerun"),
    });
    expect([1, 4].map((column) => before.dice(column).roll().lastPlay.outcome)).toEqual(["homerun", "single_2"]);
  });

  test("a pitcher at bat uses his hitting card, and is weak", () => {
    const before = auto("top 3, 2 out, ---", { pitching: card("homerun") }, { rules: { dh: false } });
    expect(before.dice(4).roll().lastPlay).toMatchObject({ batter: "ap", outcome: "single_2" });
  });

  test("a tired pitcher's marked outs are singles", () => {
    const pitching = card("groundout_b");
    const layout = pitchingLayout({ id: "p", name: "P", pitching }, "R");
    const column = layout.findIndex((cells) => cells.some((cell) => cell.fatigue));
    const row = layout[column].findIndex((cell) => cell.fatigue) + 2;
    const outcome = (situation) =>
      auto(situation, { pitching }, { rules: { fatigue: true } })
        .dice(column + 4, Math.floor(row / 2), Math.ceil(row / 2), 1)
        .roll().lastPlay.outcome;
    expect(["top 8, 0 out, ---", "top 9, 0 out, ---"].map(outcome)).toEqual(["groundball_b", "single_2"]);
  });
});

describe("ballpark checks", () => {
  const check = (outcome, bats, d20) =>
    given("top 4, 0 out, --3", { park: PARK, everyone: { bats } }).dice(d20).play(outcome);

  test("a d20 up to the park's number for the batter's side is the hit", () => {
    expect(
      [
        check("bp_homerun", "R", 15),
        check("bp_homerun", "L", 5),
        check("bp_single", "R", 7),
        check("bp_single", "R", 8),
      ].map((after) => [after.scored, after.lastPlay.ballpark]),
    ).toEqual([
      ["homerun 3-H B-H", "bp_homerun"],
      ["air_out 3-H Bx1", "bp_flyout"],
      ["single 3-H B-1", "bp_single"],
      ["air_out Bx1", "bp_lineout"],
    ]);
  });

  test("without park numbers the managers enter how the check went", () => {
    expect(given("top 4, 0 out, --3").play("bp_flyout").lastPlay).toMatchObject({
      ballpark: "bp_flyout",
      result: "air_out",
    });
    expect(given("top 4, 0 out, ---").play("bp_homerun").runs).toBe(1);
    expect(
      given("top 4, 0 out, ---", { park: PARK })
        .roll()
        .refusal("home", { type: "submit_manual_outcome", outcome: "bp_flyout" }).code,
    ).toBe("illegal_outcome");
  });
});

describe("the chaos die", () => {
  const before = given("top 4, 0 out, 1-3");

  test("1 is a wild pitch on a d20 up to the pitcher's rating, and 2 a passed ball up to the catcher's", () => {
    expect(before.dice(1, 1, 1, 1, 5).roll().scored).toBe("wild_pitch 3-H 1-2");
    expect(before.dice(2, 1, 1, 1, 2).roll().scored).toBe("passed_ball 3-H 1-2");
  });

  test("either way the batter rolls again", () => {
    const missed = before.dice(1, 1, 1, 1, 6, 20, 5, 6, 6, 9).roll();
    expect(missed.question.text).toBe("Read HP's card: column 5, row 12, d20 9.");
    expect(before.dice(1, 1, 1, 1, 5).roll().state.clubs.away.up).toBe(before.state.clubs.away.up);
  });

  test("it is not rolled with the bases empty", () => {
    expect(
      given("top 4, 0 out, ---")
        .roll()
        .state.pending.rolls.map(({ kind }) => kind),
    ).toEqual(["plate"]);
  });
});

describe("extended strategy", () => {
  const row = (from, to) => [{ from: [from], to, up_to: 4 }];
  const strategy = {
    ...STANDARD_CHARTS.strategy,
    shift_pull: row("single_2", "groundball_b"),
    shift_opposite: row("single_2", "triple"),
    contact: row("strikeout", "lineout"),
    outfield_in: row("lineout", "double_2"),
  };
  const before = (bats) =>
    given("top 4, 0 out, ---", {
      rules: { extended_strategy: true },
      charts: { ...STANDARD_CHARTS, strategy },
      everyone: { bats },
    });

  test("a shift to the left is to the pull side of a right-handed batter", () => {
    const shifted = (bats, d20) =>
      before(bats).defend({ alignment: "shifted_left" }).dice(d20).play("single_2", "LF").lastPlay;
    expect(
      [shifted("R", 4), shifted("R", 5), shifted("L", 4)].map(({ outcome, fielder }) => `${outcome} ${fielder}`),
    ).toEqual(["groundball_b SS", "single_2 LF", "triple LF"]);
  });

  test("the approach is read before the defence's charts", () => {
    expect(
      before("R").defend({ outfield_depth: "in" }).call({ approach: "contact" }).dice(4, 4).enter("strikeout").lastPlay
        .outcome,
    ).toBe("double_2");
  });

  test("it is refused where the league has it off", () => {
    expect(
      given("top 4, 0 out, 1--").refusal("home", { type: "submit_defensive_decision", alignment: "extreme_shift" })
        .code,
    ).toBe("illegal_decision");
  });
});

describe("a manager's entries", () => {
  test.each([
    ["walk", "1-3", "walk 1-2 B-1"],
    ["hbp", "123", "hit_by_pitch 3-H 2-3 1-2 B-1"],
    ["intentional_walk", "-2-", "intentional_walk B-1"],
    ["lineout", "123", "air_out Bx1"],
    ["popout", "123", "air_out Bx1"],
    ["error", "-2-", "error 2-3 B-1"],
    ["wild_pitch", "1-3", "wild_pitch 3-H 1-2"],
    ["balk", "-2-", "balk 2-3"],
    ["stolen_base", "12-", "stolen_base 2-3"],
    ["caught_stealing", "1--", "caught_stealing 1x2"],
    ["pick_off", "-2-", "pickoff 2x2"],
  ])("%s with the bases %s", (outcome, bases, scored) => {
    expect(given(`top 4, 0 out, ${bases}`).play(outcome, "SS").scored).toBe(scored);
  });

  test("with two runners who fit, the managers say which", () => {
    expect(given("top 4, 0 out, 1-3").play("stolen_base").choose("1").scored).toBe("stolen_base 1-2");
  });

  test("either manager may enter it, once", () => {
    const walk = { type: "submit_manual_outcome", outcome: "walk" };
    const after = given("top 4, 0 out, ---").roll().send("home", walk);
    expect(after.refusal("away", walk).code).toBe("no_pending_roll");
  });

  test("a roll cannot be rolled again, and only what is legal can be entered", () => {
    const rolled = given("top 4, 0 out, ---").roll();
    expect(rolled.refusal("away", { type: "roll_dice" }).code).toBe("play_in_progress");
    expect(rolled.refusal("away", { type: "submit_choice", choice: "send" }).code).toBe("play_in_progress");
    expect(rolled.refusal("away", { type: "submit_manual_outcome", outcome: "balk" }).message).toMatch(
      /needs a runner/,
    );
    expect(
      rolled.refusal("away", { type: "submit_manual_outcome", outcome: "groundball_a", hit_location: "CF" }).message,
    ).toMatch(/goes to one of/);
  });

  test("a rating that is not loaded is asked for when first needed, and remembered", () => {
    const rate = (at, value) => at.send("home", { ...at.prompt.options[0].command, value });
    const asked = given("top 4, 0 out, --3", { unrated: true }).play("flyout_bq", "CF");
    expect(asked.question).toMatchObject({ kind: "rating", rating: "running" });
    expect(asked.refusal("home", { ...asked.prompt.options[0].command, value: 21 }).message).toBe(
      "A running rating goes from 1 to 20.",
    );
    const held = rate(rate(asked, 15), "-3").choose("hold");
    expect(held.play("flyout_bq", "CF").prompt.options[0].odds.safe_up_to).toBe(14);
    const mended = held.send("away", {
      type: "submit_rating",
      player: "h7",
      rating: "arm",
      position: "CF",
      value: "+1",
    });
    expect(mended.play("flyout_bq", "CF").prompt.options[0].odds.safe_up_to).toBe(18);
  });

  test.each([
    [{ player: "nobody", rating: "running", value: 9 }, "not_in_roster"],
    [{ player: "h7", rating: "arm", value: 1 }, "invalid_rating"],
    [{ player: "h7", rating: "steal", value: "fast" }, "invalid_rating"],
  ])("the rating %j is refused", (rating, code) => {
    expect(given("top 1, 0 out, ---").refusal("home", { type: "submit_rating", ...rating }).code).toBe(code);
  });
});

test("the defence may walk the batter without a roll", () => {
  const after = given("top 4, 1 out, -23").send("home", { type: "intentional_walk" });
  expect([after.scored, after.lastPlay.rolls]).toEqual(["intentional_walk B-1", []]);
});
