import type { Dice } from "@dugout/shared/dice/roll";
import { seededDice } from "@dugout/shared/dice/seeded";
import { apply, applyAll } from "@dugout/shared/game/apply";
import { otherSide, type Side } from "@dugout/shared/game/baseball";
import { decide } from "@dugout/shared/game/decide";
import type { GameEvent } from "@dugout/shared/game/event";
import { isRefusal, type Refusal } from "@dugout/shared/game/refusal";
import type { Actor, GameState } from "@dugout/shared/game/state";
import type { Command } from "@dugout/shared/protocol/commands";
import { CLOSED } from "@dugout/shared/protocol/socket";
import { Alarm } from "./alarm.ts";
import { Audience, send, type Group } from "./audience.ts";
import { Chat } from "./chat.ts";
import { syncFrame, updateFor } from "./frames.ts";
import { advance } from "./head.ts";
import type { Journal, Reason, StoredEntry } from "./journal.ts";
import { Presences } from "./presence.ts";
import type { Receipt } from "./receipts.ts";
import { seedStep } from "./seed.ts";
import { seatOf, type Viewer } from "./viewer.ts";

/** Where an entry came from, besides its events. */
export interface Origin {
  /** For a manager's own command. `acknowledge` is called once his update is on its way. */
  sender?: { side: Side; receipt: Receipt; acknowledge(seq: number): void };
  reason?: Reason;
  seed?: string | null;
  /** For an imported log, whose dice events are all there. */
  verbatim?: boolean;
}

/** A game that is awake: the one way to change it, which stores first and then tells everyone. */
export class LiveGame {
  readonly journal: Journal;
  readonly audience: Audience;
  readonly alarm: Alarm;
  readonly chat: Chat;
  readonly presences: Presences;
  #dice: { seed: string; nonces: GameState["dice"]["nonces"]; roll: Dice } | null = null;

  constructor(ctx: DurableObjectState, journal: Journal) {
    this.journal = journal;
    this.audience = new Audience(ctx, journal.head.state.managers);
    this.alarm = new Alarm(ctx.storage);
    this.chat = new Chat(ctx.storage, this.audience);
    this.presences = new Presences(journal, this.audience);
  }

  get state(): GameState {
    return this.journal.head.state;
  }

  get id(): string {
    return this.state.setup.id;
  }

  admits(viewer: Viewer): boolean {
    return this.journal.charter.visibility === "public" || viewer.admin || seatOf(this.state, viewer) !== null;
  }

  readonly #roll: Dice = (n, sides) => {
    const { seed, state } = this.journal.head;
    const { nonces } = state.dice;
    if (this.#dice?.seed !== seed || this.#dice.nonces !== nonces) {
      this.#dice = { seed, nonces, roll: seededDice(seed, nonces) };
    }
    return this.#dice.roll(n, sides);
  };

  readonly #log = () => this.journal.history().events;

  /** Null when the command was applied. */
  act(actor: Actor, command: Command, origin: Origin = {}): Refusal | null {
    const events = decide(this.state, actor, command, this.#roll, this.#log);
    if (isRefusal(events)) return events;
    this.record(events, origin);
    return null;
  }

  record(decided: readonly GameEvent[], { sender, reason, seed = null, verbatim }: Origin = {}): void {
    const { head } = this.journal;
    const played = applyAll(head.state, decided);
    const step = verbatim ? null : seedStep(played, seed ?? head.seed);
    const entry: StoredEntry = {
      seq: head.seq + 1,
      at: Date.now(),
      side: sender?.side ?? null,
      fingerprint: sender?.receipt.fingerprint ?? 0,
      events: step ? [...decided, step.event] : decided,
      seed: step?.seed ?? seed,
      reason: reason ?? null,
    };
    const json = JSON.stringify(entry.events);
    const next = advance(head, entry, step ? apply(played, step.event) : played);
    this.journal.append(entry, next, sender?.receipt.message ?? null, json);
    this.alarm.ringSoon();

    // The platform holds these back until the row is on disk.
    const first = sender?.side ?? "away";
    this.#update(first, entry, json);
    sender?.acknowledge(entry.seq);
    this.#update(otherSide(first), entry, json);
    this.#update("spectators", entry, json);
    if (next.state.managers !== head.state.managers) this.#reseat();
  }

  #update(group: Group, entry: StoredEntry, json: string): void {
    if (this.audience.in(group).size === 0) return;
    this.audience.tell(group, updateFor(this.journal, entry, group === "spectators" ? null : group, json));
  }

  /** Whoever gained or lost a seat starts again from what he may see now. */
  #reseat(): void {
    for (const socket of this.audience.reseat(this.state.managers)) {
      const { viewer } = this.audience.visitor(socket);
      if (this.admits(viewer)) {
        const seat = seatOf(this.state, viewer);
        send(socket, syncFrame(this.journal, seat));
        send(socket, this.chat.history(seat));
      } else {
        this.audience.dismiss(socket, CLOSED.not_authorized, "This game is private.");
      }
    }
    this.presences.announce();
  }
}
