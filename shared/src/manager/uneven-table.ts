import { clamp } from "../game/baseball.ts";
import { LEADING_OFF } from "./base-out.ts";
import type { RunModel } from "./run-model.ts";
import { type Length, tiltedTotal, WinTable } from "./win-table.ts";

/** Beyond this lead there is no doubt left about who is better. */
const TELLING_LEAD = 30;

/**
 * The home side's chance when one side is the better today, and only the game can say which. The two cases start level,
 * and Bayes' rule weighs them. Under a tilt, the lead and the base-out state hold all that the game has said so far.
 */
export class UnevenTable {
  readonly #tilt: number;
  readonly #homeBetter: WinTable;
  readonly #awayBetter: WinTable;
  /** For each base-out state, how much more it speaks for the batting side being the better than for its being the worse. */
  readonly #promise: readonly number[];

  constructor(model: RunModel, rules: Length) {
    const tilt = (this.#tilt = model.tilt ?? 0);
    this.#homeBetter = new WinTable(model, rules, tilt);
    this.#awayBetter = new WinTable(model, rules, -tilt);
    this.#promise = model.runs.map((row) => tiltedTotal(row, tilt) / tiltedTotal(row, -tilt));
  }

  home(halfInning: number, state: number, lead: number): number {
    const ifBetter = this.#homeBetter.home(halfInning, state, lead);
    const ifWorse = this.#awayBetter.home(halfInning, state, lead);
    const promise = this.#promise[state] ?? 1;
    // In the top half the visitors have had one more turn. In the bottom the two sides' turns cancel.
    const turns = halfInning & 1 ? promise : (this.#promise[LEADING_OFF] ?? 1) / promise;
    const odds = turns * Math.exp(2 * this.#tilt * clamp(lead, -TELLING_LEAD, TELLING_LEAD));
    return ifWorse + ((ifBetter - ifWorse) * odds) / (1 + odds);
  }
}
