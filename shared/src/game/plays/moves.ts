import { type Bases, isForced, occupied, type Position } from "../baseball.ts";
import type { Batted, Cause, Move, Play, Result } from "../play.ts";

const NO_ERRORS: readonly Position[] = [];

export const safe = (from: number, to: number, cause?: Cause): Move => {
  const move = { from, to: Math.min(to, 4), out: false };
  return cause ? { ...move, cause } : move;
};

export const out = (from: number, to: number, out_order?: number): Move =>
  out_order ? { from, to, out: true, out_order } : { from, to, out: true };

export const BATTER_OUT = out(0, 1);
export const BATTER_SAFE = safe(0, 1);

/** Every runner takes that many bases. */
export const allAdvance = (bases: Bases, count: number, cause?: Cause): Move[] =>
  occupied(bases).map((from) => safe(from, from + count, cause));

export const forcedAdvance = (bases: Bases): Move[] =>
  allAdvance(bases, 1).filter((move) => isForced(bases, move.from));

/** These moves, with some runners' replaced or added. */
export const except = (moves: readonly Move[], ...changes: Move[]): Move[] =>
  [...moves.filter((move) => !changes.some((change) => change.from === move.from)), ...changes].sort(
    (a, b) => b.from - a.from,
  );

export function play(
  result: Result,
  moves: readonly Move[],
  batted?: Batted,
  fielder?: Position,
  errors = NO_ERRORS,
): Play {
  const made: Play = { result, moves, errors };
  if (batted) made.batted = batted;
  if (fielder) made.fielder = fielder;
  return made;
}
