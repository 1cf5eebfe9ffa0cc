import { clamp } from "../game/baseball.ts";
import type { Rules } from "../league/rules.ts";
import { BASE_OUT_STATES, INNING_OVER, LEADING_OFF, RUNNER_ON_SECOND } from "./base-out.ts";
import type { RunModel } from "./run-model.ts";

/** A lead beyond this is treated as this. */
const WIDEST_LEAD = 30;
const LEADS = 2 * WIDEST_LEAD + 1;

export type Length = Pick<Rules, "innings" | "extra_inning_runner">;

type Rows = readonly (readonly number[])[];

export const tiltedTotal = (row: readonly number[], tilt: number): number =>
  row.reduce((sum, chance, runs) => sum + chance * Math.exp(tilt * runs), 0);

/** Each row is brought back to a sum of exactly 1, which also undoes the rounding of stored chances. */
function tilted(rows: Rows, tilt: number): Rows {
  return rows.map((row) => {
    const total = tiltedTotal(row, tilt);
    return row.map((chance, runs) => (chance * Math.exp(tilt * runs)) / total);
  });
}

/** The home side's share of the extra innings that are not tied. */
function tieBreak(away: readonly number[] = [], home: readonly number[] = []): number {
  const outscores = (one: readonly number[], other: readonly number[]) =>
    one.reduce((sum, chance, runs) => sum + chance * other.slice(0, runs).reduce((below, each) => below + each, 0), 0);
  const [wins, losses] = [outscores(home, away), outscores(away, home)];
  return wins === losses ? 0.5 : wins / (wins + losses);
}

/**
 * The home side's chance of winning from any point of a game, by backward induction over half-innings. The teams are
 * average, unless a `tilt` favours the home side. Half-innings are numbered from 0, the top of the first. Entries are worked out when first asked for.
 */
export class WinTable {
  readonly #top: Rows;
  readonly #bottom: Rows;
  readonly #tie: number;
  /** The bottom of the last scheduled inning. */
  readonly #last: number;
  readonly #extraStart: number;
  readonly #known: Float64Array;

  constructor(model: RunModel, { innings, extra_inning_runner }: Length, tilt = 0) {
    this.#top = tilted(model.runs, -tilt);
    this.#bottom = tilted(model.runs, tilt);
    this.#last = 2 * innings - 1;
    this.#extraStart = extra_inning_runner ? RUNNER_ON_SECOND : LEADING_OFF;
    this.#tie = tieBreak(this.#top[this.#extraStart], this.#bottom[this.#extraStart]);
    this.#known = new Float64Array((this.#last + 3) * BASE_OUT_STATES * LEADS).fill(-1);
  }

  /** `lead` is the home side's, and `state` may be `INNING_OVER`. */
  home(halfInning: number, state: number, lead: number): number {
    // Every extra inning is like the first of them.
    const half = halfInning > this.#last ? this.#last + 1 + (halfInning & 1) : halfInning;
    if (half >= this.#last && half & 1 && lead > 0) return 1;
    if (state === INNING_OVER) return this.#between(half, lead);

    const index = (half * BASE_OUT_STATES + state) * LEADS + clamp(lead, -WIDEST_LEAD, WIDEST_LEAD) + WIDEST_LEAD;
    const known = this.#known[index] ?? -1;
    if (known >= 0) return known;
    const step = half & 1 ? 1 : -1;
    const from = clamp(lead, -WIDEST_LEAD, WIDEST_LEAD);
    const row = (half & 1 ? this.#bottom : this.#top)[state] ?? [];
    const chance = row.reduce((sum, share, runs) => sum + share * this.#between(half, from + step * runs), 0);
    return (this.#known[index] = Math.min(1, chance));
  }

  /** After the third out. */
  #between(half: number, lead: number): number {
    if (half >= this.#last && half & 1) return lead === 0 ? this.#tie : Number(lead > 0);
    return this.home(half + 1, half < this.#last ? LEADING_OFF : this.#extraStart, lead);
  }
}
