import { GameClient } from "@dugout/shared/client/game-client";
import { apply } from "@dugout/shared/game/apply";
import type { GameEvent } from "@dugout/shared/game/event";
import type { PublicSetup } from "@dugout/shared/game/setup";
import type { LineupEntry } from "@dugout/shared/game/state";
import type { Advice } from "@dugout/shared/protocol/game-details";
import type { ServerMessage, Sync } from "@dugout/shared/protocol/socket";
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { ServerApi } from "../server-api.ts";
import { plain, warn } from "../terminal.ts";
import { keepConnected } from "./connection.ts";
import { boxLines, eventLines, promptLines, rosterLines, standing } from "./screen.ts";
import { commandFor, HELP } from "./typed.ts";

const SLOW_DOWN_MS = 500;

const show = (lines: readonly string[]) => lines.forEach((line) => console.log(plain(line)));

/** A manual game is not over for a manager until he has confirmed it. */
function isOver({ game, seat }: Sync): boolean {
  const mustConfirm = seat !== null && game.setup.resolution === "manual" && !game.confirmed[seat];
  return game.status === "cancelled" || (game.status === "completed" && !mustConfirm);
}

function lineupOf({ game, seat, prompt }: Sync): readonly LineupEntry[] {
  if (prompt?.suggested?.type === "submit_lineup") return prompt.suggested.lineup;
  const { slots, outing, dh } = game.clubs[seat ?? "home"];
  const batters = slots.map((slot, index) => ({ ...slot, order: index + 1 }));
  return dh && outing ? [...batters, { player: outing.player, order: null, position: "P" }] : batters;
}

/** One viewer's terminal: it prints what the room says, and sends what he types. */
class Table {
  readonly client = new GameClient((message, before) => this.#heard(message, before));
  readonly #changes = new EventEmitter();
  readonly #server: ServerApi;
  readonly #path: string;
  readonly #chat = new Set<string>();
  #shownPrompt: string | undefined;

  constructor(server: ServerApi, id: string) {
    this.#server = server;
    this.#path = `/games/${id}`;
  }

  async until(holds: (table: Sync) => boolean): Promise<Sync> {
    while (!this.client.table || !holds(this.client.table)) await once(this.#changes, "change");
    return this.client.table;
  }

  #heard(message: ServerMessage, before: Sync | null): void {
    const { table } = this.client;
    if (message.type === "sync") {
      const link = this.#server.origin + this.#path;
      show([
        `${message.seat ? `You manage ${message.game.setup.teams[message.seat].name}` : "Watching"} at ${link}. Type help for help.`,
        standing(message.game),
      ]);
      if (message.invite_code) show([`Invite the other manager: ${link}/join?code=${message.invite_code}`]);
    } else if (message.type === "update" && before) {
      let { game } = before;
      if (message.reason) show([`Computer: ${message.reason}`]);
      for (const event of message.events) {
        show(eventLines(game, event));
        game = apply(game, event);
      }
      if (game.status === "completed" && table && !isOver(table)) show(["Type confirm if you agree with the result."]);
    } else if (message.type === "chat") {
      show(
        message.lines
          .filter(({ id }) => !this.#chat.has(id) && this.#chat.add(id))
          .map(({ name, text }) => `<${name}> ${text}`),
      );
    }
    if (table?.prompt && table.prompt.id !== this.#shownPrompt) show(promptLines(table.game, table.prompt));
    this.#shownPrompt = table?.prompt?.id;
    this.#changes.emit("change");
  }

  async showBox(): Promise<void> {
    const { setup, events } = await this.#server.call<{ setup: PublicSetup; events: GameEvent[] }>(`${this.#path}/log`);
    show(["", ...boxLines(setup, events)]);
  }

  async #send(table: Sync, line: string): Promise<void> {
    const { command, answers } = commandFor(table, line);
    const signed = command.type === "submit_lineup" ? { nonce: randomUUID(), ...command } : command;
    const message = { id: randomUUID(), ...(answers && table.prompt && { prompt: table.prompt.id }), command: signed };
    for (;;) {
      const verdict = await this.client.send(message);
      if (verdict.type === "ack") return;
      if (verdict.code !== "rate_limited") return warn(verdict.message);
      await sleep(SLOW_DOWN_MS);
    }
  }

  async obey(table: Sync, line: string): Promise<void> {
    if (line === "help") show(HELP);
    else if (line === "box") await this.showBox();
    else if (line === "roster") show(rosterLines(table.game, table.seat ?? "home", lineupOf(table)));
    else if (line === "advice") show([(await this.#server.call<Advice>(`${this.#path}/advice`)).reason]);
    else await this.#send(table, line);
  }
}

/** Resolves when the viewer leaves. Lines from a pipe wait for a prompt, so that a script can play a game. */
async function readInput(table: Table, lines: AsyncIterable<string>): Promise<void> {
  const isWaiting = ({ seat, prompt, game }: Sync) =>
    seat !== null && !prompt && (game.status === "active" || game.status === "pending");
  for await (const line of lines) {
    if (line.trim() === "quit") return;
    const now = await table.until((each) => process.stdin.isTTY || !isWaiting(each));
    if (isOver(now)) return;
    await table.obey(now, line.trim()).catch((error: Error) => warn(error.message));
  }
  // A spectator needs no input, and stays to the end.
  if (!process.stdin.isTTY) await table.until(({ seat }) => seat !== null);
}

export async function sitAtTable(server: ServerApi, id: string): Promise<void> {
  // A refused upgrade says nothing, so ask over HTTP first.
  await server.call(`/games/${id}`);
  const table = new Table(server, id);
  const shutOut = Promise.withResolvers<never>();
  const disconnect = keepConnected(server, id, table.client, {
    onLost: () => warn("The connection was lost. Reconnecting…"),
    onBack: () => warn("Connected again."),
    onShutOut: (reason) => shutOut.reject(new Error(`The server closed the connection. ${reason}`)),
  });
  const input = createInterface({ input: process.stdin });
  try {
    await Promise.race([table.until(isOver), readInput(table, input), shutOut.promise]);
    if (table.client.table?.game.status === "completed") await table.showBox();
  } finally {
    disconnect();
    input.close();
    process.stdin.destroy();
  }
}
