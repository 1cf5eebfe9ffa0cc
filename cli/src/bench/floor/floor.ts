import { Miniflare } from "miniflare";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { apiWorker } from "../../launcher/platform.ts";
import { COMMANDS_A_GAME, MESSAGE_BYTES, openSocket, Waiter, type Contender, type Match } from "../contender.ts";
import { several } from "../samples.ts";
import { workerdOf } from "../usage.ts";
import { workerdOptions } from "../workerd.ts";

/** About the size of our median update. */
const UPDATE_BYTES = 700;

/** A bare Durable Object, in a workerd of its own. */
export class Floor implements Contender {
  pid: number | null = null;
  #url!: URL;
  readonly #miniflare: Miniflare;

  private constructor(folder: string) {
    const worker = {
      name: "floor",
      compatibilityDate: apiWorker({}).compatibilityDate,
      modules: true,
      modulesRoot: import.meta.dirname,
      scriptPath: join(import.meta.dirname, "worker.js"),
      durableObjects: {
        FLOOR: { className: "Floor", useSQLite: true },
        RELAY: { className: "Relay", useSQLite: true },
      },
    };
    this.#miniflare = new Miniflare(workerdOptions(folder, [worker]));
  }

  static async start(folder: string): Promise<Floor> {
    const floor = new Floor(folder);
    floor.pid = await workerdOf(async () => (floor.#url = await floor.#miniflare.ready));
    return floor;
  }

  /** One socket, and one frame back. */
  newMatch(): Promise<Match & { url: URL }> {
    return this.#match("FLOOR", 1, "x".repeat(MESSAGE_BYTES), () => true);
  }

  /** Two sockets and three frames, as in a real game. No target is set against it: it shows what the frames alone cost. */
  newRelay(): Promise<Match> {
    return this.#match("RELAY", 2, "x".repeat(UPDATE_BYTES), (frame) => frame.length < UPDATE_BYTES);
  }

  async #match(kind: string, managers: number, message: string, isAck: (frame: Buffer) => boolean) {
    const url = new URL(`/${kind}/${randomUUID()}`, this.#url);
    const waiter = new Waiter();
    let [sent, repliedAt] = [0, 0];
    const hear = (frame: Buffer) => {
      if (!isAck(frame)) return;
      repliedAt = performance.now();
      waiter.wake();
    };
    const sockets = await several(managers, () => openSocket(url, hear));
    return {
      url,
      get over() {
        return sent >= COMMANDS_A_GAME;
      },
      async step() {
        const sentAt = performance.now();
        sockets[sent++ % managers]?.send(message);
        await waiter.wait();
        return repliedAt - sentAt;
      },
      close: () => sockets.forEach((socket) => socket.close()),
    };
  }

  stop(): Promise<void> {
    return this.#miniflare.dispose();
  }
}
