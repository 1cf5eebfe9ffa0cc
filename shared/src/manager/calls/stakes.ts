import { battingSide, clamp, type Side } from "../../game/baseball.ts";
import type { Game } from "../../game/state.ts";
import { baseOut } from "../base-out.ts";
import { halfInningOf, modelOf, winTable } from "../win-probability.ts";

export const BATTERS_AN_INNING = 4.3;

/** The games that are still in doubt late are the ones that go to extra innings, so plan for a little more. */
const EXTRA_OUTS = 2;

/** Even in a rout a run is worth this much, so that the computer goes on playing baseball. */
const LEAST_RUN_VALUE = 0.004;

/** The batting side's chance of winning, from a base-out state after so many more runs in this half-inning. */
export function standings(game: Game): (state: number, runs: number) => number {
  const table = winTable(modelOf(game.setup), game.setup.rules);
  const [half, lead] = [halfInningOf(game), game.score.home - game.score.away];
  return game.half === "top"
    ? (state, runs) => 1 - table.home(half, state, lead - runs)
    : (state, runs) => table.home(half, state, lead + runs);
}

/** The win probability of one run. Chances are fair bets, so this is also what a later run is expected to be worth. */
export function runValue(game: Game): number {
  const [standing, state] = [standings(game), baseOut(game)];
  return Math.max(LEAST_RUN_VALUE, (standing(state, 1) - standing(state, -1)) / 2);
}

/** About how many more men this side will send to the plate, the one who is up included. */
export function battersLeft(game: Game, side: Side): number {
  const innings = Math.max(0, game.setup.rules.innings - game.inning);
  const thisInning = side === battingSide(game) ? 3 - game.outs : side === "home" ? 3 : 0;
  return ((3 * innings + thisInning + EXTRA_OUTS) * BATTERS_AN_INNING) / 3;
}

/** How many turns a man can expect when `before` others bat first and `left` are likely to bat in all. */
export function turnsLeft(before: number, left: number): number {
  const doubt = 2 + left / 4;
  let turns = 0;
  for (let place = before + 0.5; place < left + doubt; place += 9) turns += clamp((left - place) / doubt + 0.5, 0, 1);
  return turns;
}
