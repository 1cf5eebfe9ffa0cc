import { clamp } from "../game/baseball.ts";
import type { CardSide } from "./card.ts";
import { X_CHANCES } from "./hitting-cards.ts";
import { type Chance, CHANCES } from "./outcome.ts";

/** What a plate appearance can come to, other than an out in the field. */
export const EVENTS = ["single", "double", "triple", "homerun", "walk", "hbp", "strikeout"] as const;
export type BattingEvent = (typeof EVENTS)[number];

/** A figure for each event: counts, rates or chances. */
export type Line = Record<BattingEvent, number>;

export const lineOf = (figure: (event: BattingEvent) => number): Line => ({
  single: figure("single"),
  double: figure("double"),
  triple: figure("triple"),
  homerun: figure("homerun"),
  walk: figure("walk"),
  hbp: figure("hbp"),
  strikeout: figure("strikeout"),
});

export const lineTotal = (line: Line): number => EVENTS.reduce((sum, event) => sum + line[event], 0);

/** How a side's hits and outs divide into kinds. All are shares of 1. */
export interface Shape {
  /** Of outs in the field. */
  ground: number;
  /** Of ground balls: those that turn two with a man on first. */
  double_play: number;
  /** How far runners get on hits and outs, from station to station at 0 to an extra base on everything at 1. */
  advance: number;
  /** Of balls in play; left out, the layout's default holds. */
  pull?: number;
}

const X_TOTAL = Object.values(X_CHANCES).reduce<number>((sum, chances) => sum + chances, 0);
/** The chances on a side that are not X-checks. */
export const OWN_CHANCES = { batting: 108, pitching: 108 - X_TOTAL };
/** A pitcher's side keeps room for the outs that fatigue marks. */
const LEAST_OUTS = { batting: 2, pitching: 10 };

/** A ballpark check in a neutral park is a hit half the time. */
const NEUTRAL_PARK = 0.5;
export const BALLPARK_SINGLES = 5;
const MOST_BALLPARK_HOMERUNS = 8;
/** The share of a side's home runs that depend on the park. */
export const BALLPARK_SHARE = 0.4;

const twentieths = (chances: number) => Math.round(chances * 20) / 20;

/** Shares a total out in whole chances, which need no split cell; the first kind takes the fraction. */
function divide(total: number, shares: readonly (readonly [Chance, number])[]): [Chance, number][] {
  const all = shares.reduce((sum, [, share]) => sum + share, 0);
  let [exact, given] = [0, 0];
  return shares.toReversed().map(([chance, share], index) => {
    exact += (total * share) / all;
    const upTo = index === shares.length - 1 ? total : Math.min(Math.round(exact), Math.floor(total + 1e-9));
    const chances = upTo - given;
    given = upTo;
    return [chance, chances];
  });
}

function outKinds({ ground, double_play, advance }: Shape): [Chance, number][] {
  const air = 1 - ground;
  const [flies, deep, shallow] = [air * 0.62, 0.3 * advance, 0.55 - 0.5 * advance];
  const movesRunners = 0.05 + 0.9 * advance;
  const middling = flies * (1 - deep - shallow);
  return [
    ["lineout", air * 0.2],
    ["popout", air * 0.18],
    ["flyout_a", flies * deep],
    ["flyout_bq", flies * shallow],
    ["flyout_lf_b", middling * 0.3],
    ["flyout_cf_b", middling * 0.4],
    ["flyout_rf_b", middling * 0.3],
    ["groundout_a", ground * double_play],
    ["groundout_b", ground * (1 - double_play) * (1 - movesRunners)],
    ["groundout_c", ground * (1 - double_play) * movesRunners],
  ];
}

/** A side of 108 chances that gives `line` chances of each event in a neutral park. */
export function makeSide(line: Line, shape: Shape, kind: "batting" | "pitching"): CardSide {
  const room = OWN_CHANCES[kind];
  const fit = Math.min(1, (room - 1) / lineTotal(lineOf((event) => Math.max(0, line[event]))));
  const own = lineOf((event) => twentieths(Math.max(0, line[event]) * fit));
  const fieldOuts = room - lineTotal(own);

  // A ballpark chance that misses is an out, so it takes the place of half an out.
  const spareOuts = Math.max(0, fieldOuts - Math.max(0, LEAST_OUTS[kind] - own.strikeout));
  const bp_homerun = Math.min(
    Math.round((own.homerun * BALLPARK_SHARE) / NEUTRAL_PARK),
    Math.floor(Math.min(own.homerun, spareOuts) / NEUTRAL_PARK),
    MOST_BALLPARK_HOMERUNS,
  );
  const roomForSingles = Math.min(own.single, spareOuts - bp_homerun * NEUTRAL_PARK);
  const bp_single = roomForSingles >= BALLPARK_SINGLES * NEUTRAL_PARK ? BALLPARK_SINGLES : 0;

  const advance = clamp(shape.advance, 0, 1);
  const [held, sent, extra] = [(1 - advance) ** 2, 2 * advance * (1 - advance), advance ** 2];
  const parts: [Chance, number][] = [
    ["homerun", own.homerun - bp_homerun * NEUTRAL_PARK],
    ["bp_homerun", bp_homerun],
    ["triple", own.triple],
    ...divide(own.double, [
      ["double_two", held],
      [kind === "batting" ? "double_pull" : "double_cf", sent],
      ["double_three", extra],
    ]),
    ...divide(own.single - bp_single * NEUTRAL_PARK, [
      ["single_one", held],
      ["single_center", sent],
      ["single_two", extra],
    ]),
    ["bp_single", bp_single],
    ["walk", own.walk],
    ["hbp", own.hbp],
    ["strikeout", own.strikeout],
    ...divide(fieldOuts - (bp_homerun + bp_single) * NEUTRAL_PARK, outKinds({ ...shape, advance })),
  ];
  const rated = parts
    .filter(([, chances]) => chances > 0.01)
    .sort(([a], [b]) => CHANCES.indexOf(a) - CHANCES.indexOf(b));
  const chances = Object.fromEntries(rated.map(([chance, count]) => [chance, twentieths(count)]));
  return { chances: kind === "pitching" ? { ...chances, ...X_CHANCES } : chances, ...directions(shape.pull) };
}

function directions(pull: number | undefined): Omit<CardSide, "chances"> {
  if (pull === undefined) return {};
  const pulled = Math.round(pull * 100);
  const center = Math.round((100 - pulled) * 0.62);
  return { pull_rate: pulled / 100, center_rate: center / 100, slap_rate: (100 - pulled - center) / 100 };
}
