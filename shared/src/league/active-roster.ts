import type { Player } from "../cards/card.ts";
import { POSITIONS } from "../game/baseball.ts";

const FIELD = POSITIONS.filter((position) => position !== "P");
/** Scarce positions choose first, and a club carries two catchers. */
const TO_COVER = ["C", "SS", "2B", "CF", "3B", "RF", "LF", "1B", "C"] as const;

/** Takes `size` of these batters, who come most wanted first, so that every position has a man of its own. */
export function coverPositions(batters: readonly Player[], size: number): Player[] {
  const chosen = new Set<Player>();
  for (const position of TO_COVER) {
    const free = (player: Player) => !chosen.has(player);
    const man =
      batters.find((player) => free(player) && player.positions?.[0] === position) ??
      batters.find((player) => free(player) && player.fielding?.[position]);
    if (man) chosen.add(man);
  }
  for (const player of batters) if (chosen.size < Math.max(size, FIELD.length + 1)) chosen.add(player);
  return batters.filter((player) => chosen.has(player));
}

/** A staff grows with the pitchers that an era used in a game: 9 at two a game, 13 at four. */
export const staffSize = (pitchersPerGame: number, activeRoster: number): number =>
  Math.min(Math.floor(activeRoster / 2), Math.round(5.5 + 1.9 * pitchersPerGame));
