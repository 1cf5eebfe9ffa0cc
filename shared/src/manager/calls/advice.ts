import type { Command } from "../../protocol/commands.ts";

export interface Advice {
  command: Command;
  /** One sentence. */
  reason: string;
}

/** Something that a manager can do, and his side's chance of winning if he does. */
export interface Weighed {
  label: string;
  value: number;
}

function percent(share: number): string {
  const tenths = Math.round(1000 * Math.min(1, Math.max(0, share)));
  return `${Math.floor(tenths / 10)}.${tenths % 10}%`;
}

export const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);
export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `Steal second: 54.1% to win, against 52.8% for “swing away”.` */
export function because(chosen: Weighed, other: Weighed | undefined): string {
  const chance = percent(chosen.value);
  if (!other) return `${chosen.label}: ${chance} to win.`;
  const theirs = percent(other.value);
  const against = theirs === chance ? "with little between it and" : `against ${theirs} for`;
  return `${chosen.label}: ${chance} to win, ${against} “${lowerFirst(other.label)}”.`;
}

/** The first of those with the highest score. */
export function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const points = score(item);
    if (!(points > highest)) continue;
    best = item;
    highest = points;
  }
  return best;
}

export const runnerUp = <Item extends Weighed>(items: readonly Item[], chosen: Item): Item | undefined =>
  bestOf(items, (item) => (item === chosen ? -Infinity : item.value));
