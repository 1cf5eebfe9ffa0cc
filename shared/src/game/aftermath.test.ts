import { describe, expect, test } from "vitest";
import { batterUp } from "./club.ts";
import { given } from "./scorecard.support.ts";
import { waitingOn } from "./turn.ts";

const walks = (count, before) => Array.from({ length: count }).reduce((at) => at.play("walk"), before);
const outs = (count, before) => Array.from({ length: count }).reduce((at) => at.play("strikeout"), before);

describe("the end of a game", () => {
  test("the home side does not bat in the ninth when it leads", () => {
    const after = given("top 9, 2 out, ---", { score: [0, 1] }).play("strikeout");
    expect(after.events.map(({ type }) => type)).toEqual(["play", "game_ended"]);
    expect([after.state.winner, after.state.line.home.length, waitingOn(after.state)]).toEqual(["home", 8, []]);
  });

  test("a tie goes to extra innings, and the visitors win only when the home side is out", () => {
    expect(given("bottom 9, 2 out, ---").play("strikeout")).toBeAt("top 10, 0 out, ---");
    const ahead = given("top 10, 2 out, ---").play("homerun").play("strikeout");
    expect([ahead.state.status, outs(3, ahead).state.winner]).toEqual(["active", "away"]);
  });

  test("the extra-inning runner is the man who bats before the leadoff hitter", () => {
    const after = given("bottom 9, 2 out, ---", { rules: { extra_inning_runner: true } }).play("strikeout");
    expect([after.state.bases[1], batterUp(after.state)]).toEqual(["a9", "a1"]);
  });

  test("a shorter game ends after its own last inning", () => {
    expect(given("bottom 7, 0 out, ---", { rules: { innings: 7 } }).play("homerun").state.winner).toBe("home");
  });

  test("a walk-off stops at the winning run, unless it is a home run", () => {
    const before = given("bottom 9, 0 out, 123", { score: [1, 0] });
    expect(before.play("triple").scored).toBe("double 3-H 2-H 1-3 B-2");
    expect(before.play("homerun").state.score).toEqual({ away: 1, home: 4 });
  });
});

describe("the defence is asked", () => {
  const reason = (at) => at.state.time;

  test("at a new half-inning, and when the runners or the outs change, but not with the bases empty", () => {
    const empty = given("top 4, 0 out, ---").ready;
    expect(
      [outs(1, empty), outs(3, empty), walks(1, empty), outs(1, walks(1, empty)), walks(1, empty).play("homerun")].map(
        reason,
      ),
    ).toEqual([null, "inning", "runners", "runners", null]);
  });

  test("when the bases clear with the infield still in", () => {
    expect(reason(given("top 4, 0 out, --3").defend({ infield_depth: "infield_in" }).play("homerun"))).toBe("runners");
  });

  test("for a pinch hitter", () => {
    expect(reason(given("top 4, 1 out, ---").send("away", { type: "request_pinch_hitter", player: "ab1" }))).toBe(
      "pinch_hitter",
    );
  });

  test("before every batter, if its orders say so", () => {
    expect(reason(outs(1, given("top 4, 0 out, ---").send("home", { type: "set_orders", every_batter: true })))).toBe(
      "asked",
    );
  });

  test("at once when it calls time, but only once between plays", () => {
    const called = given("top 4, 1 out, ---").send("home", { type: "call_time" });
    expect(called.prompt.kind).toBe("defense");
    expect(called.refusal("home", { type: "call_time" }).code).toBe("not_allowed");
    const again = called.ready.send("home", { type: "call_time" });
    expect([again.prompt.id, reason(outs(1, again))]).toEqual([called.ready.prompt.id, "asked"]);
    expect(called.refusal("away", { type: "call_time" }).code).toBe("not_your_turn");
  });

  test("and its settings stay until it changes them", () => {
    const after = given("top 4, 0 out, 1-3")
      .defend({ infield_depth: "corners_in", hold_runners: [1] })
      .play("strikeout")
      .defend({});
    expect(after.state.clubs.home.defense).toMatchObject({ infield_depth: "corners_in", hold_runners: [1] });
    expect(
      given("top 4, 0 out, 1--").refusal("home", { type: "submit_defensive_decision", hold_runners: [2] }).code,
    ).toBe("no_runner");
  });
});

describe("fatigue, for a starter rated 6 and relievers rated 2", () => {
  const inning = (number) => given(`top ${number}, 0 out, ---`, { rules: { fatigue: true } });
  const next = (at) => outs(6, at);
  const isTired = (at) => at.state.clubs.home.outing.tired;
  const homers = (count, before) => Array.from({ length: count }).reduce((at) => at.play("homerun"), before);

  test("from the sixth, 3 hits and walks in one inning, 4 over two or 5 over three", () => {
    expect([walks(3, inning(5)), walks(2, inning(6)), walks(3, inning(6))].map(isTired)).toEqual([false, false, true]);
    expect([1, 2].map((count) => isTired(walks(count, next(walks(2, inning(6))))))).toEqual([false, true]);
    expect([1, 2].map((count) => isTired(walks(count, next(walks(1, next(walks(2, inning(6))))))))).toEqual([
      false,
      true,
    ]);
    expect(isTired(walks(2, next(walks(3, inning(5)))))).toBe(false);
  });

  test("at any time, 5 runs in one inning, 6 over two or 7 over three", () => {
    expect([4, 5].map((count) => isTired(homers(count, inning(1))))).toEqual([false, true]);
    expect([1, 2].map((count) => isTired(homers(count, next(homers(4, inning(1))))))).toEqual([false, true]);
    expect([1, 2].map((count) => isTired(homers(count, next(homers(1, next(homers(4, inning(1))))))))).toEqual([
      false,
      true,
    ]);
  });

  test("three innings past his rating, regardless", () => {
    expect([inning(8), inning(9)].map(isTired)).toEqual([false, true]);
  });

  test("a reliever counts from his entry", () => {
    const relieved = inning(7).send("home", { type: "request_pitching_change", player: "hr1" });
    expect([walks(3, relieved), walks(3, next(relieved))].map(isTired)).toEqual([false, true]);
  });

  test("the defence is told, and the plain default brings in a reliever", () => {
    const tired = homers(5, inning(1));
    expect([tired.state.time, tired.prompt.area, tired.prompt.suggested]).toEqual([
      "tiring",
      "bullpen",
      { type: "request_pitching_change", player: "hr1" },
    ]);
  });
});

describe("injuries", () => {
  const OPTIONS = { rules: { injuries: true }, everyone: { injury_rating: "4p50", pitcher_injury: 4 } };
  const [OK, SIX_GAMES, REST_OF_GAME] = [
    [1, 1, 1],
    [1, 1, 2],
    [1, 3, 3],
  ];
  const pitch = (dice, options = OPTIONS, row = [4, 5]) =>
    given("top 4, 0 out, ---", options)
      .dice(6, ...row, 10, ...dice)
      .roll()
      .enter("strikeout");
  const checked = (at) => at.log.find(({ type }) => type === "injury_checked");

  test("a 6 with a row of 13 minus his number checks the pitcher", () => {
    expect(checked(pitch(OK))).toMatchObject({ player: "hp", result: "OK", leaves: false });
    expect(checked(pitch(SIX_GAMES, OPTIONS, [4, 4]))).toBeUndefined();
    expect(checked(pitch(SIX_GAMES, { ...OPTIONS, rules: {} }))).toBeUndefined();
  });

  test("REM tires a pitcher, and games lost take him out whatever his minimum", () => {
    expect(pitch(REST_OF_GAME).state.clubs.home.outing.tired).toBe(true);
    const hurt = given("top 1, 0 out, ---", { ...OPTIONS, rules: { injuries: true, pitcher_minimum: 3 } })
      .dice(6, 4, 5, 10, ...SIX_GAMES)
      .roll()
      .enter("strikeout");
    expect([hurt.prompt.kind, hurt.refusal("away", { type: "roll_dice" }).code]).toEqual([
      "replace_injured",
      "not_your_turn",
    ]);
    expect(hurt.send("home", hurt.prompt.suggested).state.clubs.home.outing.player).toBe("hr1");
  });

  test("a manager calls a batter's injury, once, and the runner is replaced", () => {
    const hurt = given("top 4, 0 out, ---", OPTIONS)
      .play("hbp")
      .dice(...REST_OF_GAME)
      .send("home", { type: "call_injury" });
    expect(hurt.refusal("home", { type: "call_injury" }).code).toBe("not_allowed");
    expect(hurt.send("away", hurt.prompt.suggested).state.bases[0]).toBe("ab1");
  });

  test("REM only tires a pitcher who is hurt at bat", () => {
    const { state } = given("top 3, 2 out, ---", { ...OPTIONS, rules: { injuries: true, dh: false } })
      .play("hbp")
      .dice(...REST_OF_GAME)
      .send("home", { type: "call_injury" });
    expect(state.clubs.away).toMatchObject({ hurt: [], outing: { player: "ap", tired: true } });
  });

  test("no play can be recorded until the hurt man is replaced", () => {
    const walk = { type: "record_play", result: "walk", moves: [{ from: 0, to: 1, out: false }] };
    expect(pitch(SIX_GAMES).refusal("away", walk).message).toBe("HP is hurt, and must be replaced first.");
  });

  test("a batter who was out is replaced when his side takes the field", () => {
    const hurt = given("top 4, 2 out, ---", OPTIONS)
      .play("strikeout")
      .dice(...SIX_GAMES)
      .send("away", { type: "call_injury" });
    expect(hurt.prompt.suggested.changes).toEqual([{ player: "ab1", order: 3, position: "2B" }]);
  });

  test("a rating of another form is refused with an example", () => {
    expect(
      given("top 4, 1 out, ---", { rules: { injuries: true } }).refusal("home", { type: "call_injury", rating: "50" })
        .message,
    ).toMatch(/such as 4p50/);
  });

  test("a player is hurt with the bench empty, and the game can still finish", () => {
    const hurt = given("top 9, 0 out, ---", { ...OPTIONS, bench: 0, bullpen: 0, score: [1, 0] })
      .play("hbp")
      .dice(...SIX_GAMES)
      .send("home", { type: "call_injury" });
    expect(hurt.state.clubs.away.hurt).toHaveLength(1);
    expect(outs(6, hurt).state.status).toBe("completed");
  });
});
