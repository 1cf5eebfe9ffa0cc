import { hasCause } from "./credits.ts";
import { replayWithoutMisplays } from "./errorless-inning.ts";
import type { HalfInning, Scorebook } from "./scorebook.ts";
import type { Trip } from "./trips.ts";

const runsOf = (half: HalfInning): Trip[] => half.plays.flatMap((scored) => scored.runs);

const isClean = ({ placed, plays }: HalfInning): boolean =>
  !placed && plays.every(({ play }) => play.errors.length === 0 && !hasCause(play, "passed_ball"));

/** 9.16(i): a reliever gets no benefit of outs that were missed before he came in, so each pitcher has his own replay. */
function markHalf(half: HalfInning): void {
  const runs = runsOf(half);
  if (isClean(half)) {
    for (const run of runs) run.earned = true;
    return;
  }
  for (const pitcher of new Set(runs.map((run) => run.pitcher))) {
    const entry = half.plays.findIndex(({ play }) => play.pitcher === pitcher);
    const wouldScore = replayWithoutMisplays(half.plays.slice(entry), entry === 0 ? half.placed : null);
    for (const run of runs) if (run.pitcher === pitcher) run.earned = wouldScore.has(run);
  }
}

/** A corrected total does not say which runs it means: the last earned ones go first, and the first unearned come back. */
function correctTo(total: number, runs: readonly Trip[]): void {
  const earnedFirst = [...runs.filter((run) => run.earned), ...runs.filter((run) => !run.earned)];
  for (const [index, run] of earnedFirst.entries()) run.earned = index < total;
}

/** Settles `earned` on every run. In an inning that is still going on, a later play can change it. */
export function markEarnedRuns({ halves, corrections }: Scorebook): void {
  for (const half of halves) if (half.runs > 0) markHalf(half);
  const totals = new Map<string | null, number>();
  for (const { judgement, player, value } of corrections)
    if (judgement === "earned_runs") totals.set(player, value ?? 0);
  for (const [pitcher, total] of totals) {
    correctTo(
      total,
      halves.flatMap(runsOf).filter((run) => run.pitcher === pitcher),
    );
  }
}
