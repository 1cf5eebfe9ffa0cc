import { applyAll } from "../game/apply.ts";
import type { ClientMessage, Reply, ServerMessage, Sync, Update } from "../protocol/socket.ts";

/** A command's fate. `offline` is the client's own refusal: the command never left. */
export type Verdict = Reply | { type: "refused"; id: string; code: "offline"; message: string };

/** The open socket, as far as the client needs it. */
export interface Wire {
  send(text: string): void;
  /** Drops the socket and opens another. */
  reconnect(): void;
}

/** Called for every frame once the client has taken it in. `before` is the table as it was. */
export type Listener = (message: ServerMessage, before: Sync | null) => void;

const OFFLINE = "There is no connection, so nothing was sent. Try again when it is back.";

/**
 * One viewer's end of a game's socket, for the page and the terminal alike. The owner opens sockets at `socketPath` and
 * reports what they do; the client keeps the game current and sees every command through to its verdict.
 *
 * Nothing is shown before the room has stored it, so a lost connection can leave no phantom play.
 */
export class GameClient {
  /** Null until the first `sync`, unless the client was started from `GET /games/{id}`. */
  table: Sync | null;
  #wire: Wire | null = null;
  readonly #listener: Listener;
  readonly #unanswered = new Map<string, { text: string; settle: (verdict: Verdict) => void }>();

  constructor(listener: Listener, table: Sync | null = null) {
    this.#listener = listener;
    this.table = table;
  }

  /** Where to connect, so that the room replays only what was missed. */
  socketPath(gameId: string): string {
    return `/api/v1/games/${encodeURIComponent(gameId)}/socket${this.table ? `?since=${this.table.seq}` : ""}`;
  }

  /** A command that was in flight goes again under its own id: the room applies it once, or refuses it as stale. */
  opened(wire: Wire): void {
    this.#wire = wire;
    for (const { text } of this.#unanswered.values()) wire.send(text);
  }

  closed(): void {
    this.#wire = null;
  }

  send(message: ClientMessage): Promise<Verdict> {
    const wire = this.#wire;
    if (!wire) return Promise.resolve({ type: "refused", id: message.id, code: "offline", message: OFFLINE });
    const text = JSON.stringify(message);
    return new Promise((settle) => {
      this.#unanswered.set(message.id, { text, settle });
      wire.send(text);
    });
  }

  received(text: string): void {
    if (text === "pong") return;
    const message: ServerMessage = JSON.parse(text);
    const before = this.table;
    if (message.type === "sync") this.table = message;
    else if (message.type === "update" && !this.#advance(message)) return;
    else if (message.type === "ack" || message.type === "refused") this.#settle(message);
    this.#listener(message, before);
  }

  #advance({ seq, events, prompt, deadline }: Update): boolean {
    const { table } = this;
    if (table && seq <= table.seq) return false;
    if (!table || seq > table.seq + 1) {
      this.#wire?.reconnect();
      return false;
    }
    this.table = { ...table, seq, game: applyAll(table.game, events), prompt, deadline };
    return true;
  }

  /** A message that the room could not read is refused without an id. Replies come in order, so it is the oldest. */
  #settle(reply: Reply): void {
    const id = reply.id ?? this.#unanswered.keys().next().value;
    if (id === undefined) return;
    this.#unanswered.get(id)?.settle(reply);
    this.#unanswered.delete(id);
  }
}
