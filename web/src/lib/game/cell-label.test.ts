import { expect, test } from "vitest";
import { halves, printed, spoken } from "./cell-label.ts";

const fly = (location) => ({ outcome: "flyout_b", location });

test("a whole cell names its fielder, and half of one only for an X-check", () => {
  expect(printed({ outcome: "groundball_a", location: "SS" })).toBe("gb(ss)A");
  expect(halves(fly("LF"), { outcome: "x_check", location: "2B" })).toEqual(["flyB", "X2b"]);
});

test("two halves that differ only by the fielder do not print alike", () => {
  expect(halves(fly("LF"), fly("CF"))).toEqual(["fly(lf)B", "cf"]);
});

test("a split cell is spoken with its range", () => {
  const cell = { outcome: "homerun", split: { up_to: 8, otherwise: fly("RF") } };
  expect(spoken(cell)).toBe("Home run on 1-8, otherwise Fly B to RF");
});
