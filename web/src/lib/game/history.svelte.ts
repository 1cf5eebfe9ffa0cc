import { apply } from "@dugout/shared/game/apply";
import type { GameEvent } from "@dugout/shared/game/event";
import { standingEvents } from "@dugout/shared/game/log";
import type { PublicSetup } from "@dugout/shared/game/setup";
import { type Game, newGame } from "@dugout/shared/game/state";
import { api, messageOf } from "#lib/api.ts";

/** An event, and the game just before it. */
export interface Moment<Event = GameEvent> {
  event: Event;
  before: Game;
}

interface Stretch {
  seq: number;
  events: readonly GameEvent[];
}

export function momentsOf(start: Game, events: readonly GameEvent[]): Moment[] {
  let game = start;
  return events.map((event) => {
    const before = game;
    game = apply(game, event);
    return { event, before };
  });
}

/** The game so far: the log, fetched once the page is playable, and the updates that the socket has brought since. */
export class History {
  readonly #setup: PublicSetup;
  #fetched = $state.raw<Stretch | null>(null);
  #updates = $state.raw<(Stretch & { moments: Moment[] })[]>([]);
  #fetching: AbortController | undefined;
  problem = $state<string | null>(null);

  /** Null until it has been fetched. */
  readonly log = $derived.by(() => {
    const fetched = this.#fetched;
    return (
      fetched && [fetched, ...this.#updates.filter(({ seq }) => seq > fetched.seq)].flatMap(({ events }) => events)
    );
  });

  /** What stands, oldest first. Without the log, only what this page has seen since the last takeback. */
  readonly moments = $derived.by(() => {
    if (this.log) return momentsOf(newGame(this.#setup), standingEvents(this.log));
    const seen = this.#updates.flatMap(({ moments }) => moments);
    return seen.slice(seen.findLastIndex(({ event }) => event.type === "takeback") + 1);
  });

  readonly plays = $derived(
    this.moments.flatMap(({ event, before }) => (event.type === "play" ? { event, before } : [])),
  );

  constructor(setup: PublicSetup) {
    this.#setup = setup;
  }

  add(seq: number, moments: Moment[]): void {
    this.#updates = [...this.#updates, { seq, moments, events: moments.map(({ event }) => event) }];
  }

  /** After a `sync`, which skips updates. */
  forget(): void {
    this.#fetched = null;
    this.#updates = [];
  }

  async fetch(): Promise<void> {
    this.#fetching?.abort();
    const { signal } = (this.#fetching = new AbortController());
    this.problem = null;
    try {
      this.#fetched = await api<Stretch>(`/games/${this.#setup.id}/log`, { signal });
    } catch (failure) {
      if (!signal.aborted) this.problem = messageOf(failure);
    }
  }
}
