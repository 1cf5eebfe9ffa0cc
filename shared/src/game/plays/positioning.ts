import { type Base, fieldingSide, isOutfield, type Position, runnerOn } from "../baseball.ts";
import { batterUp, pitcherOf } from "../club.ts";
import { battingHand, rated } from "../ratings.ts";
import type { Defense, Game } from "../state.ts";

const settingsOf = (game: Game): Defense => game.clubs[fieldingSide(game)].defense;

export const batterHand = (game: Game) => battingHand(rated(game, batterUp(game)), rated(game, pitcherOf(game)));

export function isPlayingIn({ infield_depth }: Defense, position: Position): boolean {
  if (infield_depth === "normal" || isOutfield(position)) return false;
  return infield_depth === "infield_in" || (position !== "2B" && position !== "SS");
}

export const isHeld = (game: Game, base: number): boolean =>
  runnerOn(game.bases, base) !== null && settingsOf(game).hold_runners.includes(base as Base);

/** The second baseman covers against a right-handed batter, and the shortstop against a left-handed one. */
export function isHolding(game: Game, position: Position): boolean {
  if (position === "1B") return isHeld(game, 1);
  if (position === "3B") return isHeld(game, 3);
  return (isHeld(game, 1) || isHeld(game, 2)) && position === (batterHand(game) === "R" ? "2B" : "SS");
}
