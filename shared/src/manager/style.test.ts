import { expect, test } from "vitest";
import { adjustStyle, NEUTRAL_STYLE } from "./style.ts";

test("a style settles where the moves are made as often as they really were", () => {
  const real = { steals: 1.4, sacrifices: 0.05, pitchers: 1.6 };
  const seenWith = ({ steal, bunt, hook }) => ({
    steals: 0.8 * Math.exp(8 * steal),
    sacrifices: 0.3 * Math.exp(12 * bunt),
    intentional_walks: 0.2,
    pitchers: 1 + 3 * Math.exp(1.5 * hook),
  });
  let style = NEUTRAL_STYLE;
  for (let day = 0; day < 160; day++) style = adjustStyle(style, { seen: seenWith(style), real, day });
  for (const count in real) expect(seenWith(style)[count] / real[count]).toBeCloseTo(1, 1);
  // The era did not record them.
  expect(style.walk).toBe(0);
});

test("a total that the cards cannot reach does not drive the style without end", () => {
  let style = NEUTRAL_STYLE;
  for (let day = 0; day < 2000; day++) style = adjustStyle(style, { seen: { steals: 0 }, real: { steals: 2 }, day });
  expect(style.steal).toBe(0.6);
});
