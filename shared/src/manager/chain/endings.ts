/** How a play leaves the half-inning, packed in a number: the base-out state, the runs, and whether the batter is still up. */
export type Ending = number;

const STATES = 25;
const STILL_UP = 5 * STATES;

export const ending = (state: number, runs: number, stillUp: boolean): Ending =>
  state + STATES * runs + (stillUp ? STILL_UP : 0);

export const stateAfter = (code: Ending): number => code % STATES;
export const runsOf = (code: Ending): number => Math.floor((code % STILL_UP) / STATES);
export const isStillUp = (code: Ending): boolean => code >= STILL_UP;

/** Every way that something can end, each with its chance. */
export interface Spread {
  readonly endings: readonly Ending[];
  readonly chances: readonly number[];
}

/** Most outcomes end in one way only. Sharing these keeps the innermost loop within the processor's cache. */
const CERTAIN: Spread[] = [];

export const certainly = (code: Ending): Spread => (CERTAIN[code] ??= { endings: [code], chances: [1] });

export function expectation({ endings, chances }: Spread, worth: (code: Ending) => number): number {
  let sum = 0;
  for (let at = 0; at < endings.length; at++) sum += (chances[at] ?? 0) * worth(endings[at] ?? 0);
  return sum;
}

const totals = new Float64Array(2 * STILL_UP);

/** The spreads mixed in these shares. This is the computer manager's innermost loop. */
export function blend(spreads: readonly Spread[], shares: readonly number[]): Spread {
  const found: Ending[] = [];
  for (let index = 0; index < spreads.length; index++) {
    const share = shares[index] ?? 0;
    const spread = spreads[index];
    if (share <= 0 || !spread) continue;
    const { endings, chances } = spread;
    for (let at = 0; at < endings.length; at++) {
      const code = endings[at] ?? 0;
      const sofar = totals[code] ?? 0;
      if (sofar === 0) found.push(code);
      totals[code] = sofar + share * (chances[at] ?? 0);
    }
  }
  const chances: number[] = [];
  for (const code of found) {
    chances.push(totals[code] ?? 0);
    totals[code] = 0;
  }
  return { endings: found, chances };
}
