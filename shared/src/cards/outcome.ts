import type { Position } from "../game/baseball.ts";

/** What a card is rated in: each side shares 108 chances among these. */
export const CHANCES = [
  "homerun",
  "bp_homerun",
  "triple",
  "double_three",
  "double_two",
  "double_pull",
  "double_cf",
  "single_two",
  "single_one",
  "single_center",
  "bp_single",
  "walk",
  "hbp",
  "strikeout",
  "lineout",
  "popout",
  "flyout_a",
  "flyout_bq",
  "flyout_lf_b",
  "flyout_cf_b",
  "flyout_rf_b",
  "groundout_a",
  "groundout_b",
  "groundout_c",
  "xcheck_p",
  "xcheck_c",
  "xcheck_1b",
  "xcheck_2b",
  "xcheck_3b",
  "xcheck_ss",
  "xcheck_lf",
  "xcheck_cf",
  "xcheck_rf",
] as const;
export type Chance = (typeof CHANCES)[number];

/** What a card can say. On a card, `bp_homerun` and `bp_single` call for a ballpark check. */
export const CARD_OUTCOMES = [
  "homerun",
  "triple",
  "double_3",
  "double_2",
  "double_uncapped",
  "single_2",
  "single_1",
  "single_uncapped",
  "bp_homerun",
  "bp_flyout",
  "bp_single",
  "bp_lineout",
  "walk",
  "intentional_walk",
  "hbp",
  "strikeout",
  "lineout",
  "popout",
  "flyout_a",
  "flyout_b",
  "flyout_bq",
  "flyout_c",
  "groundball_a",
  "groundball_b",
  "groundball_c",
  "x_check",
] as const;
export type CardOutcome = (typeof CARD_OUTCOMES)[number];

/** What a manager may enter besides. All but `error` leave the batter up. */
const OTHER_OUTCOMES = [
  "error",
  "wild_pitch",
  "passed_ball",
  "balk",
  "stolen_base",
  "caught_stealing",
  "pick_off",
] as const;

export const OUTCOMES = [...CARD_OUTCOMES, ...OTHER_OUTCOMES] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const OUTCOME_NAMES: Record<Outcome, string> = {
  homerun: "Home run",
  triple: "Triple",
  double_3: "Double***",
  double_2: "Double**",
  double_uncapped: "Double",
  single_2: "Single**",
  single_1: "Single*",
  single_uncapped: "Single",
  bp_homerun: "Ballpark home run",
  bp_flyout: "Ballpark fly out",
  bp_single: "Ballpark single",
  bp_lineout: "Ballpark lineout",
  walk: "Walk",
  intentional_walk: "Intentional walk",
  hbp: "Hit by pitch",
  strikeout: "Strikeout",
  lineout: "Lineout",
  popout: "Pop-out",
  flyout_a: "Fly A",
  flyout_b: "Fly B",
  flyout_bq: "Fly B?",
  flyout_c: "Fly C",
  groundball_a: "Ground ball A",
  groundball_b: "Ground ball B",
  groundball_c: "Ground ball C",
  x_check: "X-check",
  error: "Error",
  wild_pitch: "Wild pitch",
  passed_ball: "Passed ball",
  balk: "Balk",
  stolen_base: "Stolen base",
  caught_stealing: "Caught stealing",
  pick_off: "Picked off",
};

export interface Reading {
  outcome: CardOutcome;
  /** Every ball in play has one, but a home run. For a ballpark check it is where a miss is caught. */
  location?: Position;
  /** One of a pitcher's marked outs: `single_2` while he is tired. */
  fatigue?: true;
}

/** A cell reads as itself on a d20 up to `split.up_to`, and as `split.otherwise` above it. */
export interface Cell extends Reading {
  split?: { up_to: number; otherwise: Reading };
}

/** One side of a card: three columns, each of the rows 2 to 12. */
export type Layout = readonly (readonly Cell[])[];

/** `column` is the first d6 (1 to 6, on either card) and `row` the total of the other two. */
export function readCard(layout: Layout, column: number, row: number, d20: number): Reading {
  const cell = layout[(column - 1) % 3]?.[row - 2];
  if (!cell) throw new RangeError(`A card has no cell at column ${column}, row ${row}.`);
  return cell.split && d20 > cell.split.up_to ? cell.split.otherwise : cell;
}
