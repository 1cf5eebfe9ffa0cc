import fc from "fast-check";
import { expect, test } from "vitest";
import { OUTCOMES } from "../cards/outcome.ts";
import { quickDice } from "../dice/quick.ts";
import { advise } from "../manager/computer.ts";
import { reviewGame } from "../manager/review/review.ts";
import { commandSchema } from "../protocol/commands.ts";
import { boxScore } from "../scoring/box-score.ts";
import { checkLog } from "../scoring/log-check.ts";
import { applyAll } from "./apply.ts";
import { POSITIONS, ROLES, SIDES } from "./baseball.ts";
import { slotOf } from "./club.ts";
import { decide } from "./decide.ts";
import { holds } from "./fuzz.support.ts";
import { CAUSES, RESULTS } from "./play.ts";
import { prompt } from "./prompt.ts";
import { RATING_NAMES } from "./question.ts";
import { isRefusal } from "./refusal.ts";
import { newGame } from "./state.ts";
import { waitingOn } from "./turn.ts";
import { demoSetup } from "./whole-game.support.ts";

/** A command of the right shape, made with little regard for the game. */
function wildCommand(game, side, pick) {
  const some = (make) => Array.from({ length: pick([1, 1, 2, 3]) }, make);
  const maybe = (value) => pick([value, undefined, undefined]);
  const club = game.clubs[side];
  const man = () => pick([pick(game.setup.teams[side].players).id, pick(club.used), pick(club.pitchers)]) ?? "nobody";
  const change = () => {
    const [player, slot] = [man(), pick([1, 2, 3, 4, 5, 6, 7, 8, 9, null])];
    return { player, order: slotOf(club, player) + 1 || slot, position: pick([...ROLES, "P", "P"]) };
  };
  const move = (from) => ({
    from,
    to: pick([1, 2, 3, 4]),
    out: pick([true, false, false]),
    cause: maybe(pick(CAUSES)),
  });
  const movers = [0, 1, 2, 3].filter((from) => (from === 0 || game.bases[from - 1]) && pick([true, true, false]));
  const position = pick(POSITIONS);
  return pick([
    { type: "substitute", changes: some(change) },
    { type: "substitute", changes: some(change) },
    { type: "request_defensive_replacement", player: man(), position, for_player: maybe(man()) },
    { type: "record_play", result: pick(RESULTS), moves: movers.map(move), errors: maybe([position]) },
    {
      type: "submit_rating",
      player: man(),
      rating: pick(RATING_NAMES),
      position,
      value: pick([3, "+2", "a", "*2-6/11 (17-13)", "(", 1e9]),
    },
    { type: "submit_manual_outcome", outcome: pick(OUTCOMES), hit_location: maybe(position) },
    { type: "submit_x_check_manual", result: pick(["g2_no", "SI2_E1", "F1_RP", "G2#", "_", "__proto__"]) },
    { type: "submit_offensive_decision", steal_attempts: some(() => pick([2, 3, 4])) },
    { type: "call_injury", rating: pick(["1p20", "9p99", "p"]) },
    { type: "request_correction" },
  ]);
}

const twoWay = (player) => ({ ...player, positions: [...player.positions, "DH"], unavailable: "resting" });

test("any command is refused with a reason, or leaves a game that can be finished, scored and reviewed", () => {
  const taken = new Set();
  const rules = fc.record({
    innings: fc.constant(3),
    dh: fc.boolean(),
    injuries: fc.constant(true),
    pitcher_minimum: fc.constantFrom(0, 1, 3),
    active_roster: fc.constantFrom(10, 13, 26),
    x_checks: fc.constantFrom("automatic", "assisted"),
  });
  holds(60, fc.noBias(fc.nat()), rules, fc.constantFrom("auto", "manual"), (seed, rules, resolution) => {
    const [dice, luck, log] = [quickDice(seed), quickDice(seed, 1), []];
    let draws = 0;
    const pick = (items) => items[luck(draws++, items.length) - 1];
    const change = (player) => (pick([true, false, false, false]) ? twoWay(player) : player);
    let game = newGame(demoSetup(seed, { rules, resolution, change }));
    const send = (side, command) => {
      const events = decide(game, side, commandSchema.parse(command), dice, () => log);
      if (isRefusal(events)) return events.message;
      game = applyAll(game, events);
      log.push(...events);
      taken.add(command.type);
      return "";
    };
    while (game.status !== "completed") {
      const [side] = waitingOn(game);
      const { suggested, options } = prompt(game, side);
      const advice = advise(game, side, pick(["casual", "balanced", "expert"]));
      const command = pick([suggested, advice?.command, null]) ?? pick(options).command;
      expect(send(side, command), JSON.stringify(command)).toBe("");
      for (const each of SIDES) expect(send(each, wildCommand(game, each, pick))).not.toMatch(/undefined|NaN/);
    }
    expect(checkLog(game.setup, log).score).toEqual(game.score);
    expect(SIDES.map((side) => boxScore(game.setup, log).totals[side].r)).toEqual([game.score.away, game.score.home]);
    expect(Object.values(reviewGame(game.setup, log).account).filter((share) => !Number.isFinite(share))).toEqual([]);
  });
  expect([...taken]).toEqual(expect.arrayContaining(["substitute", "record_play", "submit_rating", "call_injury"]));
});
