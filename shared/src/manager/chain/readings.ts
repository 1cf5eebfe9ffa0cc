import type { Park, Ratings } from "../../cards/card.ts";
import { battingLayout, pitchingLayout } from "../../cards/layout.ts";
import { CARD_OUTCOMES, type CardOutcome, type Layout, type Reading } from "../../cards/outcome.ts";
import { waysToRoll } from "../../cards/steal.ts";
import type { Charts, Strategy } from "../../charts/schema.ts";
import { type Position, POSITIONS } from "../../game/baseball.ts";
import { relocated } from "../../game/plays/swing.ts";
import { battingHand, hasWeakPower, throwingHand } from "../../game/ratings.ts";

/** An outcome and where the ball went, packed in a number. A ball with no location goes to centre field. */
export type ReadingId = number;

export const READINGS = CARD_OUTCOMES.length * POSITIONS.length;

export const readingId = (outcome: CardOutcome, location: Position = "CF"): ReadingId =>
  CARD_OUTCOMES.indexOf(outcome) * POSITIONS.length + POSITIONS.indexOf(location);

export const outcomeOf = (id: ReadingId): CardOutcome => CARD_OUTCOMES[Math.floor(id / POSITIONS.length)] ?? "popout";
export const locationOf = (id: ReadingId): Position => POSITIONS[id % POSITIONS.length] ?? "CF";

const become = (id: ReadingId, to: CardOutcome): ReadingId => readingId(to, relocated(locationOf(id), to));

/** What the dice can read, each with its share of the rolls. A reading may be listed twice. */
export interface Mix {
  readonly readings: readonly ReadingId[];
  readonly shares: readonly number[];
}

/** One side of a card: its half of the rolls. Ballpark checks are kept apart, since the park settles them. */
export interface Half {
  plain: Mix;
  checks: Mix;
}

const toMix = (shares: Map<ReadingId, number>): Mix => ({ readings: [...shares.keys()], shares: [...shares.values()] });

function tally(layout: Layout, tired: boolean): Half {
  const [plain, checks] = [new Map<ReadingId, number>(), new Map<ReadingId, number>()];
  const add = ({ outcome, location, fatigue }: Reading, share: number) => {
    const id = tired && fatigue ? become(readingId(outcome, location), "single_2") : readingId(outcome, location);
    const shares = outcome === "bp_homerun" || outcome === "bp_single" ? checks : plain;
    shares.set(id, (shares.get(id) ?? 0) + share);
  };
  for (const column of layout) {
    column.forEach((cell, row) => {
      const share = waysToRoll([row + 2]) / 216;
      add(cell, (share * (cell.split?.up_to ?? 20)) / 20);
      if (cell.split) add(cell.split.otherwise, (share * (20 - cell.split.up_to)) / 20);
    });
  }
  return { plain: toMix(plain), checks: toMix(checks) };
}

const [fresh, worn] = [new WeakMap<Layout, Half>(), new WeakMap<Layout, Half>()];

export function halfOf(layout: Layout, tired = false): Half {
  const known = tired ? worn : fresh;
  let half = known.get(layout);
  if (!half) known.set(layout, (half = tally(layout, tired)));
  return half;
}

/** A park's numbers for one side of the plate. */
export type ParkNumbers = Record<"homerun" | "single", number>;
export const NEUTRAL_NUMBERS: ParkNumbers = { homerun: 10, single: 10 };

const SETTLED = { homerun: ["homerun", "flyout_b"], single: ["single_1", "lineout"] } as const;

/** The half with its ballpark checks made, and with weak power's singles for home runs. */
export function settle({ plain, checks }: Half, park: ParkNumbers, weak: boolean): Mix {
  const [readings, shares] = [plain.readings.slice(), plain.shares.slice()];
  checks.readings.forEach((id, at) => {
    const kind = outcomeOf(id) === "bp_homerun" ? "homerun" : "single";
    const [share, hit] = [checks.shares[at] ?? 0, park[kind] / 20];
    readings.push(become(id, SETTLED[kind][0]), become(id, SETTLED[kind][1]));
    shares.push(share * hit, share * (1 - hit));
  });
  return {
    readings: weak ? readings.map((id) => (outcomeOf(id) === "homerun" ? become(id, "single_2") : id)) : readings,
    shares,
  };
}

/** What one swing can come to, from the two cards as they are laid out. */
export function matchup(batter: Ratings, pitcher: Ratings, tired: boolean, park: Park | null): Mix {
  const [throws, bats] = [throwingHand(pitcher), battingHand(batter, pitcher)];
  const numbers = park ? { homerun: park.homerun[bats], single: park.single[bats] } : NEUTRAL_NUMBERS;
  const own = settle(halfOf(battingLayout(batter, throws)), numbers, false);
  const theirs = settle(halfOf(pitchingLayout(pitcher, bats), tired), numbers, hasWeakPower(batter, throws));
  return { readings: own.readings.concat(theirs.readings), shares: own.shares.concat(theirs.shares) };
}

type Conversions = (readonly [to: ReadingId, chance: number] | undefined)[];
const conversions = new WeakMap<Charts["strategy"][Strategy], Conversions>();

function conversionsOf(rows: Charts["strategy"][Strategy]): Conversions {
  let known = conversions.get(rows);
  if (known) return known;
  known = Array.from({ length: READINGS }, (_, id) => {
    const row = rows.find(({ from }) => from.some((outcome) => outcome === outcomeOf(id)));
    return row && ([become(id, row.to), row.up_to / 20] as const);
  });
  conversions.set(rows, known);
  return known;
}

/** The mix after these strategy charts have been read, in order. */
export function underStrategies(mix: Mix, charts: Charts, inPlay: readonly Strategy[]): Mix {
  if (inPlay.length === 0) return mix;
  const [readings, shares] = [mix.readings.slice(), mix.shares.slice()];
  for (const name of inPlay) {
    const changes = conversionsOf(charts.strategy[name]);
    for (let at = readings.length - 1; at >= 0; at--) {
      const [change, share] = [changes[readings[at] ?? 0], shares[at] ?? 0];
      if (!change) continue;
      shares[at] = share * (1 - change[1]);
      readings.push(change[0]);
      shares.push(share * change[1]);
    }
  }
  return { readings, shares };
}

/** The mean of `valueOf` over what `underStrategies` would give, without making that mix. */
export function meanUnder(
  { readings, shares }: Mix,
  charts: Charts,
  inPlay: readonly Strategy[],
  valueOf: (id: ReadingId) => number,
): number {
  const tables = inPlay.map((name) => conversionsOf(charts.strategy[name]));
  const through = (id: ReadingId, first: number): number => {
    for (let step = first; step < tables.length; step++) {
      const change = tables[step]?.[id];
      if (change) return change[1] * through(change[0], step + 1) + (1 - change[1]) * through(id, step + 1);
    }
    return valueOf(id);
  };
  let mean = 0;
  for (let at = 0; at < readings.length; at++) mean += (shares[at] ?? 0) * through(readings[at] ?? 0, 0);
  return mean;
}
