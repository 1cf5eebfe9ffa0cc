import { fork, spawnSync, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../launcher/layout.ts";
import { COMMANDS_A_GAME, MESSAGE_BYTES, openSocket, Waiter, type Contender, type Match } from "../contender.ts";

/** node-persist 3.1.3 adds a queue of one second to every write, which would flatter us. */
const PACKAGES = JSON.stringify({ private: true, dependencies: { "boardgame.io": "0.50.2", "node-persist": "3.1.0" } });
const INSTALLED = join(root, "node_modules/.cache/bench-peer");
const MOVE = { type: "MAKE_MOVE", payload: { type: "play", args: ["x".repeat(MESSAGE_BYTES)], playerID: "0" } };

/** Outside the workspace's install, so that only those who run the benchmark get it. */
function install(): void {
  const stamp = join(INSTALLED, "installed");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === PACKAGES) return;
  console.error("Installing boardgame.io for the benchmark…");
  mkdirSync(INSTALLED, { recursive: true });
  writeFileSync(join(INSTALLED, "package.json"), PACKAGES);
  const flags = ["--prefix", ".", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  const options = { cwd: INSTALLED, shell: process.platform === "win32" };
  const { status } = spawnSync("npm", ["install", ...flags], { ...options, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error("boardgame.io could not be installed; see the messages above.");
  writeFileSync(stamp, PACKAGES);
}

/** Socket.IO's framing, written out, so that all three contenders are measured through the same client. */
const [PING, PONG, CONNECT, EVENT] = ["2", "3", "40/bench,", "42/bench,"];

/** boardgame.io in a process of its own. Its acknowledgement is the `update` that it sends before it saves. */
export class Peer implements Contender {
  readonly pid: number | null;
  readonly #child: ChildProcess;
  readonly #url: URL;

  private constructor(child: ChildProcess, port: number) {
    this.#child = child;
    this.pid = child.pid ?? null;
    this.#url = new URL(`http://127.0.0.1:${port}/socket.io/?EIO=4&transport=websocket`);
  }

  static async start(folder: string): Promise<Peer> {
    install();
    const env = { ...process.env, NODE_ENV: "production" };
    const child = fork(join(import.meta.dirname, "server.js"), [INSTALLED, folder], { env, stdio: [0, 2, 2, "ipc"] });
    const [port] = await Promise.race([once(child, "message"), once(child, "exit")]);
    if (child.exitCode !== null) throw new Error("boardgame.io did not start; see the messages above.");
    return new Peer(child, port);
  }

  async #join(id: string, player: string) {
    const waiter = new Waiter();
    const heard = new Map<string, number>();
    const socket = await openSocket(this.#url, (data) => {
      const frame = data.toString();
      if (frame === PING) return socket.send(PONG);
      const kind: string = frame.startsWith(EVENT)
        ? JSON.parse(frame.slice(EVENT.length))[0]
        : frame.slice(0, CONNECT.length);
      heard.set(kind, performance.now());
      waiter.wake();
    });
    /** Sends a frame, and gives the time until one of this kind comes back. */
    async function exchange(frame: string, kind: string): Promise<number> {
      heard.delete(kind);
      const sentAt = performance.now();
      socket.send(frame);
      while (!heard.has(kind)) await waiter.wait();
      return (heard.get(kind) ?? NaN) - sentAt;
    }
    await exchange(CONNECT, CONNECT);
    await exchange(EVENT + JSON.stringify(["sync", id, player, null, 2]), "matchData");
    return { socket, exchange };
  }

  async newMatch(): Promise<Match> {
    const id = randomUUID();
    const [mover, opponent] = [await this.#join(id, "0"), await this.#join(id, "1")];
    let moves = 0;
    return {
      get over() {
        return moves >= COMMANDS_A_GAME;
      },
      step: () => mover.exchange(EVENT + JSON.stringify(["update", MOVE, moves++, id, "0"]), "update"),
      close: () => [mover, opponent].forEach(({ socket }) => socket.close()),
    };
  }

  async stop(): Promise<void> {
    if (this.#child.kill()) await once(this.#child, "exit");
  }
}
