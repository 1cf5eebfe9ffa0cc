import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pacer } from "./pacer.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function watching() {
  const seen = { shown: [], behind: false };
  const pacer = new Pacer(
    () => 1000,
    (behind) => (seen.behind = behind),
  );
  const add = (name, held, worthSeeing = true) => pacer.add({ show: () => seen.shown.push(name), held, worthSeeing });
  return { seen, pacer, add };
}

test("a burst of the computer's plays is shown one at a time, and what follows waits behind it", () => {
  const { seen, add } = watching();
  add("single", true);
  add("strikeout", true);
  add("time called", false, false);
  expect(seen).toEqual({ shown: ["single"], behind: true });
  vi.advanceTimersByTime(1000);
  expect(seen).toEqual({ shown: ["single", "strikeout", "time called"], behind: false });
});

test("a person's plays are never held back", () => {
  const { seen, add } = watching();
  add("single", false);
  add("double", false);
  expect(seen).toEqual({ shown: ["single", "double"], behind: false });
});

test("skipping shows the rest at once", () => {
  const { seen, pacer, add } = watching();
  for (const play of ["walk", "balk", "triple"]) add(play, true);
  pacer.skip();
  expect(seen).toEqual({ shown: ["walk", "balk", "triple"], behind: false });
  expect(vi.getTimerCount()).toBe(0);
});
