import { describe, expect, test } from "vitest";
import { commandSchema } from "../protocol/commands.ts";
import { beforeLineups, given, lineupOf } from "../game/scorecard.support.ts";
import { DIFFICULTIES } from "../game/state.ts";
import { demoSetup, playGame } from "../game/whole-game.support.ts";
import { ORDINARY, WILD } from "./cards.support.ts";
import { advise, computerTurn } from "./computer.ts";
import { at, move } from "./situations.support.ts";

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
