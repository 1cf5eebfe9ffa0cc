import { expect, test } from "vitest";
import { CANNOT_STEAL, formatSteal, leadTotals, parseSteal, waysToRoll } from "./steal.ts";

test("a steal rating is read and written as the cards print it", () => {
  expect(parseSteal("*2-6/11 (17-13)")).toEqual({
    auto: true,
    lead: [2, 3, 4, 5, 6],
    picked_off: [11],
    high: 17,
    low: 13,
  });
  expect(parseSteal("-/- (---)")).toEqual(CANNOT_STEAL);
  for (const text of ["*2-5,11,12/8,9 (19-15)", "4/- (18-6)", "-/- (---)"])
    expect(formatSteal(parseSteal(text))).toBe(text);
});

test.each(["", "17-13", "1-6/- (17-13)", "6-2/- (17-13)", "2/13 (17-13)", "2/- (21-13)"])(
  "%j is no steal rating",
  (text) => {
    expect(parseSteal(text)).toBeNull();
  },
);

test("every share of 36 rolls has its totals", () => {
  for (let ways = 0; ways <= 36; ways++) expect(waysToRoll(leadTotals(ways / 36))).toBe(ways);
  expect(leadTotals(15 / 36)).toEqual([2, 3, 4, 5, 6]);
});
