/** Rule 9.16: the inning as it would have gone with no error or passed ball. Doubt is resolved for the pitcher. */
import { isForced } from "../game/baseball.ts";
import { hitValue, type Move, type Play } from "../game/play.ts";
import { batterMove, isAward, isForceOut } from "./credits.ts";
import type { ScoredPlay } from "./scorebook.ts";
import { outsInBattersPlace, type Trip } from "./trips.ts";

interface Replay {
  outs: number;
  /** Where each man would stand, lead runner first. One who has really scored may still be here. */
  onBase: Map<Trip, number>;
  /** Men who are really on base, but whose out has been counted already. */
  retired: Set<Trip>;
  /** The batter who is up had a foul fly dropped, so his out has been counted too. */
  reprieved: boolean;
  scored: Set<Trip>;
}

/** Where the play would have left a man who began it on the right base. */
function withoutMisplay(play: Play, move: Move): number | "out" {
  if (move.out) return "out";
  const passed = move.cause === "passed_ball" || play.result === "passed_ball";
  if (move.from === 0 && play.result === "strikeout" && passed) return "out";
  if (passed) return move.from || 1;
  if (move.error_from !== undefined) return move.error_from || "out";
  if (move.from === 0 && play.result === "error") return "out";
  if (move.cause !== "error") return move.to;
  return Math.min(move.to, move.from + hitValue(play.result)) || 1;
}

/** The bases that the play is worth to a man who would have been somewhere other than he was. */
function supposedAdvance({ play, trips }: ScoredPlay, trip: Trip): number {
  const from = trips.indexOf(trip);
  const gain = (move: Move) => {
    const to = withoutMisplay(play, move);
    return to === "out" ? 0 : to - move.from;
  };
  const own = play.moves.find((move) => move.from === from);
  if (hitValue(play.result)) return Math.max(hitValue(play.result), own ? gain(own) : 0);
  if (play.result === "wild_pitch" || play.result === "balk") return 1;
  if (from > 0) return own && !isAward(play) ? gain(own) : 0;
  const othersMovedUp = play.moves.some((move) => move.from > 0 && move.cause !== "steal" && gain(move) > 0);
  return Number(othersMovedUp && !isAward(play));
}

function destination(replay: Replay, scored: ScoredPlay, trip: Trip, base: number): number | "out" {
  const { play, trips, bases } = scored;
  const from = trips.indexOf(trip);
  const move = play.moves.find((each) => each.from === from);
  const to = move ? withoutMisplay(play, move) : base;
  if (to === "out") return to;
  // The batter should not have been up, or was given his base: neither moves anyone.
  if (batterMove(play) && (replay.reprieved || play.result === "interference")) return base;
  if (from !== base) return base + supposedAdvance(scored, trip);
  // Whether a walk forces him depends on who would have been behind him.
  return isAward(play) && !move?.cause && isForced(bases, from) ? base : to;
}

/** Counts the batter's out, if he would have made one, and gives the base that he would have reached. */
function batterReaches(replay: Replay, scored: ScoredPlay): number | null {
  const { play, trips, bases } = scored;
  const [batter, move] = [trips[0], batterMove(play)];
  if (!batter || !move || play.result === "interference") return null;
  if (replay.reprieved) {
    replay.retired.add(batter);
    return null;
  }
  const to = withoutMisplay(play, move);
  const standIns = outsInBattersPlace(play, bases).flatMap(({ from }) => trips[from] ?? []);
  const absent = standIns.find((trip) => !replay.onBase.has(trip));
  // He reached by erasing a man who should not have been there, so the play would have been on him.
  if (to === "out" || (absent && replay.retired.has(absent))) {
    replay.outs++;
    replay.retired.add(batter);
  }
  return to === "out" || absent ? null : to;
}

function replayPlay(replay: Replay, scored: ScoredPlay): void {
  const { play, trips, bases } = scored;
  const batter = trips[0];
  const reached = batterReaches(replay, scored);
  let timePlays = 0;
  for (const move of play.moves) {
    const trip = trips[move.from];
    if (!move.out || !trip || replay.retired.has(trip) || replay.onBase.has(trip) || move.from === 0) continue;
    replay.outs++;
  }
  for (const move of play.moves) if (move.out && !isForceOut(move, bases)) timePlays++;

  // From the trailing man forwards, since each pushes the one ahead.
  const placed: [Trip, number][] = batter && reached ? [[batter, reached]] : [];
  for (const [trip, base] of [...replay.onBase].reverse()) {
    const to = destination(replay, scored, trip, base);
    if (to !== "out") placed.unshift([trip, Math.max(to, (placed[0]?.[1] ?? 0) + 1)]);
    else {
      replay.outs++;
      replay.retired.add(trip);
    }
  }
  replay.onBase = new Map(placed.filter(([, base]) => base < 4));
  // A run that beat a tag counts, even if the tag ends the inning.
  if (replay.outs - timePlays < 3) for (const [trip, base] of placed) if (base >= 4) replay.scored.add(trip);

  if (play.result === "foul_error" && !replay.reprieved) replay.outs++;
  replay.reprieved = play.result === "foul_error" || (replay.reprieved && !batter);
}

/**
 * The men who would have scored, from the first of `plays` on. The extra-inning runner is deemed to have reached on an
 * error, but one that cost no out.
 */
export function replayWithoutMisplays(plays: readonly ScoredPlay[], placed: Trip | null): Set<Trip> {
  const [first] = plays;
  const replay: Replay = {
    outs: first?.outs ?? 0,
    onBase: new Map(),
    retired: new Set(),
    reprieved: false,
    scored: new Set(),
  };
  for (const base of [3, 2, 1]) {
    const trip = first?.trips[base];
    if (trip && trip !== placed) replay.onBase.set(trip, base);
  }
  for (const scored of plays) if (replay.outs < 3) replayPlay(replay, scored);
  return replay.scored;
}
