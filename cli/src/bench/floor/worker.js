/* global WebSocketPair */
import { DurableObject } from "cloudflare:workers";

/** The least that a durable game can do: insert one row, and reply to every socket. */
export class Floor extends DurableObject {
  #sockets;

  fetch() {
    this.ctx.storage.sql.exec("create table if not exists log (seq integer primary key, message text)");
    const [client, socket] = Object.values(new WebSocketPair());
    this.ctx.acceptWebSocket(socket);
    this.#sockets = undefined;
    return new Response(null, { status: 101, webSocket: client });
  }

  webSocketMessage(_socket, message) {
    this.ctx.storage.sql.exec("insert into log (message) values (?)", message);
    for (const socket of (this.#sockets ??= this.ctx.getWebSockets())) socket.send(message);
  }

  webSocketClose() {
    this.#sockets = undefined;
  }
}

/** The least that a game with our protocol can do: insert one row, update both managers and acknowledge the sender. */
export class Relay extends Floor {
  webSocketMessage(sender, message) {
    super.webSocketMessage(sender, message);
    sender.send("ack");
  }
}

export default {
  fetch(request, env) {
    const [, kind, name] = new URL(request.url).pathname.split("/");
    return env[kind].getByName(name).fetch(request);
  },
};
