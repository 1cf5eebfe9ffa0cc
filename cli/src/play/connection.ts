import type { GameClient } from "@dugout/shared/client/game-client";
import { CLOSED } from "@dugout/shared/protocol/socket";
import type { ServerApi } from "../server-api.ts";

const PING_MS = 20_000;
const LONGEST_WAIT_MS = 10_000;

interface Watchers {
  onLost(): void;
  onBack(): void;
  /** The room closed the socket for good. */
  onShutOut(reason: string): void;
}

/** Keeps a socket open for the client, replacing one that closes or falls silent. Returns how to stop. */
export function keepConnected(server: ServerApi, id: string, client: GameClient, watchers: Watchers): () => void {
  let drop = () => {};
  let retry: NodeJS.Timeout | undefined;
  let failures = 0;

  function open(): void {
    const headers: Record<string, string> = server.token ? { authorization: `Bearer ${server.token}` } : {};
    const socket = new WebSocket(server.origin.replace(/^http/, "ws") + client.socketPath(decodeURIComponent(id)), {
      headers,
    });
    let heard = true;
    const pings = setInterval(() => {
      if (!heard) return reconnect();
      heard = false;
      if (socket.readyState === WebSocket.OPEN) socket.send("ping");
    }, PING_MS);

    drop = () => {
      clearInterval(pings);
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
      client.closed();
    };
    socket.onopen = () => {
      if (failures > 0) watchers.onBack();
      failures = 0;
      client.opened({ send: (text) => socket.send(text), reconnect });
    };
    socket.onmessage = ({ data }) => {
      heard = true;
      client.received(`${data}`);
    };
    socket.onclose = ({ code, reason }) => {
      if (!Object.values<number>(CLOSED).includes(code)) return reconnect();
      drop();
      watchers.onShutOut(reason);
    };
  }

  function reconnect(): void {
    drop();
    if (failures === 0) watchers.onLost();
    retry = setTimeout(open, Math.min(LONGEST_WAIT_MS, 250 * 2 ** failures++));
  }

  open();
  return () => {
    clearTimeout(retry);
    drop();
  };
}
