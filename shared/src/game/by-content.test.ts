import { expect, test } from "vitest";
import { byContent } from "./by-content.ts";

test("equal copies share one value, until others have crowded it out", () => {
  const made = [];
  const valueOf = byContent(2, ({ name }) => ({ number: made.push(name) }));
  const held = { name: "a" };
  const first = valueOf(held);
  for (const name of "ababca") valueOf({ name });
  expect(made).toEqual(["a", "b", "c", "a"]);
  expect(valueOf(held)).toBe(first);
});
