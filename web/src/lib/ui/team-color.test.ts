import fc from "fast-check";
import { expect, test } from "vitest";
import { contrast, teamColors, teamStyle } from "./team-color.ts";

test("contrast is WCAG's", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#777777", "#ffffff")).toBeCloseTo(4.48, 2);
});

test("any team's colour can be read, as a fill and as text in both themes", () => {
  const anyColor = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  const readable = fc.property(anyColor, (color) => {
    const { fill, onFill, onLight, onDark } = teamColors(color);
    expect(
      Math.min(contrast(fill, onFill), contrast(onLight, "#f5f1e6"), contrast(onDark, "#1b231f")),
    ).toBeGreaterThanOrEqual(4.5);
  });
  fc.assert(readable, { seed: 1, numRuns: 500 });
});

test("a colour that is really a style rule is dropped", () => {
  expect(teamStyle("#fff;background:url(x)")).toBe(teamStyle(null));
});
