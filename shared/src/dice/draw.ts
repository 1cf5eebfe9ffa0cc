import { quickDice } from "./quick.ts";

/** The next of a repeatable run of numbers from 0 up to 1. */
export type Draw = () => number;

const GRAIN = 1_000_000;

/** `stream` tells apart several runs from one seed. */
export function seededDraw(seed: number, stream = 0): Draw {
  const dice = quickDice(seed, stream);
  let drawn = 0;
  return () => (dice(drawn++, GRAIN) - 1) / GRAIN;
}

export function shuffled<Item>(items: readonly Item[], draw: Draw): Item[] {
  const keyed = items.map((item) => ({ item, key: draw() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}
