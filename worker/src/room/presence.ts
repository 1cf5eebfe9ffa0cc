import type { BySide, Side } from "@dugout/shared/game/baseball";
import type { Presence, PresenceFrame } from "@dugout/shared/protocol/socket";
import { send, type Audience } from "./audience.ts";
import type { Journal } from "./journal.ts";

/** A phone that loses its network sends no close. Pages ping, so one that stays silent this long has gone. */
export const AWAY_AFTER = 120_000;

/** Up to this many spectators hear of every arrival. A crowd hears when it has changed by a tenth. */
const SMALL_CROWD = 20;

/** Who is at the table, worked out from the sockets whenever it is asked. Nothing is stored. */
export class Presences {
  readonly #journal: Journal;
  readonly #audience: Audience;
  /** What the managers, and the spectators, were last told. Null after a wake. */
  #toldManagers: PresenceFrame | null = null;
  #toldSpectators: PresenceFrame | null = null;
  readonly #left: BySide<number> = { away: 0, home: 0 };

  constructor(journal: Journal, audience: Audience) {
    this.#journal = journal;
    this.#audience = audience;
  }

  #silentAt(side: Side, socket: WebSocket): number {
    return Math.max(this.#audience.lastHeard(socket), this.#journal.head.times.acted[side]) + AWAY_AFTER;
  }

  of(side: Side): Presence {
    if (this.#journal.head.state.managers[side]?.user_id === null) return "here";
    const alive = [...this.#audience.in(side)].filter((socket) => this.#silentAt(side, socket) > Date.now());
    if (alive.length === 0) return "away";
    return alive.every((socket) => this.#audience.visitor(socket).idle) ? "idle" : "here";
  }

  /** When he went away, or will have unless he is heard from. */
  awayFrom(side: Side): number {
    const silences = [...this.#audience.in(side)].map((socket) => this.#silentAt(side, socket));
    return Math.max(this.#left[side], this.#journal.head.times.acted[side], ...silences);
  }

  left(side: Side): void {
    this.#left[side] = Date.now();
  }

  /** Tells whoever does not know yet. A `newcomer` is always told; `exact` brings a crowd's count up to date too. */
  announce({ newcomer, exact = false }: { newcomer?: WebSocket; exact?: boolean } = {}): void {
    const watchers = this.#audience.in("spectators").size;
    const now: PresenceFrame = { type: "presence", away: this.of("away"), home: this.of("home"), watchers };
    const frame = JSON.stringify(now);
    const differs = (told: PresenceFrame | null, slack: number) =>
      told?.away !== now.away || told.home !== now.home || Math.abs(told.watchers - watchers) > slack;

    const managers = differs(this.#toldManagers, 0);
    if (managers) {
      this.#toldManagers = now;
      this.#audience.tell("away", frame);
      this.#audience.tell("home", frame);
    }
    const spectators = differs(this.#toldSpectators, exact || watchers <= SMALL_CROWD ? 0 : watchers / 10);
    if (spectators) {
      this.#toldSpectators = now;
      this.#audience.tell("spectators", frame);
    }
    if (newcomer && !(this.#audience.in("spectators").has(newcomer) ? spectators : managers)) send(newcomer, frame);
  }
}
