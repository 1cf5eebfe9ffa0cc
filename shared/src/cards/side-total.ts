import type { Card, CardSide } from "./card.ts";
import { CHANCES } from "./outcome.ts";

/** A side this close to 108 is off only by rounding, and is left as it is. */
const ROUNDING = 0.011;
const MOST_TO_SCALE = 3;

export const sideTotal = ({ chances }: CardSide): number =>
  CHANCES.reduce((sum, chance) => sum + (chances[chance] ?? 0), 0);

export type CheckedCard = { card: Card; warnings: string[] } | { problem: string };

/**
 * Each side must add up to 108. One within three chances of it is scaled, with a warning; any other is refused.
 * `name` says whose card it is, as in "Ada Ruiz's batting card".
 */
export function checkCard(card: Card, name: string): CheckedCard {
  const checked = { ...card };
  const warnings: string[] = [];
  for (const [key, hand] of [
    ["vs_l", "left"],
    ["vs_r", "right"],
  ] as const) {
    const side = card[key];
    const total = sideTotal(side);
    const miss = Math.abs(total - 108);
    if (miss <= ROUNDING) continue;
    const fact = `${name} adds up to ${Number(total.toFixed(2))} chances against ${hand}-handers`;
    if (!(miss <= MOST_TO_SCALE + 1e-9)) return { problem: `${fact}. A side needs 108, give or take 3.` };
    warnings.push(`${fact}, and was scaled to 108.`);
    const chances = { ...side.chances };
    for (const chance of CHANCES) {
      if (chances[chance]) chances[chance] = Number(((chances[chance] * 108) / total).toFixed(4));
    }
    checked[key] = { ...side, chances };
  }
  return { card: checked, warnings };
}
