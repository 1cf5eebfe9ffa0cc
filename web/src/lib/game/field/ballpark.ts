import { isOutfield, type Position } from "@dugout/shared/game/baseball";
import type { Defense } from "@dugout/shared/game/state";

/** Across and down, in percent of the field's box. The field stretches with the box, as if seen from higher or lower. */
export type Spot = readonly [x: number, y: number];

export const PLATE: Spot = [50, 83];
export const MOUND: Spot = [50, 61];
const BAGS: readonly Spot[] = [PLATE, [71, 60], [50, 39], [29, 60], PLATE];

/** 0 and 4 are both home. */
export const baseSpot = (base: number): Spot => BAGS[base] ?? PLATE;

const STRAIGHT_UP: Record<Position, Spot> = {
  P: MOUND,
  C: [50, 93],
  "1B": [72, 47],
  "2B": [61, 37],
  "3B": [28, 47],
  SS: [39, 37],
  LF: [21, 22],
  CF: [50, 13],
  RF: [79, 22],
};

const DRAWN_IN: Partial<Record<Position, Spot>> = { "1B": [63, 57], "2B": [60, 47], "3B": [37, 57], SS: [40, 47] };
const HOLDING: Partial<Record<Position, Spot>> = { "1B": [77, 51], "3B": [23, 51] };
const OUTFIELD_STEP = { in: 5, normal: 0, back: -4 };
const SHIFT_STEP = { normal: 0, shifted_left: -4, shifted_right: 4, extreme_shift: 7 };

/** The point that is `share` of the way from one spot to another. */
export const between = ([x, y]: Spot, [toX, toY]: Spot, share: number): Spot => [
  x + (toX - x) * share,
  y + (toY - y) * share,
];

/** Where a fielder stands. `pull` is -1 for a batter who pulls to left field and 1 for one who pulls to right. */
export function fielderSpot(position: Position, defense: Defense, pull: number): Spot {
  const usual = STRAIGHT_UP[position];
  if (position === "P" || position === "C") return usual;

  const shift = SHIFT_STEP[defense.alignment] * (defense.alignment === "extreme_shift" ? pull : 1);
  if (isOutfield(position)) return [usual[0] + shift, usual[1] + OUTFIELD_STEP[defense.outfield_depth]];

  const corner = position === "1B" || position === "3B";
  const playsIn = defense.infield_depth === "infield_in" || (corner && defense.infield_depth === "corners_in");
  const holds = corner && defense.hold_runners.includes(position === "1B" ? 1 : 3);
  const [x, y] = (playsIn ? DRAWN_IN[position] : holds ? HOLDING[position] : null) ?? usual;
  return [corner ? x : x + shift, y];
}

export const usualSpot = (position: Position): Spot => STRAIGHT_UP[position];
