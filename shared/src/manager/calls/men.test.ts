import { describe, expect, test } from "vitest";
import { parseSteal } from "../../cards/steal.ts";
import { beforeLineups } from "../../game/scorecard.support.ts";
import { DIFFICULTIES } from "../../game/state.ts";
import { card, FEEBLE, ORDINARY, SLUGGER, STINGY, WILD } from "../cards.support.ts";
import { computerTurn } from "../computer.ts";
import { NEUTRAL_STYLE } from "../style.ts";
import { at, move, seated, withBatters } from "../situations.support.ts";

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
