import { battingSide, fieldingSide, otherSide, type Side, SIDES } from "./baseball.ts";
import { batterUp, bench, isDefenseComplete, slotOf } from "./club.ts";
import type { Question } from "./question.ts";
import type { Game } from "./state.ts";

export type PromptKind =
  "lineup" | "defense" | "offense" | "fill_defense" | "replace_injured" | "request" | Question["kind"];

/** A hurt man who is about to bat, run or field. With nobody left on the bench he plays on. */
export function injuredInPlay(game: Game, side: Side): string | undefined {
  const club = game.clubs[side];
  if (club.hurt.length === 0 || bench(game, side).length === 0) return undefined;
  if (side === battingSide(game))
    return club.hurt.find((player) => player === batterUp(game) || game.bases.includes(player));
  return club.hurt.find(
    (player) => player === club.outing?.player || (club.slots[slotOf(club, player)]?.position ?? "DH") !== "DH",
  );
}

/** What this side is being asked, if anything. */
export function promptKind(game: Game, side: Side): PromptKind | null {
  if (game.status === "pending") return game.submitted[side] ? null : "lineup";
  if (game.request) return side === otherSide(game.request.by) && game.status !== "paused" ? "request" : null;
  if (game.status !== "active") return null;
  if (game.pending) {
    const { question } = game.pending;
    return question.side === undefined || question.side === side ? question.kind : null;
  }
  const fielding = fieldingSide(game);
  const inField = side === fielding;
  if (!isDefenseComplete(game.clubs[fielding])) return inField ? "fill_defense" : null;
  if (injuredInPlay(game, fielding)) return inField ? "replace_injured" : null;
  if (injuredInPlay(game, battingSide(game))) return inField ? null : "replace_injured";
  if (game.time) return inField ? "defense" : null;
  return inField ? null : "offense";
}

export const waitingOn = (game: Game): Side[] => SIDES.filter((side) => promptKind(game, side) !== null);

export const promptId = (game: Game, side: Side): string => `${side}-${game.turn}`;
