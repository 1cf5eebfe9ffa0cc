import { clamp } from "../game/baseball.ts";
import type { Rules } from "../league/rules.ts";
import { BASE_OUT_STATES, INNING_OVER, LEADING_OFF, RUNNER_ON_SECOND } from "./base-out.ts";
import type { RunModel } from "./run-model.ts";

/** A lead beyond this is treated as this. */
const WIDEST_LEAD = 30;
const LEADS = 2 * WIDEST_LEAD + 1;

type Length = Pick<Rules, "innings" | "extra_inning_runner">;

/**
 * The home side's chance of winning from any point of a game between average teams, by backward induction over
 * half-innings. Half-innings are numbered from 0, the top of the first. Entries are worked out when first asked for.
 */
export class WinTable {
  readonly #runs: readonly (readonly number[])[];
  /** The bottom of the last scheduled inning. */
  readonly #last: number;
  readonly #extraStart: number;
  readonly #known: Float64Array;

  constructor(model: RunModel, { innings, extra_inning_runner }: Length) {
    // Stored chances are rounded, so each row is brought back to a sum of exactly 1.
    this.#runs = model.runs.map((row) => {
      const total = row.reduce((sum, chance) => sum + chance, 0);
      return row.map((chance) => chance / total);
    });
    this.#last = 2 * innings - 1;
    this.#extraStart = extra_inning_runner ? RUNNER_ON_SECOND : LEADING_OFF;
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
    const row = this.#runs[state] ?? [];
    const chance = row.reduce((sum, share, runs) => sum + share * this.#between(half, from + step * runs), 0);
    return (this.#known[index] = Math.min(1, chance));
  }

  /** After the third out. Both sides bat alike in an extra inning, so a tie after a full one is an even game. */
  #between(half: number, lead: number): number {
    if (half >= this.#last && half & 1) return lead === 0 ? 0.5 : Number(lead > 0);
    return this.home(half + 1, half < this.#last ? LEADING_OFF : this.#extraStart, lead);
  }
}
