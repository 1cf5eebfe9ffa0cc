import { GameClient, type Verdict } from "@dugout/shared/client/game-client";
import { SIDES } from "@dugout/shared/game/baseball";
import { type PlayEvent, rollsOf } from "@dugout/shared/game/event";
import type { ClientMessage, PresenceFrame, ServerMessage, Sync, Update } from "@dugout/shared/protocol/socket";
import { Chat } from "./chat.svelte.ts";
import { Commentary } from "./commentary.svelte.ts";
import { type Connection, connect, type LineState } from "./connection.ts";
import { cuesOf, give } from "./cues.ts";
import { History, type Moment, momentsOf } from "./history.svelte.ts";
import { Pacer } from "./pacer.ts";
import type { PanelName } from "./panels/catalogue.ts";
import { preferences } from "./preferences.svelte.ts";
import { randomId } from "./random-id.ts";

type Command = ClientMessage["command"];

/** One game as this page shows it, and the way to act on it. */
export class Table {
  readonly history: History;
  readonly chat = new Chat();
  readonly commentary = new Commentary();

  #shown: Sync;
  line = $state<LineState>("connecting");
  presence = $state.raw<PresenceFrame | null>(null);
  /** The play that the field acts out. Null after a load, a takeback or catching up. */
  action = $state.raw<Moment<PlayEvent> | null>(null);
  /** The computer has played further than the field shows. */
  behind = $state(false);
  /** A command of ours awaits its verdict. */
  busy = $state(false);
  /** Why the last command changed nothing. */
  refusal = $state<string | null>(null);
  /** The open sheet, and the play that it is about, if it is about one. */
  sheet = $state.raw<{ name: PanelName; play?: number } | null>(null);

  readonly #client: GameClient;
  readonly #pacer = new Pacer(
    () => (this.#caughtUp && !document.hidden ? preferences.dwell_ms : 0),
    (behind) => (this.behind = behind),
  );
  #connection: Connection | undefined;
  #caughtUp = false;

  constructor(sync: Sync) {
    this.#shown = $state.raw(sync);
    this.history = new History(sync.game.setup);
    this.#client = new GameClient((message, before) => this.#receive(message, before), sync);
  }

  get sync() {
    return this.#shown;
  }

  get game() {
    return this.#shown.game;
  }

  get seat() {
    return this.#shown.seat;
  }

  get prompt() {
    return this.behind ? null : this.#shown.prompt;
  }

  /** Whether a command would be sent now. */
  get ready() {
    return this.line === "open" && !this.busy && !this.behind;
  }

  /** Goes live. Returns the way to stop. */
  start(): () => void {
    const connection = connect(this.#client, this.game.setup.id, (line) => this.#lineChanged(line));
    const reportPresence = () => this.#reportPresence();
    this.#connection = connection;
    document.addEventListener("visibilitychange", reportPresence);
    void this.history.fetch();
    return () => {
      document.removeEventListener("visibilitychange", reportPresence);
      connection.close();
      // Or the computer's waiting plays would go on sounding on the next page.
      this.#caughtUp = false;
      this.#pacer.skip();
    };
  }

  retry(): void {
    this.#connection?.check();
  }

  reconnect(): void {
    this.#connection?.reconnect();
  }

  skip(): void {
    this.#pacer.skip();
  }

  open(name: PanelName, play?: number): void {
    // A change is made to the game as it is, not as it was a few plays ago.
    if (name === "bench" || name === "takeback" || name === "builder") this.skip();
    this.refusal = null;
    this.sheet = { name, play };
  }

  close(): void {
    this.refusal = null;
    this.sheet = null;
  }

  /** Answers the prompt on the screen. If the game has moved on meanwhile, the room refuses it. */
  answer(command: Command): Promise<boolean> {
    return this.send(command, this.prompt?.id);
  }

  /** True once the command is applied and stored; a refusal is left in `refusal`. One command is in flight at a time. */
  async send(command: Command, prompt?: string): Promise<boolean> {
    if (this.busy) return false;
    this.busy = true;
    this.refusal = null;
    const verdict = await this.#client.send({ id: randomId(), prompt, command });
    this.busy = false;
    if (verdict.type === "refused") this.refusal = verdict.message;
    return verdict.type === "ack";
  }

  /** Sends a command from a sheet, which closes if it is applied. */
  async finish(command: Command, prompt?: string): Promise<void> {
    if (await this.send(command, prompt)) this.close();
  }

  /** For what never holds up the game: chat and presence. */
  tell(command: Command): Promise<Verdict> {
    return this.#client.send({ id: randomId(), command });
  }

  #reportPresence(): void {
    if (this.seat) void this.tell({ type: "set_presence", presence: document.hidden ? "idle" : "here" });
  }

  #lineChanged(line: LineState): void {
    this.line = line;
    this.#caughtUp = false;
    this.#pacer.skip();
    if (line !== "open") return;
    if (document.hidden) this.#reportPresence();
    if (this.history.problem) void this.history.fetch();
  }

  #receive(message: ServerMessage, before: Sync | null): void {
    const after = this.#client.table;
    if (message.type === "chat") this.chat.add(message.lines);
    else if (message.type === "sync") this.#resync(message);
    else if (message.type === "presence") {
      // It follows the replay of what was missed.
      this.#caughtUp = true;
      this.presence = message;
    } else if (message.type === "update" && before && after) {
      const worthSeeing = message.events.some((event) => event.type === "play" || rollsOf(event).length > 0);
      const held = worthSeeing && (message.reason !== undefined || (this.#hasComputer() && !this.busy));
      this.#pacer.add({ worthSeeing, held, show: () => this.#show(message, before, after) });
    }
  }

  #hasComputer(): boolean {
    const { managers, orders } = this.game;
    return SIDES.some((side) => managers[side]?.ai_difficulty || orders[side]?.delegate.length);
  }

  #resync(sync: Sync): void {
    this.#pacer.skip();
    this.#shown = sync;
    this.action = null;
    this.history.forget();
    void this.history.fetch();
  }

  #show(update: Update, before: Sync, after: Sync): void {
    const { seq, events } = update;
    const moments = momentsOf(before.game, events);
    for (const { event, before } of moments) {
      if (event.type === "play") this.action = this.#caughtUp ? { event, before } : null;
      if (event.type === "takeback") this.action = null;
    }
    if (this.#caughtUp && after.game.plays > before.game.plays && !this.sheet) this.refusal = null;
    this.#shown = after;
    this.history.add(seq, moments);
    this.commentary.add(update, moments, after.game, before.deadline !== undefined);
    if (this.#caughtUp) give(after.prompt && !before.prompt ? [...cuesOf(events), "turn"] : cuesOf(events));
  }
}
