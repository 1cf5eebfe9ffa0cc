import type { CardSide } from "../../cards/card.ts";
import { X_CHANCES } from "../../cards/hitting-cards.ts";
import type { Chance } from "../../cards/outcome.ts";
import { clamp } from "../../game/baseball.ts";
import type { Totals } from "./totals.ts";

export type CardKind = "batting" | "pitching";

/** The total at fault, and what is wrong with it. */
export interface Mismatch {
  total: keyof Totals;
  message: string;
}

type Shares = Partial<Record<Chance, number>>;

/** All arithmetic is in twentieths of a chance, the smallest part of a card. */
const PARTS = 20;
const SIDE = 108 * PARTS;
/** Sheets round each total to a tenth, and total bases count a home run's rounding four times. */
const ROUNDING = 0.3 * PARTS;
const MOST_TO_TRIM = 3 * PARTS;

/** What a sheet does not say: how its singles, doubles and other outs divide. House figures. */
const SINGLES: Shares = { single_two: 0.4, single_one: 0.3, single_center: 0.3 };
const DOUBLES: Record<CardKind, Shares> = {
  batting: { double_two: 0.5, double_pull: 0.4, double_three: 0.1 },
  pitching: { double_two: 0.5, double_cf: 0.4, double_three: 0.1 },
};
// prettier-ignore
const OUTS: Record<CardKind, Shares> = {
  batting: {
    groundout_b: 0.18, groundout_c: 0.1, lineout: 0.14, popout: 0.14,
    flyout_lf_b: 0.12, flyout_cf_b: 0.14, flyout_rf_b: 0.11, flyout_bq: 0.05, flyout_a: 0.02,
  },
  pitching: { groundout_b: 0.3, popout: 0.12, flyout_lf_b: 0.18, flyout_cf_b: 0.22, flyout_rf_b: 0.18 },
};

/** The part of his extra bases that comes from triples: none for the slowest, a fifth for a runner of 17. */
const triplesShare = (running: number) => clamp((running - 7) / 50, 0, 0.25);

/** In whole chances, with the odd twentieths on the first kind, so that few cells need a split. */
function divide(amount: number, shares: Shares): Shares {
  const divided: Record<string, number> = {};
  let [left, shareLeft] = [amount, 1];
  const [first, ...others] = Object.entries(shares);
  for (const [chance, share] of others) {
    const wholes = Math.min(Math.round((left * share) / shareLeft / PARTS), Math.floor(left / PARTS));
    divided[chance] = wholes * PARTS;
    [left, shareLeft] = [left - wholes * PARTS, shareLeft - share];
  }
  return first ? { [first[0]]: left, ...divided } : divided;
}

const shown = (parts: number) => parts / PARTS;

/**
 * A playable side that keeps the sheet's totals. Totals that contradict each other give no side. A side up to three
 * chances too full loses them from its double plays and then its strikeouts, and `mismatch` says so.
 */
export function estimateSide(
  totals: Totals,
  kind: CardKind,
  running: number,
): { side?: CardSide; mismatch?: Mismatch } {
  const parts = (total: keyof Totals) => Math.round(totals[total] * PARTS);
  const refuse = (total: keyof Totals, message: string) => ({ mismatch: { total, message } });
  const [hits, walks] = [parts("hit"), parts("bb")];

  if (parts("hr") > hits + ROUNDING) return refuse("hr", `${totals.hr} home runs are more than ${totals.hit} hits.`);
  const homerun = Math.min(parts("hr"), hits);
  const hbp = parts("ob") - hits - walks;
  if (hbp < -ROUNDING) {
    return refuse("ob", `${totals.ob} on base is less than ${totals.hit} hits and ${totals.bb} walks.`);
  }
  const inPark = hits - homerun;
  const extraBases = parts("tb") - 4 * homerun - inPark;
  if (extraBases < -ROUNDING || extraBases > 2 * inPark + ROUNDING) {
    const range = `${shown(4 * homerun + inPark)} to ${shown(4 * homerun + 3 * inPark)}`;
    return refuse("tb", `${totals.hit} hits with ${totals.hr} home runs make ${range} total bases, not ${totals.tb}.`);
  }

  const extra = clamp(extraBases, 0, 2 * inPark);
  const triple = Math.max(Math.round((extra * triplesShare(running)) / 2), extra - inPark);
  const doubles = extra - 2 * triple;
  const fielded = kind === "pitching" ? Object.entries(X_CHANCES).map(([at, all]) => [at, all * PARTS] as const) : [];
  const fixed: Shares = {
    homerun,
    triple,
    ...divide(doubles, DOUBLES[kind]),
    ...divide(inPark - doubles - triple, SINGLES),
    walk: walks,
    hbp: Math.max(0, hbp),
    bp_homerun: parts("bp_homerun"),
    bp_single: parts("bp_single"),
    ...Object.fromEntries(fielded),
  };

  const outs = Object.values(fixed).reduce((left, each) => left - each, SIDE);
  const excess = parts("so") + parts("dp") - outs;
  const full = `This side holds ${shown(SIDE + excess)} chances${fielded.length ? " with its X-checks" : ""}`;
  if (excess > MOST_TO_TRIM || outs < 0) return refuse("so", `${full}, and a card has 108.`);
  const strikeout = Math.min(parts("so"), outs);
  const groundout_a = Math.min(parts("dp"), outs - strikeout);
  const all = { ...fixed, strikeout, groundout_a, ...divide(outs - strikeout - groundout_a, OUTS[kind]) };

  const chances = Object.entries(all).flatMap(([chance, each]) => (each > 0 ? [[chance, shown(each)]] : []));
  const side = { chances: Object.fromEntries(chances) };
  return excess > ROUNDING
    ? { side, ...refuse("dp", `${full}, so ${shown(excess)} of its outs were left off.`) }
    : { side };
}
