import { repairPacking } from "./packing-repair.ts";

/*
 * Packs totals into the 33 cells of a card's side. The unit is a twentieth of a chance, so a cell that comes up in
 * `weight` rolls of 36 holds 20 x weight units, and a split moves them `weight` at a time. Totals that suit no coarse
 * cell compete for the few fine ones, so this is a search: greedy from the heaviest cell down, restarted with a fixed
 * sequence of noise until everything fits. Stored games are read against its result, so it must never change.
 */

export const ROW_WEIGHTS = [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1] as const;
export const FACES = 20;
export const SIDE_UNITS = 108 * FACES;

/** `faces` of the d20 go to the total numbered `first`, and the others to `second`. */
export interface PackedCell {
  weight: number;
  first: number;
  faces: number;
  second: number;
}

const WEIGHTS = [...ROW_WEIGHTS, ...ROW_WEIGHTS, ...ROW_WEIGHTS].sort((a, b) => b - a);
const EXACT_TRIES = 40;
const CLOSE_TRIES = 150;
const ROUNDING = 1e-7;

/** Whole units that add up to a side, by largest remainder. */
function roundToUnits(totals: readonly number[]): number[] {
  const units = totals.map((total) => Math.floor(total + ROUNDING));
  const missing = SIDE_UNITS - units.reduce((sum, each) => sum + each, 0);
  const remainder = (index: number) => (totals[index] ?? 0) - (units[index] ?? 0);
  const raised = [...totals.keys()].sort((a, b) => remainder(b) - remainder(a)).slice(0, missing);
  return units.map((each, index) => (raised.includes(index) ? each + 1 : each));
}

/** How well the cells lighter than `below` can finish a total: the heavier the cell that can, the better. */
function ease(units: number, below: number, slack: number): number {
  for (let weight = below; weight >= 1; weight--) {
    const faces = Math.round(units / weight);
    if (faces <= FACES && Math.abs(units - faces * weight) <= slack) return weight;
  }
  return 0;
}

interface Attempt {
  /** What each total still lacks. */
  left: number[];
  slack: number;
  noise: () => number;
  /** Whole cells read best, but spend the freedom that a crowded card needs. */
  wholeCellBonus: number;
}

function bestCell({ left, slack, noise, wholeCellBonus }: Attempt, index: number): PackedCell | null {
  const [weight = 1, next = 1] = [WEIGHTS[index], WEIGHTS[index + 1]];
  const open = [...left.keys()].filter((total) => (left[total] ?? 0) > slack);
  const drift = left.reduce((sum, units) => (units > slack ? sum : sum + units), 0);
  // A cell finishes at least one total or uses up a spare; the last one finishes two.
  const spare = WEIGHTS.length - index - (open.length - 1);
  let best: PackedCell | null = null;
  let bestScore = -Infinity;

  const consider = (first: number, faces: number, second: number) => {
    const whole = first === second;
    const firstLeft = (left[first] ?? 0) - faces * weight;
    const secondLeft = whole ? Infinity : (left[second] ?? 0) - (FACES - faces) * weight;
    if (firstLeft < -slack || secondLeft < -slack) return;
    const finished = Number(firstLeft <= slack) + Number(secondLeft <= slack);
    if (finished === 0 && spare <= 0) return;
    const missed = drift + (firstLeft <= slack ? firstLeft : 0) + (secondLeft <= slack ? secondLeft : 0);
    const gain = (total: number, after: number) =>
      (after <= slack ? 7 : ease(after, next, slack)) - ease(left[total] ?? 0, weight - 1, slack) / 2;
    const score =
      gain(first, firstLeft) +
      (whole ? wholeCellBonus : gain(second, secondLeft)) +
      4 * finished -
      (3 * Math.abs(missed)) / Math.max(1, slack) +
      noise();
    if (score > bestScore) [best, bestScore] = [{ weight, first, faces, second }, score];
  };

  for (const first of open) {
    consider(first, FACES, first);
    const units = left[first] ?? 0;
    const most = Math.min(FACES - 1, Math.floor((units + slack) / weight));
    for (let faces = Math.max(1, Math.ceil((units - slack) / weight)); faces <= most; faces++) {
      for (const second of open) if (second !== first) consider(first, faces, second);
    }
  }
  if (bestScore > -Infinity) return best;
  for (const first of open) {
    for (const second of open) {
      if (second > first) for (let faces = 1; faces < FACES; faces++) consider(first, faces, second);
    }
  }
  return best;
}

function tryPacking(attempt: Attempt): PackedCell[] | null {
  const { left, slack } = attempt;
  const cells: PackedCell[] = [];
  for (const index of WEIGHTS.keys()) {
    const cell = bestCell(attempt, index);
    if (!cell) return null;
    left[cell.first] = (left[cell.first] ?? 0) - cell.faces * cell.weight;
    left[cell.second] = (left[cell.second] ?? 0) - (FACES - cell.faces) * cell.weight;
    cells.push(cell);
  }
  return left.every((units) => Math.abs(units) <= slack) ? cells : null;
}

/** The same run of numbers from 0 to 1 every time. */
function fixedNoise(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function search(totals: readonly number[], slack: number, tries: number): PackedCell[] | null {
  const random = fixedNoise();
  for (let tried = 0; tried < tries; tried++) {
    const loudness = Math.min(6, 1 + tried);
    const cells = tryPacking({
      left: [...totals],
      slack: slack + ROUNDING,
      noise: () => random() * loudness,
      wholeCellBonus: tried < 4 ? 18 - 3 * tried : 12 * random(),
    });
    if (cells) return cells;
  }
  return null;
}

/**
 * `totals` add up to a side. Each is met exactly where that is easy, and otherwise within a unit. Some sets have no
 * such packing (thirteen totals under two units need thirteen fine cells, and a side has twelve): they get the
 * nearest one found.
 */
export function pack(totals: readonly number[]): PackedCell[] {
  return (
    search(roundToUnits(totals), 0, EXACT_TRIES) ??
    search(totals, 1, CLOSE_TRIES) ??
    repairPacking(totals, WEIGHTS, 1 + ROUNDING, fixedNoise())
  );
}
