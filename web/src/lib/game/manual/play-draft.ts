import { type Bases, isForced, occupied } from "@dugout/shared/game/baseball";
import { type Cause, endsPlateAppearance, hitValue, type Move, type Result } from "@dugout/shared/game/play";

/** One man's line in the builder. A runner who is safe where he began has no move. */
export interface Run {
  from: number;
  to: number;
  out: boolean;
  cause: Cause | "";
  /** 0 leaves the order of the outs open. */
  out_order: number;
}

const OUT_AT_FIRST: readonly Result[] = ["strikeout", "ground_out", "air_out", "sacrifice_bunt"];
const ALL_MOVE_UP: readonly Result[] = ["wild_pitch", "passed_ball", "balk", "sacrifice_bunt", "error"];

/** A first guess for the manager to change. Whether the play is legal is for `checkPlay` to say. */
export function firstDraft(bases: Bases, result: Result): Run[] {
  const batterRuns = endsPlateAppearance(result) && !OUT_AT_FIRST.includes(result);
  const run = (from: number, gained: number, out = false): Run => ({
    from,
    to: Math.min(4, from + gained),
    out,
    cause: "",
    out_order: 0,
  });
  const runners = occupied(bases).map((from) =>
    run(from, hitValue(result) || Number(ALL_MOVE_UP.includes(result) || (batterRuns && isForced(bases, from)))),
  );
  return endsPlateAppearance(result) ? [...runners, run(0, hitValue(result) || 1, !batterRuns)] : runners;
}

export const movesOf = (runs: readonly Run[]): Move[] =>
  runs
    .filter(({ from, to, out }) => out || to !== from)
    .map(({ from, to, out, cause, out_order }) => ({
      from,
      to,
      out,
      ...(cause && { cause }),
      ...(out && out_order > 0 && { out_order }),
    }));
