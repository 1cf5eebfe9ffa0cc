import { EVERY_STATE, INNING_OVER, LEADING_OFF } from "../base-out.ts";
import { expectation, runsOf, type Spread, stateAfter } from "./endings.ts";
import { RUN_COUNTS, type RunModel } from "../run-model.ts";

/** More plays than any half-inning has a chance worth keeping of lasting. */
const LONGEST_INNING = 60;

const rounded = (chance: number): number => Math.round(chance * 1e6) / 1e6;

/**
 * Without a run, a play can only add an out, add a runner or move one up, and each of those raises the state's number.
 * So the chain is solved exactly in one pass: fewest runs first, and for each count the highest state first.
 */
function runCounts(plays: readonly Spread[]): number[][] {
  const rows: number[][] = EVERY_STATE.map(() => []);
  for (let count = 0; count < RUN_COUNTS - 1; count++) {
    for (const [state, play] of [...plays.entries()].reverse()) {
      const changesNothing = (code: number) => stateAfter(code) === state && runsOf(code) === 0;
      const onward = expectation(play, (code) => {
        const left = count - runsOf(code);
        return stateAfter(code) === INNING_OVER ? Number(left === 0) : (rows[stateAfter(code)]?.[left] ?? 0);
      });
      rows[state]?.push(onward / (1 - expectation(play, (code) => Number(changesNothing(code)))));
    }
  }
  return rows.map((row) => [...row, Math.max(0, 1 - row.reduce((sum, chance) => sum + chance, 0))]);
}

function visitShares(plays: readonly Spread[]): number[] {
  const visits = EVERY_STATE.map(() => 0);
  let reached = EVERY_STATE.map((state): number => Number(state === LEADING_OFF));
  for (let play = 0; play < LONGEST_INNING; play++) {
    const next = EVERY_STATE.map(() => 0);
    plays.forEach(({ endings, chances }, state) => {
      const here = reached[state] ?? 0;
      visits[state] = (visits[state] ?? 0) + here;
      endings.forEach((code, at) => {
        const to = stateAfter(code);
        if (to !== INNING_OVER) next[to] = (next[to] ?? 0) + here * (chances[at] ?? 0);
      });
    });
    reached = next;
  }
  const total = visits.reduce((sum, count) => sum + count, 0);
  return visits.map((count) => count / total);
}

/** The run model of a half-inning in which `plays[state]` is what happens next in each base-out state. */
export function solveHalfInning(plays: readonly Spread[]): RunModel {
  return { version: 1, runs: runCounts(plays).map((row) => row.map(rounded)), visits: visitShares(plays).map(rounded) };
}
