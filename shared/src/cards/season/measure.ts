import { sum } from "./season.ts";

/** Null where the season did not record it. */
type Count<Item> = (stint: Item) => number | null;
type Chances<Item> = (stint: Item) => number;

const recordedChances = <Item>(stints: readonly Item[], count: Count<Item>, chances: Chances<Item>) =>
  sum(stints, (stint) => (count(stint) === null ? 0 : chances(stint)));

/** A count for each chance at it, over the stints that recorded it. Null when none did. */
export function recordedRate<Item>(stints: readonly Item[], count: Count<Item>, chances: Chances<Item>): number | null {
  const recorded = recordedChances(stints, count, chances);
  return recorded > 0 ? sum(stints, count) / recorded : null;
}

/** A player's rate pulled towards the league's, as if he had also had `weight` chances at that rate. */
export function pulledRate<Item>(
  stints: readonly Item[],
  count: Count<Item>,
  chances: Chances<Item>,
  { rate, weight }: { rate: number; weight: number },
): number {
  return (sum(stints, count) + rate * weight) / (recordedChances(stints, count, chances) + weight);
}

export interface Measured {
  /** His pulled rate, and that of his peers. */
  his: number;
  usual: number;
  /** The one over the other; 1 when the season did not record it. */
  ratio: number;
}

/** Returns a measure of one man's stints against those of his peers. */
export function measure<Item>(peers: readonly Item[], count: Count<Item>, chances: Chances<Item>, weight: number) {
  const usual = recordedRate(peers, count, chances) ?? 0;
  return (own: readonly Item[]): Measured => {
    const his = pulledRate(own, count, chances, { rate: usual, weight });
    return { his, usual, ratio: usual > 0 ? his / usual : 1 };
  };
}
