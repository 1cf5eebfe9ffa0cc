import type { CardSide } from "../../cards/card.ts";
import { CHANCES } from "../../cards/outcome.ts";

/** One side of a card as a sheet gives it, in chances out of 108. The first seven leave out the ballpark chances. */
export interface Totals {
  so: number;
  bb: number;
  hit: number;
  ob: number;
  tb: number;
  hr: number;
  dp: number;
  bp_homerun: number;
  bp_single: number;
}

/** What a sheet would print for this side. */
export function totalsOf({ chances }: CardSide): Totals {
  const sum = (start: string) =>
    CHANCES.reduce((all, chance) => all + (chance.startsWith(start) ? (chances[chance] ?? 0) : 0), 0);
  const [singles, doubles, triples, hr, bb] = [
    sum("single"),
    sum("double"),
    sum("triple"),
    sum("homerun"),
    sum("walk"),
  ];
  const hit = singles + doubles + triples + hr;
  const tb = singles + 2 * doubles + 3 * triples + 4 * hr;
  const [ob, dp] = [hit + bb + sum("hbp"), sum("groundout_a")];
  return { so: sum("strikeout"), bb, hit, ob, tb, hr, dp, bp_homerun: sum("bp_homerun"), bp_single: sum("bp_single") };
}
