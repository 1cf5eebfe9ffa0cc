/** A league's run environment: all that win probability needs to know of its cards. A game freezes it in its set-up. */
export interface RunModel {
  version: 1;
  /** For each base-out state, the chance of exactly 0, 1, 2... more runs in the half-inning. */
  runs: number[][];
  /** For each base-out state, the share of plate appearances that begin in it. */
  visits: number[];
  /**
   * How uneven its games are. The better side's half-inning of n runs is e^(tilt x n) times as likely as an average side's,
   * before scaling back to 1, and the worse side's e^(-tilt x n) times. Without it the sides are equal.
   */
  tilt?: number;
}

/** The length of a row of `runs`. Its last entry stands for that many runs or more. */
export const RUN_COUNTS = 16;

/** A mismatch of some ten runs a game. Beyond it the rare big innings would outweigh all others. */
export const MOST_TILT = 0.4;

/** The runs still expected in the half-inning. None once it is over. */
export function runExpectancy(model: RunModel, state: number): number {
  return model.runs[state]?.reduce((sum, chance, runs) => sum + chance * runs, 0) ?? 0;
}
