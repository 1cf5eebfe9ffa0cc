import { expect, test } from "vitest";
import { tallyRolls } from "./tally.ts";

test("columns and rows come from plate rolls, and the d20 from every kind", () => {
  const plate = Array.from({ length: 18 }, (_, n) => ({ n, kind: "plate", dice: [2, 3, 4, 20] }));
  const { columns, rows, d20 } = tallyRolls([
    ...plate,
    { n: 90, kind: "x_check", dice: [5, 1, 1, 1] },
    { n: 94, kind: "steal", dice: [5] },
    { n: 95, kind: "bunt", dice: [5, 5] },
  ]);
  expect([columns[0], columns[1]]).toEqual([
    { face: 1, rolled: 0, expected: 3 },
    { face: 2, rolled: 18, expected: 3 },
  ]);
  expect([rows[0], rows[5]]).toEqual([
    { face: 2, rolled: 0, expected: 0.5 },
    { face: 7, rolled: 18, expected: 3 },
  ]);
  expect([d20[4], d20[19]]).toEqual([
    { face: 5, rolled: 2, expected: 1 },
    { face: 20, rolled: 18, expected: 1 },
  ]);
});
