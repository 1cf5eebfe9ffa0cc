import { callOut, type Roll, ROLL_KINDS } from "./roll.ts";

export interface Count {
  face: number;
  rolled: number;
  expected: number;
}

function tally(values: readonly number[], least: number, ways: readonly number[]): Count[] {
  const allWays = ways.reduce((total, each) => total + each, 0);
  return ways.map((each, index) => ({
    face: least + index,
    rolled: values.filter((value) => value === least + index).length,
    expected: (values.length * each) / allWays,
  }));
}

const even = (sides: number) => Array.from({ length: sides }, () => 1);

/** How often each column, row and d20 came up, against how often fair dice would give it. */
export function tallyRolls(rolls: readonly Roll[]): Record<"columns" | "rows" | "d20", Count[]> {
  const plate = rolls.filter(({ kind }) => kind === "plate").map(callOut);
  const d20s = rolls.flatMap(({ kind, dice }) => dice.filter((_, index) => ROLL_KINDS[kind][index] === 20));
  return {
    columns: tally(
      plate.map(({ column }) => column),
      1,
      even(6),
    ),
    rows: tally(
      plate.map(({ row }) => row),
      2,
      [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1],
    ),
    d20: tally(d20s, 1, even(20)),
  };
}
