import { expect, test } from "vitest";
import { initials } from "./initials.ts";

test.each([
  ["Ramon De La Cruz", "RD"],
  ["Leo Ortiz Jr.", "LO"],
  ["Ortiz, Leo", "LO"],
  ["Ortiz,L", "LO"],
  ["Ortiz", "O"],
])("the initials of %s are %s", (name, letters) => expect(initials(name)).toBe(letters));
