import type { CellPart } from "./hit-locations.ts";
import type { Chance } from "./outcome.ts";
import { FACES } from "./packing.ts";

const MARKED_UNITS = 10 * FACES;

// prettier-ignore
const OUT_CHANCES: readonly Chance[] = [
  "strikeout", "lineout", "popout", "flyout_a", "flyout_bq", "flyout_lf_b", "flyout_cf_b", "flyout_rf_b",
  "groundout_a", "groundout_b", "groundout_c",
];

/** A cell's one or two parts. */
export interface DraftCell {
  weight: number;
  parts: CellPart[];
}

/** For each number of units up to ten chances, the first set of parts found that makes it. */
function reachable(parts: readonly CellPart[]): (readonly CellPart[] | undefined)[] {
  const sets = new Array<readonly CellPart[] | undefined>(MARKED_UNITS + 1).fill(undefined);
  sets[0] = [];
  for (const part of parts) {
    if (sets[MARKED_UNITS]) break;
    for (let units = MARKED_UNITS; units >= part.units; units--) {
      const rest = sets[units - part.units];
      if (rest && !sets[units]) sets[units] = [...rest, part];
    }
  }
  return sets;
}

function mark(parts: readonly CellPart[] = []): void {
  for (const part of parts) part.fatigue = true;
}

/**
 * Marks ten chances of a pitcher's outs: whole cells if they add up, then sides of split cells, and last by splitting
 * a whole cell into a marked and a plain side. A side with fewer than ten chances of outs has them all marked.
 */
export function markFatigue(cells: readonly DraftCell[]): void {
  const outsOf = (among: readonly DraftCell[]) =>
    among.flatMap((cell) => cell.parts).filter((part) => OUT_CHANCES.includes(part.chance));
  const whole = cells.filter((cell) => cell.parts.length === 1);
  const outs = [...outsOf(whole), ...outsOf(cells.filter((cell) => cell.parts.length > 1))];
  const sets = reachable(outs);
  if (sets[MARKED_UNITS]) return mark(sets[MARKED_UNITS]);

  for (const cell of whole) {
    const [part] = outsOf([cell]);
    if (!part) continue;
    const others = reachable(outs.filter((each) => each !== part));
    for (let units = cell.weight; units < part.units; units += cell.weight) {
      const rest = others[MARKED_UNITS - units];
      if (!rest) continue;
      cell.parts.push({ ...part, units: part.units - units });
      part.units = units;
      return mark([...rest, part]);
    }
  }
  mark(sets.findLast((set) => set !== undefined));
}
