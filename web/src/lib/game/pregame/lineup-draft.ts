import { sourceId, type TeamSetup } from "@dugout/shared/game/setup";
import type { LineupEntry } from "@dugout/shared/game/state";
import type { BattingOrder } from "@dugout/shared/protocol/saved-lineups";
import { entriesOf, type Slots } from "../bench/batting-order.ts";

/** A lineup being edited. With a DH the starter has no slot; without one, his is the slot at P. */
export interface Draft {
  slots: Slots;
  starter: string;
}

export function draftOf(lineup: readonly LineupEntry[]): Draft {
  const batters = lineup.filter(({ order }) => order !== null).toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
  return {
    slots: batters.map(({ player, position }) => ({ player, position })),
    starter: lineup.find(({ position }) => position === "P")?.player ?? "",
  };
}

export const pitcherBats = (slots: Slots): boolean => slots.some(({ position }) => position === "P");

export const starterOf = ({ slots, starter }: Draft): string =>
  slots.find(({ position }) => position === "P")?.player ?? starter;

/** The DH leaves, those below him move up, and the starter bats ninth. */
export function withoutDh(draft: Draft): Draft {
  if (pitcherBats(draft.slots)) return draft;
  const fielders = draft.slots.filter(({ position }) => position !== "DH");
  return { ...draft, slots: [...fielders, { player: draft.starter, position: "P" }] };
}

/** The pitcher leaves the order, and `player` bats at `index` as the DH. */
export function withDh(draft: Draft, player: string, index: number): Draft {
  const fielders = draft.slots.filter(({ position }) => position !== "P");
  return { starter: starterOf(draft), slots: fielders.toSpliced(index, 0, { player, position: "DH" }) };
}

export function lineupOf({ slots, starter }: Draft): LineupEntry[] {
  return pitcherBats(slots) ? entriesOf(slots) : [...entriesOf(slots), { player: starter, order: null, position: "P" }];
}

/** A saved order outlives the game, so it names players by their ids in the league. */
export function toSaved(team: TeamSetup, slots: Slots): { player: string; position: string }[] {
  return slots.map(({ player, position }) => {
    const man = team.players.find(({ id }) => id === player);
    return { player: man ? sourceId(man) : player, position };
  });
}

/** The saved order for today. A man who cannot play gives way to one of the proposed nine, and `missing` counts those. */
export function fromSaved(team: TeamSetup, saved: BattingOrder, proposed: Draft): { slots: Slots; missing: number } {
  const fit = team.players.filter(({ unavailable }) => !unavailable);
  const found = saved.map(({ player, position }) =>
    position === "P" ? proposed.starter : fit.find((man) => sourceId(man) === player)?.id,
  );
  const taken = new Set([...found, proposed.starter]);
  const slots = saved.map(({ position }, index) => {
    const spares = [...proposed.slots.filter((slot) => slot.position === position), ...proposed.slots];
    const spare = [...spares.map(({ player }) => player), ...fit.map(({ id }) => id)].find((id) => !taken.has(id));
    const player = found[index] ?? spare ?? proposed.starter;
    taken.add(player);
    return { player, position };
  });
  return { slots, missing: found.filter((id) => id === undefined).length };
}
