import { Miniflare } from "miniflare";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { apiWorker } from "../../launcher/platform.ts";
import { COMMANDS_A_GAME, MESSAGE_BYTES, openSocket, Waiter, type Contender, type Match } from "../contender.ts";
import { workerdOf } from "../usage.ts";
import { workerdOptions } from "../workerd.ts";

const MESSAGE = "x".repeat(MESSAGE_BYTES);

/** A bare Durable Object, in a workerd of its own, with one socket for each game. */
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
      durableObjects: { FLOOR: { className: "Floor", useSQLite: true } },
    };
    this.#miniflare = new Miniflare(workerdOptions(folder, [worker]));
  }

  static async start(folder: string): Promise<Floor> {
    const floor = new Floor(folder);
    floor.pid = await workerdOf(async () => (floor.#url = await floor.#miniflare.ready));
    return floor;
  }

  async newMatch(): Promise<Match & { url: URL }> {
    const url = new URL(`/${randomUUID()}`, this.#url);
    const waiter = new Waiter();
    let [sent, repliedAt] = [0, 0];
    const socket = await openSocket(url, () => {
      repliedAt = performance.now();
      waiter.wake();
    });
    return {
      url,
      get over() {
        return sent >= COMMANDS_A_GAME;
      },
      async step() {
        sent++;
        const sentAt = performance.now();
        socket.send(MESSAGE);
        await waiter.wait();
        return repliedAt - sentAt;
      },
      close: () => socket.close(),
    };
  }

  stop(): Promise<void> {
    return this.#miniflare.dispose();
  }
}
