import { describe, expect, test } from "vitest";
import { parseSteal } from "../cards/steal.ts";
import { commandSchema } from "../protocol/commands.ts";
import { beforeLineups, given, lineupOf } from "../game/scorecard.support.ts";
import { DIFFICULTIES } from "../game/state.ts";
import { demoSetup, playGame } from "../game/whole-game.support.ts";
import { card, FEEBLE, ORDINARY, SLUGGER, STINGY, WILD } from "./cards.support.ts";
import { advise, computerTurn } from "./computer.ts";
import { NEUTRAL_STYLE } from "./style.ts";

const at = (situation, options = {}) =>
  given(situation, { resolution: "auto", ...options, players: { ...ORDINARY, ...options.players } });
const move = ({ state }, side, level = "expert") => advise(state, side, level)?.command;
const seated = (game, side, ai_difficulty = "balanced") =>
  game.send("admin", { type: "seat_manager", side, manager: { user_id: null, name: "Computer", ai_difficulty } });
const batting = (game, side, ahead = 0) => `${side[0]}${((game.state.clubs[side].up + ahead) % 9) + 1}`;

/** The same situation, with these cards for the man who is up and the men after him. */
function withBatters(situation, cards, options = {}) {
  const plain = at(situation, options);
  const players = Object.fromEntries(cards.map((each, ahead) => [batting(plain, plain.offense, ahead), each]));
  return at(situation, { ...options, players: { ...options.players, ...players } });
}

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

describe("the bench and the bullpen", () => {
  test.each(["balanced", "expert"])("%s keeps its best bat on the bench for a late turn that matters", (level) => {
    const call = (situation, score) =>
      move(
        withBatters(situation, [{ batting: FEEBLE }], { score, players: { hb3: { batting: SLUGGER } } }).ready,
        "home",
        level,
      );
    expect(call("bottom 9, 2 out, 12-", [1, 0]).changes).toEqual([
      expect.objectContaining({ player: "hb3", position: "PH" }),
    ]);
    expect(call("bottom 2, 2 out, 12-", [1, 0]).changes).toBeUndefined();
  });

  test("the expert runs for a slow man who is the tying run", () => {
    const players = { hb2: { batting: ORDINARY.hb2.batting, running: 18, steal: parseSteal("*2-9/- (20-18)") } };
    const game = at("bottom 9, 1 out, 1--", {
      score: [1, 0],
      everyone: { running: 5, steal: undefined },
      players,
    }).ready;
    expect(move(game, "home").changes).toEqual([expect.objectContaining({ player: "hb2", position: "PR" })]);
  });

  test.each(DIFFICULTIES)("%s takes a tired man out for the best arm", (level) => {
    const players = { hp: { pitching: WILD, starter_rating: 1 }, hr3: { pitching: STINGY } };
    const tired = at("top 2, 0 out, 123", { rules: { fatigue: true, innings: 2 }, players });
    expect(tired.state.clubs.home.outing.tired).toBe(true);
    expect(tired.send("home", move(tired, "home", level)).state.clubs.home.outing.player).toBe("hr3");
  });

  test("the expert brings in the reliever who suits the batter's hand", () => {
    const specialist = (vs_l, vs_r) => ({ pitching: { vs_l: vs_l.vs_l, vs_r: vs_r.vs_r } });
    const players = { ar1: specialist(STINGY, WILD), ar2: specialist(WILD, STINGY) };
    const relief = (bats) =>
      move(withBatters("bottom 9, 2 out, 123", [{ ...ORDINARY.h1, bats }], { score: [1, 0], players }), "away")
        .changes[0].player;
    expect([relief("L"), relief("R")]).toEqual(["ar1", "ar2"]);
  });

  test("the closer is kept for the ninth, and a man who has worked too much is rested", () => {
    const players = {
      ap: { pitching: WILD, starter_rating: 2 },
      ar2: { pitching: STINGY, closer_rating: 4, relief_rating: 1 },
    };
    const relief = (inning, price?) => {
      const { state } = seated(at(`bottom ${inning}, 0 out, ---`, { score: [1, 0], players }), "away");
      return computerTurn(state, "away", { style: NEUTRAL_STYLE, price }).command.changes[0].player;
    };
    expect(relief(9)).toBe("ar2");
    expect(relief(6)).not.toBe("ar2");
    expect(relief(9, (id) => (id === "ar4" ? -1 : 1))).toBe("ar4");
  });

  test("it does not lift a pitcher before he has faced the league's minimum", () => {
    const options = {
      rules: { pitcher_minimum: 3 },
      players: { hp: { pitching: WILD, starter_rating: 1 }, hr1: { pitching: STINGY } },
    };
    expect(move(at("top 1, 0 out, 12-", options), "home").type).toBe("submit_defensive_decision");
    expect(move(at("top 1, 0 out, 123", options), "home").changes[0].player).toBe("hr1");
  });
});

describe("lineups", () => {
  const platoon = (vs_l, vs_r) => ({ batting: { vs_l: vs_l.vs_l, vs_r: vs_r.vs_r } });
  const lineup = (players, plan?) => {
    const game = seated(beforeLineups({ resolution: "auto", players: { ...ORDINARY, ...players } }), "away");
    return computerTurn(game.state, "away", plan).command.lineup;
  };
  const starters = (...given) => lineup(...given).map(({ player }) => player);

  test("are picked for the other starter's hand", () => {
    const pair = { ab1: platoon(SLUGGER, FEEBLE), ab2: platoon(FEEBLE, SLUGGER) };
    const against = (throws) => starters({ ...pair, hp: { ...ORDINARY.hp, throws } }).filter((id) => id in pair);
    expect([against("L"), against("R")]).toEqual([["ab1"], ["ab2"]]);
  });

  test("put the best glove at shortstop and the worst at DH", () => {
    const fielding = (range, error) =>
      Object.fromEntries(
        ["C", "1B", "2B", "3B", "SS", "LF", "CF", "RF"].map((position) => [position, { range, error }]),
      );
    const picked = lineup({
      a2: { ...ORDINARY.a2, fielding: fielding(1, 0) },
      a5: { batting: SLUGGER, fielding: fielding(5, 30) },
    });
    expect(picked).toContainEqual(expect.objectContaining({ player: "a2", position: "SS" }));
    expect(picked.find(({ player }) => player === "a5")).toMatchObject({
      position: "DH",
      order: expect.toBeOneOf([1, 2, 3, 4]),
    });
  });

  test("rest a man whose price is high", () => {
    const star = { a4: { batting: card({ walk: 24, single_one: 22, homerun: 4, strikeout: 58 }) } };
    expect(starters(star)).toContain("a4");
    expect(starters(star, { style: NEUTRAL_STYLE, price: (id) => Number(id === "a4") })).not.toContain("a4");
  });
});

describe("what it is given", () => {
  const tired = () =>
    at("top 2, 0 out, 123", { rules: { fatigue: true }, players: { hp: { pitching: WILD, starter_rating: 1 } } });
  const turn = (game, side, delegate) =>
    computerTurn(game.send(side, { type: "set_orders", delegate }).state, side)?.command.type;

  test("with no seat and no orders it does nothing", () => {
    expect(computerTurn(tired().state, "home")).toBeNull();
  });

  test("it keeps to the areas in the orders", () => {
    expect(
      [["bullpen"], ["positioning"], ["running"], ["everything"]].map((areas) => turn(tired(), "home", areas)),
    ).toEqual(["substitute", undefined, undefined, "substitute"]);
    expect([["bullpen"], ["positioning"]].map((areas) => turn(at("top 2, 0 out, 1--"), "home", areas))).toEqual([
      undefined,
      "submit_defensive_decision",
    ]);
    const single = given("top 5, 2 out, -2-").play("single_uncapped", "CF");
    expect([["batting"], ["running"]].map((areas) => turn(single, "away", areas))).toEqual([
      undefined,
      "submit_choice",
    ]);
  });

  test("it never reads a card for a person, and confirms an X-check as charted", () => {
    expect(move(given("top 1, 0 out, ---").roll(), "home")).toBeUndefined();
    const checked = given("top 1, 0 out, ---", { rules: { x_checks: "confirmed" } }).play("x_check", "SS");
    expect(move(checked, "home")).toEqual({ type: "confirm_x_check_result", accepted: true });
  });

  test("the other side's lineup, its orders and the dice change none of its decisions", () => {
    const [start, theirs] = [beforeLineups({ resolution: "auto", players: ORDINARY }), lineupOf("home")];
    const withTheirs = start.send("home", {
      type: "submit_lineup",
      lineup: theirs.with(9, { ...theirs[9], player: "hr1" }),
    });
    expect(advise(withTheirs.state, "away")).toEqual(advise(start.state, "away"));

    const choose = (_, state, side) => {
      const forbidden = new Proxy({}, { get: (_, key) => expect.unreachable(`It looked at ${String(key)}.`) });
      const other = side === "home" ? "away" : "home";
      const dice = {
        ...state.dice,
        get seed() {
          return forbidden.seed;
        },
      };
      const blind = {
        ...state,
        dice,
        orders: { ...state.orders, [other]: forbidden },
        submitted: { ...state.submitted, [other]: forbidden },
      };
      const advice = advise(blind, side);
      expect(advice).toEqual(advise(state, side));
      return advice.command;
    };
    expect(playGame(3, { choose }).state.status).toBe("completed");
  });
});

describe("every answer is legal, with a reason in a sentence", () => {
  const bare = ({ id, name, positions }) => ({ id, name, positions });
  const hurt = (player) => ({ ...player, injury_rating: "1p20", pitcher_injury: 6 });
  const nineMen = (setup) => {
    const trim = (team) => ({
      ...team,
      players: team.players.filter((player, at) => at < 8 || player.id === team.starter),
    });
    return { ...setup, teams: { away: trim(setup.teams.away), home: trim(setup.teams.home) } };
  };

  test.each([
    ["no DH, with three batters owed", { rules: { dh: false, pitcher_minimum: 3, extra_inning_runner: true } }],
    [
      "injuries and confirmed X-checks",
      { rules: { injuries: true, x_checks: "confirmed", pitcher_minimum: 0 }, change: hurt },
    ],
    ["a manual game with ratings", { resolution: "manual", rules: { x_checks: "assisted", dh: false } }],
    ["a manual game without any", { resolution: "manual", change: bare }],
    ["nobody on the bench", { setup: nineMen(demoSetup(1)) }],
  ])("%s", (_, options) => {
    DIFFICULTIES.forEach((level, seed) => {
      let turn = seed;
      const choose = (asked, state, side) => {
        const advice = advise(state, side, level);
        expect(advice === null).toBe(asked.suggested === null);
        if (!advice) return asked.options[(turn += 7) % asked.options.length].command;
        expect(advice.reason).toMatch(/^[A-Z](?!.*(NaN|undefined|Infinity)).*\.$/);
        return commandSchema.parse(advice.command);
      };
      expect(playGame(seed, { ...options, choose }).state.status).toBe("completed");
    });
  });
});
