import type { Card, CardSide, Ratings } from "./card.ts";
import { battingCard, pitchingCard } from "./hitting-cards.ts";
import { type Chance, CHANCES } from "./outcome.ts";

/** About this share of plate appearances is against left-handers. */
const LEFT_HANDED_SHARE = { pitchers: 0.28, batters: 0.42 };
/** How often a batter reaches on an X-check against ordinary fielders. */
const X_CHECK_REACHES = 0.25;

/** How often a chance puts the batter on base, in a neutral park. */
function reaches(chance: Chance): number {
  if (chance.startsWith("xcheck")) return X_CHECK_REACHES;
  if (chance.startsWith("bp_")) return 0.5;
  return CHANCES.indexOf(chance) <= CHANCES.indexOf("hbp") ? 1 : 0;
}

const rates = new WeakMap<CardSide, number>();

function sideRate(side: CardSide): number {
  let rate = rates.get(side);
  if (rate === undefined) {
    rate = CHANCES.reduce((sum, chance) => sum + (side.chances[chance] ?? 0) * reaches(chance), 0) / 108;
    rates.set(side, rate);
  }
  return rate;
}

function cardRate(card: Card, vs: "L" | "R" | undefined, leftShare: number): number {
  if (vs) return sideRate(vs === "L" ? card.vs_l : card.vs_r);
  return leftShare * sideRate(card.vs_l) + (1 - leftShare) * sideRate(card.vs_r);
}

/** The share of rolls on his own batting card that put him on base, against one hand or the usual mix. */
export const onBaseRate = (player: Ratings, vs?: "L" | "R"): number =>
  cardRate(battingCard(player), vs, LEFT_HANDED_SHARE.pitchers);

/** The share of rolls on his pitching card that put the batter on base. */
export const onBaseAllowed = (player: Ratings, vs?: "L" | "R"): number =>
  cardRate(pitchingCard(player), vs, LEFT_HANDED_SHARE.batters);
