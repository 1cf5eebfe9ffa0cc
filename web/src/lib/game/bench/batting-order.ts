import type { Role } from "@dugout/shared/game/baseball";
import type { Club, LineupEntry } from "@dugout/shared/game/state";

export type Slots = Club["slots"];

/** The man at `from` bats at `to`, and those between close up. */
export function moved(slots: Slots, from: number, to: number): Slots {
  const slot = slots[from];
  return slot ? slots.toSpliced(from, 1).toSpliced(to, 0, slot) : slots;
}

export function swapped(slots: Slots, one: number, other: number): Slots {
  return slots.map((slot, index) => slots[index === one ? other : index === other ? one : index] ?? slot);
}

/** Whoever had that position takes the one that he gave up. */
export function withPosition(slots: Slots, index: number, position: Role): Slots {
  const vacated = slots[index]?.position ?? position;
  return slots.map((slot, at) => {
    if (at === index) return { ...slot, position };
    return slot.position === position ? { ...slot, position: vacated } : slot;
  });
}

export const withPlayer = (slots: Slots, index: number, player: string): Slots =>
  slots.map((slot, at) => (at === index ? { ...slot, player } : slot));

export const entriesOf = (slots: Slots): LineupEntry[] => slots.map((slot, index) => ({ ...slot, order: index + 1 }));

/** The slots that differ. A pitcher goes last, since whoever leaves the mound must do so first. */
export const changesBetween = (before: Slots, after: Slots): LineupEntry[] =>
  entriesOf(after)
    .filter(({ player, position }, index) => player !== before[index]?.player || position !== before[index].position)
    .toSorted((one, other) => Number(one.position === "P") - Number(other.position === "P"));
