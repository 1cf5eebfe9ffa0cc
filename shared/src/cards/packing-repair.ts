import type { PackedCell } from "./packing.ts";

const FACES = 20;
const STEPS = 600_000;
/** A change for the worse is taken if it costs less than a threshold, which falls from this to zero in each sweep. */
const FIRST_THRESHOLD = 5;
const SWEEP = 60_000;

/** Pours the totals into the cells in order, whatever is left over. */
function roughPacking(left: number[], weights: readonly number[]): PackedCell[] {
  return weights.map((weight) => {
    const first = left.indexOf(Math.max(...left));
    left[first] = (left[first] ?? 0) - FACES * weight;
    return { weight, first, faces: FACES, second: first };
  });
}

/**
 * For totals that the greedy search cannot pack: start from any packing, and keep handing sides of cells to other
 * totals while that brings the misses down. It stops when every total is within `slack`, or else gives the nearest seen.
 */
export function repairPacking(
  totals: readonly number[],
  weights: readonly number[],
  slack: number,
  random: () => number,
): PackedCell[] {
  const left = [...totals];
  const cells = roughPacking(left, weights);
  const pick = (count: number) => Math.floor(random() * count);
  const cost = (units: number) => (Math.abs(units) <= slack ? 0 : Math.abs(units));
  let miss = left.reduce((sum, units) => sum + cost(units), 0);

  function give(total: number, units: number): void {
    const before = left[total] ?? 0;
    left[total] = before - units;
    miss += cost(before - units) - cost(before);
  }
  function pour({ weight, first, faces, second }: PackedCell, sign: 1 | -1): void {
    give(first, sign * faces * weight);
    give(second, sign * (FACES - faces) * weight);
  }
  /** The cell, split so as to finish `first` as nearly as it can. */
  function fill(weight: number, first: number, second: number): PackedCell {
    const cell = {
      weight,
      first,
      second,
      faces: Math.min(FACES, Math.max(0, Math.round((left[first] ?? 0) / weight))),
    };
    pour(cell, 1);
    return cell;
  }

  let [best, leastMiss] = [[...cells], miss];
  for (let step = 0; step < STEPS && leastMiss > 0.5; step++) {
    const [one, other] = [pick(cells.length), pick(cells.length)];
    const [a, b, before] = [cells[one], cells[other], miss];
    if (!a || !b || a === b) continue;
    for (const cell of [a, b]) pour(cell, -1);
    // The two cells' four sides are dealt again, one of them perhaps to a newcomer.
    const sides = [a.first, a.second, b.first, b.second];
    if (random() < 0.3) sides[pick(4)] = pick(totals.length);
    const next = () => sides.splice(pick(sides.length), 1)[0] ?? 0;
    const [newA, newB] = [fill(a.weight, next(), next()), fill(b.weight, next(), next())];
    if (miss - before <= FIRST_THRESHOLD * (1 - (step % SWEEP) / SWEEP) * random()) {
      [cells[one], cells[other]] = [newA, newB];
      if (miss < leastMiss) [best, leastMiss] = [[...cells], miss];
    } else {
      for (const cell of [newA, newB]) pour(cell, -1);
      for (const cell of [a, b]) pour(cell, 1);
    }
  }
  return best;
}
