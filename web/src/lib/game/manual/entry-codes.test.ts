import { OUTCOMES } from "@dugout/shared/cards/outcome";
import { expect, test } from "vitest";
import { KEYS, parseEntry } from "./entry-codes.ts";

test("every outcome has a code of its own", () => {
  expect(OUTCOMES.map((outcome) => parseEntry(KEYS[outcome][1], OUTCOMES).outcome)).toEqual(OUTCOMES);
});

test("a digit names the fielder by the scorer's number", () => {
  expect(parseEntry(" GA 6 ", OUTCOMES)).toEqual({ outcome: "groundball_a", hit_location: "SS" });
  expect(parseEntry("x1", OUTCOMES)).toEqual({ outcome: "x_check", hit_location: "P" });
});

test.each(["", "zz", "ga0", "ga66", "6", "sb"])("%j is no entry when only outs are legal", (typed) => {
  expect(parseEntry(typed, ["groundball_a", "strikeout"])).toBeNull();
});
