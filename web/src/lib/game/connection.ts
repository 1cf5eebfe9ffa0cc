import type { GameClient } from "@dugout/shared/client/game-client";
import ReconnectingWebSocket from "partysocket/ws";

/** The room closes a socket for good when its owner has too many (`crowded`) or may no longer watch (`barred`). */
export type LineState = "connecting" | "open" | "lost" | "crowded" | "barred";

const FINAL_CLOSES: Partial<Record<number, LineState>> = { 4000: "crowded", 4003: "barred" };

/** A phone that loses its network fires no close event, so a quiet line is pinged, and dropped if nothing comes back. */
const QUIET_MS = 10_000;
const PATIENCE_MS = 5_000;

export interface Connection {
  /** Tests the line now, or tries again at once if it is down. */
  check(): void;
  reconnect(): void;
  close(): void;
}

/** Keeps a socket open for the client, through lost networks, sleeping phones and restarts of the server. */
export function connect(client: GameClient, gameId: string, report: (state: LineState) => void): Connection {
  const address = () => location.origin.replace(/^http/, "ws") + client.socketPath(gameId);
  const socket = new ReconnectingWebSocket(address, undefined, {
    // The client decides what is sent again. A queue would play a stale tap minutes later.
    maxEnqueuedMessages: 0,
    // Spread out, so that a deploy's spectators do not all come back in the same instant.
    minReconnectionDelay: 300 + Math.random() * 700,
    maxReconnectionDelay: 10_000,
    reconnectionDelayGrowFactor: 1.6,
    connectionTimeout: 15_000,
  });
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pinged = false;

  function wait(ms: number, then: () => void) {
    clearTimeout(timer);
    timer = setTimeout(then, ms);
  }

  function heard() {
    pinged = false;
    wait(QUIET_MS, check);
  }

  function expectAnswer() {
    if (!pinged) wait(PATIENCE_MS, reconnect);
    pinged = true;
  }

  function lost(state: LineState = "lost") {
    clearTimeout(timer);
    client.closed();
    if (!listening.signal.aborted) report(state);
  }

  function reconnect() {
    lost();
    socket.reconnect();
  }

  function send(text: string) {
    socket.send(text);
    expectAnswer();
  }

  function check() {
    if (socket.readyState === socket.OPEN) send("ping");
    else if (socket.readyState !== socket.CONNECTING) socket.reconnect();
  }

  socket.onopen = () => {
    heard();
    client.opened({ send, reconnect });
    report("open");
  };
  socket.onmessage = ({ data }) => {
    heard();
    client.received(data);
  };
  socket.onclose = ({ code }) => {
    const final = FINAL_CLOSES[code];
    if (final) socket.close();
    lost(final);
  };

  const { signal } = listening;
  addEventListener("offline", reconnect, { signal });
  addEventListener("online", check, { signal });
  document.addEventListener("visibilitychange", () => document.hidden || check(), { signal });

  return {
    check,
    reconnect,
    close() {
      listening.abort();
      clearTimeout(timer);
      socket.close();
    },
  };
}
