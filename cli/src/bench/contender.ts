import { once } from "node:events";
import { WebSocket } from "ws";

/** One game on one of the three servers, with its players connected. */
export interface Match {
  readonly over: boolean;
  /** Sends the next command once it is known, and gives the milliseconds from sending it to its acknowledgement. */
  step(): Promise<number>;
  close(): void;
}

export interface Contender {
  /** Its server's process, for its CPU time and memory. */
  readonly pid: number | null;
  newMatch(): Promise<Match>;
  stop(): Promise<void>;
}

/** The size of the floor's and the peer's messages, and the length of their games, which is about that of ours. */
export const MESSAGE_BYTES = 300;
export const COMMANDS_A_GAME = 130;

/** No contender's frames are compressed. */
export async function openSocket(url: URL, onFrame: (frame: Buffer) => void, token?: string): Promise<WebSocket> {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  const socket = new WebSocket(url.href.replace("http", "ws"), { headers, perMessageDeflate: false });
  socket.on("message", onFrame);
  await once(socket, "open");
  // A server that is being stopped resets its sockets. Any earlier loss shows as a reply that never comes.
  return socket.on("error", () => undefined);
}

const PATIENCE = 60_000;

/** The next thing that a client waits for. It fails the run rather than hang it. */
export class Waiter {
  #wake: (() => void) | null = null;
  #fail: ((error: Error) => void) | null = null;
  readonly #timer = setTimeout(() => this.fail("A server did not answer for a minute."), PATIENCE).unref();

  wait(): Promise<void> {
    this.#timer.refresh();
    return new Promise((wake, fail) => ([this.#wake, this.#fail] = [wake, fail]));
  }

  wake(): void {
    this.#wake?.();
  }

  fail(why: string): void {
    this.#fail?.(new Error(why));
  }
}

export async function playOut(match: Match): Promise<number[]> {
  const times: number[] = [];
  while (!match.over) times.push(await match.step());
  return times;
}
