import type { Difficulty } from "../game/state.ts";

/** How hard the computer thinks. Every level judges by the same model; the lower ones weigh fewer things. */
export interface Level {
  /** How many batters it plays out against their actual cards before it trusts the league's table. */
  horizon: number;
  /** The win probability that a move must gain before it is worth the bother. */
  margin: number;
  /** Without this it runs the bases, and leaves its lineup, defence, bench and bullpen to the plain default. */
  manages: boolean;
  /** It sets its defence against the other side's best reply, and plays hit-and-run. */
  anticipates: boolean;
  /** It works its pitchers as managers do, by their endurance, and not only by today's odds. */
  byTheBook: boolean;
  /** The win probability that a reliever must save on each batter to be worth tomorrow's rest. */
  rest: number;
  /** The runs that a man from the bench must add to be worth using up. */
  bench: number;
}

export const LEVELS: Record<Difficulty, Level> = {
  casual: { horizon: 1, margin: 0.001, manages: false, anticipates: false, byTheBook: true, rest: 0, bench: 0.06 },
  balanced: { horizon: 1, margin: 0.0003, manages: true, anticipates: false, byTheBook: true, rest: 0, bench: 0.06 },
  expert: {
    horizon: 3,
    margin: 0.00005,
    manages: true,
    anticipates: true,
    byTheBook: false,
    rest: 0.0012,
    bench: 0.02,
  },
};
