/** The face, from 1, of die number `n` of a game. */
export type Dice = (n: number, sides: number) => number;

const D20 = [20] as const;

/** The dice of each kind of roll, in the order they are drawn. */
export const ROLL_KINDS = {
  /** `d6_one`, the two dice of the row, `resolution_d20`. */
  plate: [6, 6, 6, 20],
  chaos: D20,
  ballpark: D20,
  strategy: D20,
  /** The range d20, then the three error dice. */
  x_check: [20, 6, 6, 6],
  speed: D20,
  passed_ball: D20,
  throw: D20,
  plate_block: D20,
  tag_up: D20,
  jump: [20, 6, 6],
  pickoff: D20,
  balk: D20,
  steal: D20,
  overthrow: D20,
  bunt: [6, 6],
  hit_and_run: [6, 6],
  injury: [6, 6, 6],
} as const;

export type RollKind = keyof typeof ROLL_KINDS;

export interface Roll {
  /** The number of its first die; the others follow. It is the roll's identity within a game. */
  n: number;
  kind: RollKind;
  dice: readonly number[];
}

export function throwDice(dice: Dice, n: number, kind: RollKind): Roll {
  const sides: readonly number[] = ROLL_KINDS[kind];
  return { n, kind, dice: sides.map((each, index) => dice(n + index, each)) };
}

/** The total of a roll's dice from `first`, up to but without `end`. */
export function total({ dice }: Roll, first = 0, end = dice.length): number {
  let sum = 0;
  for (let index = first; index < end; index++) sum += dice[index] ?? 0;
  return sum;
}

export const face = (roll: Roll, index = 0): number => roll.dice[index] ?? 0;

/** A plate roll as it is called out at the table. */
export const callOut = (roll: Roll) => ({ column: face(roll), row: total(roll, 1, 3), d20: face(roll, 3) });
