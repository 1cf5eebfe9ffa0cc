import type { Card, CardSide, Ratings } from "./card.ts";

/*
 * Half of all rolls land on the opposing pitcher's card, where anyone hits about .250. So a pitcher who bats .100
 * has next to nothing on his own, and one who bats .250 has an ordinary hitter's singles.
 */
// prettier-ignore
const HITTING = [
  // single, double, home run, walk, strikeout
  [0,  0, 0,   0, 66],
  [3,  0, 0,   0, 60],
  [6,  1, 0,   1, 54],
  [10, 1, 0,   1, 48],
  [13, 2, 0,   2, 42],
  [16, 2, 0.5, 2, 36],
  [18, 3, 1,   3, 32],
  [21, 4, 2,   4, 28],
] as const;

const bothSides = (side: CardSide): Card => ({ vs_l: side, vs_r: side });

function hittingCard([single, double, homerun, walk, strikeout]: (typeof HITTING)[number]): Card {
  const inPlay = 108 - single - double - homerun - walk - strikeout;
  const share = (part: number) => Math.round(inPlay * part);
  const outs = {
    groundout_a: share(0.2),
    groundout_c: share(0.15),
    popout: share(0.12),
    lineout: share(0.08),
    flyout_cf_b: share(0.1),
    flyout_rf_b: share(0.08),
  };
  const groundout_b = Object.values(outs).reduce((left, chances) => left - chances, inPlay);
  const single_two = Math.floor(single / 3);
  return bothSides({
    chances: {
      homerun,
      double_two: double,
      single_two,
      single_one: single - single_two,
      walk,
      strikeout,
      groundout_b,
      ...outs,
    },
    pull_rate: 0.3,
    center_rate: 0.4,
    slap_rate: 0.3,
  });
}

const WEAKEST = hittingCard(HITTING[0]);

/** Cards 1 to 8 of a pitcher's batting code. */
export const HITTING_CARDS: readonly Card[] = [WEAKEST, ...HITTING.slice(1).map(hittingCard)];

/** The 29 chances that every generated pitcher's side leaves to his fielders. */
// prettier-ignore
export const X_CHANCES = {
  xcheck_p: 1, xcheck_c: 3, xcheck_1b: 2, xcheck_2b: 6, xcheck_3b: 3, xcheck_ss: 7, xcheck_lf: 2, xcheck_cf: 3, xcheck_rf: 2,
} as const;

/** What a position player throws. */
// prettier-ignore
const MOP_UP = bothSides({
  chances: {
    homerun: 6, triple: 1, double_two: 5, double_cf: 4, single_two: 8, single_one: 5, single_center: 5, walk: 16, hbp: 3,
    lineout: 4, popout: 4, flyout_lf_b: 3, flyout_cf_b: 4, flyout_rf_b: 3, groundout_a: 3, groundout_b: 5, ...X_CHANCES,
  },
});

/** His own card; without one, the hitting card of his batting code, or else the weakest. */
export function battingCard({ batting, batting_code }: Ratings): Card {
  return batting ?? HITTING_CARDS[Number(batting_code?.[0]) - 1] ?? WEAKEST;
}

export const pitchingCard = ({ pitching }: Ratings): Card => pitching ?? MOP_UP;
