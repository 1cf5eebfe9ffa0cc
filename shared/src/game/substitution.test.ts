import { describe, expect, test } from "vitest";
import { batterUp, fielderAt } from "./club.ts";
import { given, lineupOf } from "./scorecard.support.ts";

const NO_DH = { rules: { dh: false } };
const order = (at, side) => at.state.clubs[side].slots.map(({ player, position }) => `${player} ${position}`);
const hit = (player, for_player) => ({ type: "request_pinch_hitter", player, for_player });
const pitch = (player) => ({ type: "request_pitching_change", player });
const change = (...changes) => ({
  type: "substitute",
  changes: changes.map(([player, slot, position]) => ({ player, order: slot, position })),
});

test("a pinch hitter takes the slot, and his side fills the position when it takes the field", () => {
  const inField = given("top 1, 2 out, ---").send("away", hit("ab1")).play("strikeout");
  expect([inField.prompt.kind, inField.refusal("away", { type: "submit_defensive_decision" }).code]).toEqual([
    "fill_defense",
    "defense_incomplete",
  ]);
  expect(inField.refusal("home", { type: "record_play", result: "walk", moves: [] }).code).toBe("defense_incomplete");
  expect(order(inField.send("away", inField.prompt.suggested), "away")[2]).toBe("ab1 2B");
  expect(
    order(inField.send("away", { type: "request_defensive_replacement", player: "ab2", position: "2B" }), "away")[2],
  ).toBe("ab2 2B");
});

test("a pinch runner takes the base and the slot", () => {
  const after = given("top 1, 0 out, -2-").send("away", { type: "request_pinch_runner", player: "ab1", base: 2 });
  expect([after.state.bases[1], order(after, "away")[0]]).toEqual(["ab1", "ab1 PR"]);
});

test("a pinch hitter for the DH becomes the DH", () => {
  expect(order(given("top 3, 2 out, ---").send("away", hit("ab1")), "away")[8]).toBe("ab1 DH");
});

test("a pitcher who is hit for is replaced by the best reliever, or with nobody left by the pinch hitter", () => {
  const relief = (options) => {
    const inField = given("top 3, 2 out, ---", { ...NO_DH, ...options })
      .send("away", hit("ab1"))
      .play("strikeout");
    return fielderAt(inField.send("away", inField.prompt.suggested).state.clubs.away, "P");
  };
  expect([relief({}), relief({ bench: 1, bullpen: 0 })]).toEqual(["ar1", "ab1"]);
});

test("a man who is resting his arm pitches only when the bench has nobody else", () => {
  const resting = { players: { ab1: { resting_arm: true }, a9: { unavailable: "injured" } }, bullpen: 0, ...NO_DH };
  const relief = (bench) => {
    const inField = given("top 3, 2 out, ---", { ...resting, bench })
      .send("away", hit("ab1"))
      .play("strikeout");
    return fielderAt(inField.send("away", inField.prompt.suggested).state.clubs.away, "P");
  };
  expect([relief(2), relief(1)]).toEqual(["ab2", "ab1"]);
  expect(given("bottom 3, 0 out, ---", resting).refusal("away", pitch("ab1")).code).toBe("player_unavailable");
});

test("the defence answers a new batter or runner who is announced at a fielding position", () => {
  const { ready } = given("top 1, 0 out, 1--");
  const time = (slot) => ready.substitute("away", ["ab1", slot, "1B"]).state.time;
  expect([2, 1, 5].map(time)).toEqual(["pinch_hitter", "runners", null]);
});

test("a pitcher who goes to left field and back is as tired as he was", () => {
  const isTiredAfter = (homers) => {
    let game = given("top 1, 0 out, ---", { rules: { dh: false, fatigue: true } });
    for (let count = 0; count < homers; count++) game = game.play("homerun");
    const inLeft = game.substitute("home", ["h6", 6, "P"], ["hp", 9, "LF"]).play("strikeout");
    return inLeft.substitute("home", ["hp", 9, "P"], ["h6", 6, "LF"]).state.clubs.home.outing.tired;
  };
  expect([1, 5].map(isTiredAfter)).toEqual([false, true]);
});

test("a double switch puts the new pitcher in another slot", () => {
  const after = given("top 4, 0 out, ---", NO_DH).substitute("home", ["hr1", 6, "P"], ["hb1", 9, "LF"]);
  expect([order(after, "home")[5], order(after, "home")[8], after.prompt.kind]).toEqual(["hr1 P", "hb1 LF", "defense"]);
});

test("two men switch positions and keep their slots", () => {
  expect(
    order(given("top 4, 0 out, ---").substitute("home", ["h1", 1, "1B"], ["h2", 2, "C"]), "home").slice(0, 2),
  ).toEqual(["h1 1B", "h2 C"]);
});

describe("the DH is lost", () => {
  const before = given("top 4, 0 out, ---");

  test("when he takes the field, and the pitcher bats for the man who left", () => {
    const open = before.substitute("home", ["h9", 9, "1B"]);
    expect([open.state.clubs.home.dh, open.prompt.kind]).toEqual([false, "fill_defense"]);
    expect(order(open.send("home", open.prompt.suggested), "home").filter((man) => /P|1B/.test(man))).toEqual([
      "hp P",
      "h9 1B",
    ]);
  });

  test("when a fielder goes to the mound, or the pitcher to the field", () => {
    expect(before.substitute("home", ["h6", 6, "P"], ["h9", 9, "LF"]).state.clubs.home).toMatchObject({
      dh: false,
      outing: { player: "h6" },
    });
    expect(before.substitute("home", ["hr1", 9, "P"], ["hp", 6, "LF"]).prompt.kind).toBe("defense");
  });

  test("so a pitcher cannot take the slot as the DH, on the mound or off it", () => {
    for (const command of [change(["hp", 9, "DH"]), change(["hr1", null, "P"], ["hp", 9, "DH"])])
      expect(before.refusal("home", command).message).toMatch(/HP has pitched, so he cannot become the DH/);
  });

  test("and never comes back", () => {
    expect(before.substitute("home", ["hp", 9, "P"]).refusal("home", change(["hb1", 9, "DH"])).code).toBe(
      "invalid_substitution",
    );
  });

  test("but not when a starter who is also the DH leaves the mound, or is hit for", () => {
    const lineups = { home: lineupOf("home").with(8, { player: "hp", order: 9, position: "DH" }) };
    const relieved = given("top 3, 0 out, ---", { lineups }).send("home", pitch("hr1"));
    expect([relieved.state.clubs.home.dh, order(relieved, "home")[8]]).toEqual([true, "hp DH"]);
    const hitFor = given("bottom 3, 2 out, ---", { lineups }).send("home", hit("hb1"));
    expect([batterUp(hitFor.state), hitFor.state.clubs.home.outing.player]).toEqual(["hb1", "hp"]);
  });
});

describe("the pitcher's minimum", () => {
  const relieved = (outs, pitcher_minimum) =>
    given(`top 4, ${outs} out, ---`, { rules: { pitcher_minimum } }).send("home", pitch("hr1"));
  const code = (at) => at.refusal("home", pitch("hr2"))?.code;

  test("one batter", () => {
    expect([relieved(0, 1), relieved(0, 1).play("walk")].map(code)).toEqual(["pitcher_minimum", undefined]);
  });

  test("three, unless the inning ends", () => {
    const two = relieved(0, 3).play("walk").play("walk");
    const nextInning = [1, 2, 3, 4].reduce((at) => at.play("strikeout"), relieved(2, 3));
    expect([two, two.play("walk"), nextInning].map(code)).toEqual(["pitcher_minimum", undefined, undefined]);
  });
});

test.each([
  ["away", hit("nobody"), "not_in_roster"],
  ["away", hit("hb1"), "not_in_roster"],
  ["away", hit("a5"), "already_active"],
  ["away", hit("a2"), "player_already_out"],
  ["away", hit("ab2", "a7"), "not_current_batter"],
  ["away", change(["ab2", 7, "PH"]), "not_current_batter"],
  ["away", change(["ab2", 7, "PR"]), "no_runner"],
  ["away", change(["a7", 8, "RF"]), "already_active"],
  ["away", { type: "request_pinch_runner", player: "ab2", base: 3 }, "no_runner"],
  ["away", pitch("ar1"), "not_your_turn"],
  ["home", hit("hb1"), "not_your_turn"],
  ["home", change(["hb1", 1, "PH"]), "not_your_turn"],
  ["home", change(["hb1", null, "SS"]), "invalid_substitution"],
  ["home", change(["h1", null, "P"]), "invalid_substitution"],
  [
    "home",
    { type: "request_defensive_replacement", player: "hb1", position: "SS", for_player: "hb2" },
    "invalid_substitution",
  ],
])("%s: %j is refused as %s", (side, command, code) => {
  expect(given("top 1, 0 out, 1--").send("away", hit("ab1")).refusal(side, command).code).toBe(code);
});

test("no change is made while the dice are on the table", () => {
  expect(given("top 4, 0 out, ---").roll().refusal("home", pitch("hr1")).code).toBe("play_in_progress");
});
