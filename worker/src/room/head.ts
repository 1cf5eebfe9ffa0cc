import { applyAll } from "@dugout/shared/game/apply";
import type { BySide, Side } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import type { GameSetup } from "@dugout/shared/game/setup";
import { newGame, type GameState } from "@dugout/shared/game/state";
import { waitingOn } from "@dugout/shared/game/turn";
import { isOver } from "./viewer.ts";

/** One row of the log: a command and all that came of it. */
export interface Entry {
  seq: number;
  at: number;
  /** The side whose manager sent it. Null when the room, an admin or the computer acted. */
  side: Side | null;
  /** Of the sender and his command id; 0 if there was none. */
  fingerprint: number;
  events: readonly GameEvent[];
  /** The secret seed, in the entry that commits to it. */
  seed: string | null;
}

/** All that follows from the log so far. A snapshot is this, without the set-up. */
export interface Head {
  seq: number;
  state: GameState;
  seed: string;
  times: {
    started: number | null;
    ended: number | null;
    updated: number;
    /** When the prompts, or the managers, last changed. The turn clock runs from here. */
    prompted: number;
    /** When each manager last gave a command himself. */
    acted: BySide<number>;
    /** When each side's turn began. It lasts until he acts, or the game stops waiting for him. */
    waiting: BySide<number | null>;
  };
}

export function firstHead(setup: GameSetup, at: number): Head {
  const [acted, waiting] = [
    { away: 0, home: 0 },
    { away: null, home: null },
  ];
  const times = { started: null, ended: null, updated: at, prompted: at, acted, waiting };
  return { seq: 0, state: newGame(setup), seed: "", times };
}

/** `state` is the one after the entry, for a caller who has it already. */
export function advance(head: Head, entry: Entry, state = applyAll(head.state, entry.events)): Head {
  const { at, side } = entry;
  const before = head.times;
  const awaited = waitingOn(state);
  const since = (each: Side) => (awaited.includes(each) ? (each === side ? at : (before.waiting[each] ?? at)) : null);
  return {
    seq: entry.seq,
    state,
    seed: entry.seed ?? head.seed,
    times: {
      started: before.started ?? (state.clubs.home.slots.length > 0 ? at : null),
      ended: isOver(state) ? (before.ended ?? at) : null,
      updated: at,
      prompted: state.turn === head.state.turn && state.managers === head.state.managers ? before.prompted : at,
      acted: side ? { ...before.acted, [side]: at } : before.acted,
      waiting: { away: since("away"), home: since("home") },
    },
  };
}
