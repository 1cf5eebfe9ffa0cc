import { battingSide, fieldingSide, type Position, POSITIONS, type Role, type Side } from "./baseball.ts";
import type { Participant } from "./setup.ts";
import type { Club, Game, Situation } from "./state.ts";

/** Empty before the game starts. */
export function batterUp(game: Situation): string {
  const club = game.clubs[battingSide(game)];
  return club.slots[club.up]?.player ?? "";
}

/** Empty while nobody has been named to pitch. */
export const pitcherOf = (game: Situation): string => game.clubs[fieldingSide(game)].outing?.player ?? "";

export function fielderAt(club: Club, position: Position): string | null {
  if (position === "P") return club.outing?.player ?? null;
  return club.slots.find((slot) => slot.position === position)?.player ?? null;
}

/** His batting slot from 0, or -1. */
export const slotOf = (club: Club, player: string): number => club.slots.findIndex((slot) => slot.player === player);

export const isInGame = (club: Club, player: string): boolean =>
  club.outing?.player === player || slotOf(club, player) >= 0;

/** Everyone who can still come in, pitchers too. */
export function bench(game: Game, side: Side): Participant[] {
  const { used } = game.clubs[side];
  return game.setup.teams[side].players.filter((player) => !player.unavailable && !used.includes(player.id));
}

/** A man who is resting his arm pitches only when the bench has nobody who is not. */
export const mayPitch = (game: Game, side: Side, player: Participant): boolean =>
  !player.resting_arm || bench(game, side).every((each) => each.resting_arm);

const WITH_DH: readonly Role[] = [...POSITIONS.slice(1), "DH"];

/** What the nine men in the batting order must play between them. */
export const rolesToFill = (dh: boolean): readonly Role[] => (dh ? WITH_DH : POSITIONS);

const completeOrders = new WeakSet<Club["slots"]>();

/** Whether all nine positions are filled, each by one man. */
export function isDefenseComplete({ slots, outing, dh }: Club): boolean {
  if (!outing) return false;
  // Asked before every pitch, and only a substitution, which makes new slots, can change the answer.
  if (completeOrders.has(slots)) return true;
  const complete =
    rolesToFill(dh).every((role) => slots.some((slot) => slot.position === role)) &&
    (dh || slots.some((slot) => slot.position === "P" && slot.player === outing.player));
  if (complete) completeOrders.add(slots);
  return complete;
}

/** The runs with which the batting side wins on the spot, or Infinity. */
export function runsToWin(game: Game): number {
  return game.half === "bottom" && game.inning >= game.setup.rules.innings
    ? game.score.away - game.score.home + 1
    : Infinity;
}
