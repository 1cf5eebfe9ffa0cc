import type { CardSide } from "../card.ts";
import { HITTING_CARDS } from "../hitting-cards.ts";
import type { Line } from "../make-side.ts";
import { addCounts, type Counts, type SeasonPlayer, sum } from "./season.ts";

const PULL_PA = 50;
const OWN_CARD_PA = 20;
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

/**
 * The hitting card that comes nearest to each pitcher's on-base rate. Hitting cards strike out as modern pitchers do,
 * so in an era when pitchers made far more contact, those who batted enough get none, and need cards of their own.
 */
export function pickHittingCards(pitchers: readonly SeasonPlayer[], league: Line): Map<string, HittingCard> {
  const all = addCounts(pitchers.map(battingOf));
  const usual = (reached(all) + USUAL_ON_BASE * 200) / (all.pa + 200);
  const cards = HITTING_CARDS.map((card, index) => ({ number: index + 1, chances: chancesOf(card.vs_r) }));
  const picks = pitchers.map((player) => {
    const own = battingOf(player);
    const wanted = 216 * ((reached(own) + usual * PULL_PA) / (own.pa + PULL_PA) - PITCHERS_PART * reached(league));
    const miss = (card: { chances: Line }) => Math.abs(reached(card.chances) - wanted);
    const weak = own.homerun < 2 || own.homerun < 0.5 * league.homerun * own.pa;
    return {
      id: player.id,
      pa: own.pa,
      card: { ...cards.reduce((best, card) => (miss(card) < miss(best) ? card : best)), weak },
    };
  });
  const strikeouts = sum(
    picks,
    ({ pa, card }) => pa * (card.chances.strikeout / 216 + PITCHERS_PART * league.strikeout),
  );
  const suitsTheEra = all.strikeout >= 0.8 * strikeouts;
  return new Map(picks.filter(({ pa }) => suitsTheEra || pa < OWN_CARD_PA).map(({ id, card }) => [id, card]));
}
