import type { Side } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import type { GameSetup } from "@dugout/shared/game/setup";
import type { GameState } from "@dugout/shared/game/state";
import { log } from "../log.ts";
import type { Charter } from "./charter.ts";
import { advance, firstHead, type Entry, type Head } from "./head.ts";

const SNAPSHOT_VERSION = 1;
const SNAPSHOT_EVERY = 32;

/** Thirty times a long game. Past it a manager can only give the game up. */
export const MOST_COMMANDS = 20_000;

/** No index: each would be one more written row for every command. */
export const LOG_SCHEMA = `create table if not exists log (
  seq integer primary key, at integer not null, side text, fingerprint integer not null,
  seed text, reason text, message text, events text not null)`;

interface Snapshot extends Omit<Head, "state"> {
  version: number;
  state: Omit<GameState, "setup">;
  fingerprints: number[];
}

/** Why the computer gave a command. */
export interface Reason {
  text: string;
  /** Set when it would give away that side's standing orders or lineup to anyone else. */
  only?: Side;
}

export interface StoredEntry extends Entry {
  reason: Reason | null;
}

type Row = Omit<Entry, "events"> & { events: string; reason: string | null };

/** The whole log's events in one list. */
export interface History {
  events: GameEvent[];
  /** By seq: how many events there were after that entry, and when it was made. */
  marks: { length: number; at: number }[];
}

/** A game in its room's own SQLite: the charter, the set-up, the log and a snapshot. Every call is synchronous. */
export class Journal {
  readonly charter: Charter;
  readonly #storage: DurableObjectStorage;
  #head: Head;
  /** By seq. They travel in the snapshot, so a repeated command id is found without an index or a scan. */
  readonly #fingerprints: number[];
  #history: History | null = null;

  /** Null where no game was made. Looking writes nothing, so a made-up id leaves no trace. */
  static open(storage: DurableObjectStorage): Journal | null {
    const stored = storage.kv.get<string>("game");
    if (!stored) return null;
    const { charter, setup } = JSON.parse(stored) as { charter: Charter; setup: GameSetup };
    return new Journal(storage, charter, setup);
  }

  static create(storage: DurableObjectStorage, charter: Charter, setup: GameSetup): Journal {
    storage.sql.exec(LOG_SCHEMA);
    storage.kv.put("game", JSON.stringify({ charter, setup }));
    return new Journal(storage, charter, setup);
  }

  private constructor(storage: DurableObjectStorage, charter: Charter, setup: GameSetup) {
    this.#storage = storage;
    this.charter = charter;
    const snapshot = JSON.parse(storage.kv.get<string>("snapshot") ?? "null") as Snapshot | null;
    // A snapshot only saves time. One from another release is passed over, and the whole log is read.
    if (snapshot?.version === SNAPSHOT_VERSION) {
      const { seq, seed, times, state } = snapshot;
      this.#head = { seq, seed, times, state: { ...state, setup } };
      this.#fingerprints = snapshot.fingerprints;
    } else {
      this.#head = firstHead(setup, charter.created_at);
      this.#fingerprints = [0];
    }
    for (const entry of this.after(this.#head.seq)) this.#remember(entry, advance(this.#head, entry));
  }

  get head(): Head {
    return this.#head;
  }

  after(seq: number): StoredEntry[] {
    const query = "select seq, at, side, fingerprint, seed, reason, events from log where seq > ? order by seq";
    const rows = this.#storage.sql.exec<Row>(query, seq).toArray();
    return rows.map((row) => ({
      ...row,
      events: JSON.parse(row.events) as GameEvent[],
      reason: row.reason ? (JSON.parse(row.reason) as Reason) : null,
    }));
  }

  /** Read on first use, which an ordinary command never is, and then kept current. */
  history(): History {
    if (!this.#history) {
      const history = { events: [], marks: [{ length: 0, at: this.charter.created_at }] };
      for (const entry of this.after(0)) extend(history, entry);
      this.#history = history;
    }
    return this.#history;
  }

  /** The messages that have this fingerprint: nearly always none. */
  messagesWith(fingerprint: number): { seq: number; message: string }[] {
    const found = [];
    for (let seq = 0; (seq = this.#fingerprints.indexOf(fingerprint, seq + 1)) > 0;) {
      const query = "select seq, message from log where seq = ?";
      found.push(this.#storage.sql.exec<{ seq: number; message: string }>(query, seq).one());
    }
    return found;
  }

  /** One insert. If it throws, nothing has changed, here or on disk. `events` is the entry's, as JSON. */
  append(entry: StoredEntry, next: Head, message: string | null, events: string): void {
    const { seq, at, side, fingerprint, seed, reason } = entry;
    const insert = "insert into log values (?, ?, ?, ?, ?, ?, ?, ?)";
    this.#storage.sql.exec(insert, seq, at, side, fingerprint, seed, reason && JSON.stringify(reason), message, events);
    this.#remember(entry, next);
    if (seq % SNAPSHOT_EVERY === 0) this.snapshot();
  }

  #remember(entry: Entry, next: Head): void {
    this.#head = next;
    this.#fingerprints.push(entry.fingerprint);
    if (this.#history) extend(this.#history, entry);
  }

  snapshot(): void {
    const { setup, ...state } = this.#head.state;
    const snapshot: Snapshot = { ...this.#head, version: SNAPSHOT_VERSION, state, fingerprints: this.#fingerprints };
    try {
      this.#storage.kv.put("snapshot", JSON.stringify(snapshot));
    } catch (error) {
      log.error("snapshot_failed", error, { game_id: setup.id });
    }
  }
}

function extend({ events, marks }: History, entry: Entry): void {
  marks.push({ length: events.push(...entry.events), at: entry.at });
}
