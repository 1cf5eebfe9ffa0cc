import fc from "fast-check";
import { expect, test } from "vitest";
import { cheapestAssignment } from "./assignment.ts";

const cheapest = ([row, ...rest], taken = []) =>
  row ? Math.min(...row.map((cost, at) => (taken.includes(at) ? Infinity : cost + cheapest(rest, [...taken, at])))) : 0;

test("no other way of filling the places is cheaper", () => {
  const row = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 });
  const holds = (costs) => {
    const picks = cheapestAssignment(costs);
    expect(new Set(picks).size).toBe(costs.length);
    expect(picks.reduce((sum, pick, at) => sum + costs[at][pick], 0)).toBe(cheapest(costs));
  };
  fc.assert(fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), holds), { seed: 1, numRuns: 200 });
});
