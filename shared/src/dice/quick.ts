import type { Dice } from "./roll.ts";

/** A 32-bit avalanche mix. */
function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
  return (value ^ (value >>> 15)) >>> 0;
}

/** Dice for simulations and tests: uniform and repeatable, but predictable, so never for a game between people. */
export function quickDice(seed: number, game = 0): Dice {
  const [first, second] = [mix(seed + 0x9e3779b9), mix(mix(game + 1) + seed)];
  return (n, sides) => Math.floor((mix(mix(n + first) ^ second) / 2 ** 32) * sides) + 1;
}
