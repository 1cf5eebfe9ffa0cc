import type { Side } from "../../game/baseball.ts";
import { slotOf } from "../../game/club.ts";
import { participant } from "../../game/setup.ts";
import type { Game, LineupEntry } from "../../game/state.ts";
import type { Command } from "../../protocol/commands.ts";
import { type Advice, upperFirst } from "./advice.ts";
import type { Change } from "./bullpen.ts";

/** `Pinch-hit Ada Bell for Cy Dunn`, `Bring in Eli Ford to pitch, and move Gus Hale to LF`. */
export function changesLabel(game: Game, side: Side, changes: readonly LineupEntry[]): string {
  const club = game.clubs[side];
  const name = (player: string) => participant(game.setup, player).name;
  const parts = changes.map(({ player, order, position }) => {
    const old = club.slots[(order ?? 0) - 1]?.player;
    const instead = old === undefined || old === player ? "" : ` for ${name(old)}`;
    if (position === "P") return `bring in ${name(player)} to pitch`;
    if (position === "PH" || position === "PR")
      return `${position === "PH" ? "pinch-hit" : "pinch-run"} ${name(player)}${instead}`;
    return slotOf(club, player) < 0
      ? `put ${name(player)} at ${position}${instead}`
      : `move ${name(player)} to ${position}`;
  });
  return upperFirst(parts.join(", and "));
}

export function changeAdvice(game: Game, side: Side, changes: LineupEntry[], why: string): Advice {
  const command: Command = { type: "substitute", changes };
  return { command, reason: `${changesLabel(game, side, changes)}: ${why}.` };
}

/** A gain too small to show is not the reason for the change. */
const WORTH_SAYING = 0.0005;

export function gainAdvice(game: Game, side: Side, { changes, gain }: Change): Advice {
  const { outing, slots, dh } = game.clubs[side];
  const adds = `it adds ${(100 * gain).toFixed(1)} points of win probability`;
  const endsOuting =
    outing &&
    changes.some(
      ({ position, order }) => position === "P" || (!dh && slots[(order ?? 0) - 1]?.player === outing.player),
    );
  if (!endsOuting) return changeAdvice(game, side, changes, gain >= WORTH_SAYING ? adds : "he is a shade better here");
  const state = `${participant(game.setup, outing.player).name} ${outing.tired ? "is tired" : "has done his day's work"}`;
  return changeAdvice(game, side, changes, gain < WORTH_SAYING ? state : outing.tired ? `${state}, and ${adds}` : adds);
}
