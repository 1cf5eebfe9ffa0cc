/** Rule 9.16: the inning as it would have gone with no error or passed ball. */
import { isForced } from "../game/baseball.ts";
import { batterMove, isAward, isForceOut } from "./credits.ts";
import { supposedAdvance, withoutMisplay } from "./errorless-play.ts";
import type { ScoredPlay } from "./scorebook.ts";
import { outsInBattersPlace, type Trip } from "./trips.ts";

type Place = [trip: Trip, base: number];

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

function retire(replay: Replay, trip: Trip): void {
  if (!replay.retired.has(trip)) replay.outs++;
  replay.retired.add(trip);
}

/** Counts the batter's out, if he would have made one, and gives the base that he would have reached. */
function batterPlace(replay: Replay, scored: ScoredPlay): Place[] {
  const { play, trips, bases } = scored;
  const [batter, move] = [trips[0], batterMove(play)];
  if (!batter || !move || play.result === "interference") return [];
  if (replay.reprieved) replay.retired.add(batter);
  const to = withoutMisplay(scored, move);
  // If he reached by erasing a man who should not have been on base, he takes over that man's standing.
  const standIns = outsInBattersPlace(play, bases).flatMap(({ from }) => trips[from] ?? []);
  const absent = standIns.find((trip) => !replay.onBase.has(trip));
  if (to === "out" || (absent && replay.retired.has(absent))) retire(replay, batter);
  return to === "out" || absent || replay.reprieved ? [] : [[batter, to]];
}

function destination(replay: Replay, scored: ScoredPlay, [trip, base]: Place): number | "out" {
  const { play, trips, bases } = scored;
  const from = trips.indexOf(trip);
  const move = play.moves.find((each) => each.from === from);
  const to = move ? withoutMisplay(scored, move) : base;
  if (to === "out") return to;
  // The batter should not have been up, or should not have been given his base: neither moves anyone.
  if (batterMove(play) && (replay.reprieved || play.result === "interference")) return base;
  if (from !== base) return base + supposedAdvance(scored, base, replay.outs, move);
  // Whether a walk forces him depends on who would have been behind him.
  return isAward(play) && !move?.cause && isForced(bases, from) ? base : to;
}

/** Two men cannot share a base. On a batted ball or a walk the one behind pushes; a would-be stealer stays put. */
function untangle(places: Place[], batted: boolean): void {
  const pairs = places.flatMap((ahead, index) =>
    places[index + 1] ? [[ahead, places[index + 1] ?? ahead] as const] : [],
  );
  if (batted) for (const [ahead, behind] of pairs.reverse()) ahead[1] = Math.max(ahead[1], behind[1] + 1);
  else for (const [ahead, behind] of pairs) if (ahead[1] < 4) behind[1] = Math.min(behind[1], ahead[1] - 1);
}

function replayPlay(replay: Replay, scored: ScoredPlay): void {
  const { play, trips, bases } = scored;
  const fates = [...replay.onBase].map((place) => [place[0], destination(replay, scored, place)] as const);
  const batter = batterPlace(replay, scored);
  const places: Place[] = [];
  for (const [trip, to] of fates) {
    if (to === "out") retire(replay, trip);
    else places.push([trip, to]);
  }
  for (const move of play.moves) {
    const trip = trips[move.from];
    if (trip && withoutMisplay(scored, move) === "out") retire(replay, trip);
  }
  places.push(...batter);
  untangle(places, trips[0] != null);
  replay.onBase = new Map(places.filter(([, base]) => base < 4));

  // A run that beat a tag counts, even if the tag ends the inning.
  const caught = play.result === "air_out" || play.result === "strikeout";
  const tags = play.moves.filter((move) => move.out && (caught ? move.from > 0 : !isForceOut(move, bases))).length;
  if (replay.outs - tags < 3) for (const [trip, base] of places) if (base >= 4) replay.scored.add(trip);

  if (play.result === "foul_error" && !replay.reprieved) replay.outs++;
  replay.reprieved = play.result === "foul_error" || (replay.reprieved && !trips[0]);
}

/**
 * The men who would have scored, from the first of `plays` on. The extra-inning runner is deemed to have reached on an
 * error, but one that cost no out.
 */
export function replayWithoutMisplays(plays: readonly ScoredPlay[], placed: Trip | null): Set<Trip> {
  const [first] = plays;
  const outs = first?.outs ?? 0;
  const replay: Replay = { outs, onBase: new Map(), retired: new Set(), reprieved: false, scored: new Set() };
  for (const base of [3, 2, 1]) {
    const trip = first?.trips[base];
    if (trip && trip !== placed) replay.onBase.set(trip, base);
  }
  for (const scored of plays) if (replay.outs < 3) replayPlay(replay, scored);
  return replay.scored;
}
