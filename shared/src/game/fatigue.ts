import { rated } from "./ratings.ts";
import type { Game, Outing } from "./state.ts";

/** A tired pitcher has given up this many over his last one, two or three innings. */
const HITS_AND_WALKS = [3, 4, 5];
const RUNS = [5, 6, 7];
const INNINGS_PAST_RATING = 3;

/** The inning of his outing, from 1, from which hits and walks tire him. Undefined in a manual game that lacks it. */
export function endurance(game: Game, { player, started }: Outing): number | undefined {
  const { starter_rating, relief_rating } = rated(game, player);
  const rating = started
    ? (starter_rating ?? relief_rating)
    : (relief_rating ?? (starter_rating && Math.ceil(starter_rating / 2)));
  return rating ?? (game.setup.resolution === "auto" ? 1 : undefined);
}

export function isTiring(game: Game, outing: Outing): boolean {
  const { innings } = outing;
  const rating = endurance(game, outing) ?? Infinity;
  if (innings.length >= rating + INNINGS_PAST_RATING) return true;
  let [reached, runs] = [0, 0];
  for (let back = 0; back < 3 && back < innings.length; back++) {
    const number = innings.length - back;
    runs += innings[number - 1]?.runs ?? 0;
    if (number >= rating) reached += innings[number - 1]?.reached ?? 0;
    if (reached >= (HITS_AND_WALKS[back] ?? 0) || runs >= (RUNS[back] ?? 0)) return true;
  }
  return false;
}
