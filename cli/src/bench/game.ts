import { SIDES, type BySide, type Side } from "@dugout/shared/game/baseball";
import type { Prompt } from "@dugout/shared/game/prompt";
import type { Command } from "@dugout/shared/protocol/commands";
import type { ServerMessage } from "@dugout/shared/protocol/socket";
import type { WebSocket } from "ws";
import { openSocket, Waiter, type Match } from "./contender.ts";

interface Seat {
  socket?: WebSocket;
  seq: number;
  prompt: Prompt | null;
}

/** A real game, played by two managers who read every frame and always send the suggested command. */
export class Game implements Match {
  readonly id: string;
  over = false;
  /** Of the last acknowledged command. */
  seq = 0;
  /** The size of every update that a manager got. */
  readonly updateBytes: number[] = [];
  readonly #seats: BySide<Seat> = { away: { seq: 0, prompt: null }, home: { seq: 0, prompt: null } };
  readonly #waiter = new Waiter();
  #sent = 0;
  #ackedAt: number | null = null;

  private constructor(id: string) {
    this.id = id;
  }

  static async open(id: string, url: URL, tokens: BySide<string>): Promise<Game> {
    const game = new Game(id);
    for (const side of SIDES) {
      game.#seats[side].socket = await openSocket(url, (frame) => game.#receive(side, frame), tokens[side]);
    }
    while (!game.#seats.away.seq || !game.#seats.home.seq) await game.#waiter.wait();
    game.seq = game.#seats.home.seq;
    return game;
  }

  #receive(side: Side, data: Buffer): void {
    const frame = JSON.parse(data.toString()) as ServerMessage;
    if (frame.type === "refused") return this.#waiter.fail(`A command was refused: ${frame.message}`);
    if (frame.type === "ack") [this.#ackedAt, this.seq] = [performance.now(), frame.seq];
    if (frame.type === "sync" || frame.type === "update") {
      this.#seats[side].seq = frame.seq;
      this.#seats[side].prompt = frame.prompt;
    }
    if (frame.type === "update") {
      this.updateBytes.push(data.length);
      this.over ||= frame.events.some((event) => event.type === "game_ended");
    }
    this.#waiter.wake();
  }

  /** Waits until a manager who is up to date has a prompt. */
  async asked(): Promise<{ side: Side; prompt: Prompt }> {
    for (;;) {
      for (const side of SIDES) {
        const { seq, prompt } = this.#seats[side];
        if (prompt && seq >= this.seq) return { side, prompt };
      }
      await this.#waiter.wait();
    }
  }

  async step(): Promise<number> {
    const { side, prompt } = await this.asked();
    return this.send(side, prompt.suggested, prompt.id);
  }

  async send(side: Side, command: Command | null, prompt?: string): Promise<number> {
    const message = JSON.stringify({ id: `command-${this.#sent++}`, prompt, command });
    this.#ackedAt = null;
    const sentAt = performance.now();
    this.#seats[side].socket?.send(message);
    while (this.#ackedAt === null) await this.#waiter.wait();
    return this.#ackedAt - sentAt;
  }

  close(): void {
    for (const side of SIDES) this.#seats[side].socket?.close();
  }
}
