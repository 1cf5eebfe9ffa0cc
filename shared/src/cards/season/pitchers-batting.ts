import type { CardSide } from "../card.ts";
import { HITTING_CARDS } from "../hitting-cards.ts";
import type { Line } from "../make-side.ts";
import { addCounts, type Counts, type SeasonPlayer, sum } from "./season.ts";

const PULL_PA = 50;
/** How often pitchers reach, for a season in which they did not bat. */
const USUAL_ON_BASE = 0.16;
/** About this share of the league's times on base comes from pitchers' cards, X-checks included. */
const PITCHERS_PART = 0.46;

const reached = ({ single, double, triple, homerun, walk, hbp }: Line) =>
  single + double + triple + homerun + walk + hbp;
const battingOf = (player: SeasonPlayer): Counts => addCounts(player.batting.map((stint) => stint.counts));

function chancesOf({ chances }: CardSide): Line {
  const { single_one = 0, single_two = 0, double_two: double = 0, homerun = 0, walk = 0, strikeout = 0 } = chances;
  return { single: single_one + single_two, double, triple: 0, homerun, walk, hbp: 0, strikeout };
}

export interface HittingCard {
  /** 1 to 8. */
  number: number;
  weak: boolean;
  chances: Line;
}

/** Picks the hitting card that comes nearest to each pitcher's on-base rate. */
export function hittingCardPicker(pitchers: readonly SeasonPlayer[], league: Line) {
  const fromPitcher = 216 * reached(league) * PITCHERS_PART;
  const all = addCounts(pitchers.map(battingOf));
  const usual = (reached(all) + USUAL_ON_BASE * 200) / (all.pa + 200);
  const cards = HITTING_CARDS.map((card, index) => ({ number: index + 1, chances: chancesOf(card.vs_r) }));
  return (player: SeasonPlayer): HittingCard => {
    const own = battingOf(player);
    const wanted = (216 * (reached(own) + usual * PULL_PA)) / (own.pa + PULL_PA) - fromPitcher;
    const miss = (card: { chances: Line }) => Math.abs(reached(card.chances) - wanted);
    const homers = sum(player.batting, (stint) => stint.counts.homerun);
    return {
      ...cards.reduce((best, card) => (miss(card) < miss(best) ? card : best)),
      weak: homers < 2 || homers < 0.5 * league.homerun * own.pa,
    };
  };
}
