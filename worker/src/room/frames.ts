import type { Side } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import { prompt } from "@dugout/shared/game/prompt";
import { view } from "@dugout/shared/game/view";
import type { GameLog } from "@dugout/shared/protocol/games";
import type { Sync } from "@dugout/shared/protocol/socket";
import type { Head } from "./head.ts";
import type { Journal, StoredEntry } from "./journal.ts";
import { turnDeadline } from "./turn-clock.ts";
import { openSeat } from "./viewer.ts";

// Everything about a game that leaves its room is built here, through `view`.

export function eventsFor(events: readonly GameEvent[], seat: Side | null): GameEvent[] {
  const seen: GameEvent[] = [];
  for (const event of events) {
    const shown = view(event, seat);
    if (shown) seen.push(shown);
  }
  return seen;
}

function syncFor({ head, charter }: Journal, seat: Side | null): Sync {
  return {
    seq: head.seq,
    seat,
    game: view(head.state, seat),
    prompt: seat && prompt(head.state, seat),
    deadline: turnDeadline(head, charter) ?? undefined,
    visibility: charter.visibility,
    clock_minutes: charter.clock_minutes,
    invite_code: seat && openSeat(head.state) ? charter.invite?.code : undefined,
  };
}

const spectatorsSync = new WeakMap<Head, string>();

/** It holds every card, so a crowd that arrives between two plays shares one. */
export function syncJson(journal: Journal, seat: Side | null): string {
  const json = (!seat && spectatorsSync.get(journal.head)) || JSON.stringify(syncFor(journal, seat));
  if (!seat) spectatorsSync.set(journal.head, json);
  return json;
}

export function logFor(journal: Journal, seat: Side | null): GameLog {
  const { seq, state } = journal.head;
  return { seq, setup: view(state, seat).setup, events: eventsFor(journal.history().events, seat) };
}

/**
 * The `update` of an entry. Only the newest carries a prompt: the others' have been answered. Most events are the same
 * for everyone, and then `json`, the text that was stored, is used as it is.
 */
export function updateFor({ head, charter }: Journal, entry: StoredEntry, seat: Side | null, json?: string): string {
  const seen = eventsFor(entry.events, seat);
  const unchanged = seen.length === entry.events.length && seen.every((event, at) => event === entry.events[at]);
  const newest = entry.seq === head.seq;
  const asked = newest && seat ? prompt(head.state, seat) : null;
  const deadline = newest ? turnDeadline(head, charter) : null;
  const reason = entry.reason && (entry.reason.only ?? seat) === seat && entry.reason.text;
  return (
    `{"type":"update","seq":${entry.seq},"events":${(unchanged && json) || JSON.stringify(seen)}` +
    `,"prompt":${JSON.stringify(asked)}${deadline ? `,"deadline":${deadline}` : ""}` +
    `${reason ? `,"reason":${JSON.stringify(reason)}` : ""}}`
  );
}

/** Past this many updates, one `sync` is less to send. */
const LONGEST_REPLAY = 200;

/** What a new socket needs to catch up from `since`. */
export function catchUp(journal: Journal, seat: Side | null, since: number | null): string[] {
  const missed = since ? journal.head.seq - since : -1;
  if (!since || missed < 0 || missed > LONGEST_REPLAY) return [syncFrame(journal, seat)];
  const entries = journal.after(since);
  // He may have had another seat when he saw `since`, and so another view of the game.
  const reseated = entries.some(({ events }) => events.some((event) => event.type === "manager_seated"));
  return reseated ? [syncFrame(journal, seat)] : entries.map((entry) => updateFor(journal, entry, seat));
}

export const syncFrame = (journal: Journal, seat: Side | null): string =>
  `{"type":"sync",${syncJson(journal, seat).slice(1)}`;
