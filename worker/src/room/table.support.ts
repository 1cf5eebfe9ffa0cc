import { applyAll } from "@dugout/shared/game/apply";
import { evictDurableObject, runDurableObjectAlarm, runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect } from "vitest";
import { guest, ok, request } from "../api/call.support.ts";

/** A client that keeps its own copy of the game from the frames it gets, as the page does. */
export class Client {
  frames = [];
  #watchers = new Set();

  constructor(gameId, who) {
    Object.assign(this, { gameId, who });
  }

  /** Opens a new socket, from `since` if the client has a game already. Whatever the old one still gets is not read. */
  async connect(headers = {}) {
    this.socket = null;
    const since = this.seq ? `?since=${this.seq}` : "";
    const options = { token: this.who?.token, headers: { upgrade: "websocket", ...headers } };
    const reply = await request(`/games/${this.gameId}/socket${since}`, options);
    if (!reply.webSocket) throw new Error(`${reply.status} ${await reply.text()}`);
    const socket = (this.socket = reply.webSocket);
    const from = this.frames.length;
    this.closed = null;
    socket.addEventListener("message", ({ data }) => socket === this.socket && this.#receive(data));
    socket.addEventListener("close", ({ code }) => socket === this.socket && this.#lose(code));
    socket.addEventListener("error", () => socket === this.socket && this.#lose(1006));
    socket.accept();
    await this.next((frame) => frame.type === "chat", from);
    return this;
  }

  #receive(data) {
    const frame = data === "pong" ? { type: "pong" } : JSON.parse(data);
    this.frames.push(frame);
    if (frame.type === "sync") Object.assign(this, { game: frame.game, seat: frame.seat });
    if (frame.type === "update") {
      if (frame.seq !== this.seq + 1) this.gap = `${this.seq} to ${frame.seq}`;
      this.game = applyAll(this.game, frame.events);
    }
    if (frame.type === "sync" || frame.type === "update") Object.assign(this, { seq: frame.seq, prompt: frame.prompt });
    if (frame.type === "presence") this.presence = frame;
    for (const watcher of this.#watchers) watcher();
  }

  #lose(code) {
    this.closed ??= code;
    for (const watcher of this.#watchers) watcher();
  }

  until(probe) {
    const { promise, resolve } = Promise.withResolvers();
    const watcher = () => {
      const found = probe();
      if (found) resolve(found);
    };
    this.#watchers.add(watcher);
    watcher();
    return promise.finally(() => this.#watchers.delete(watcher));
  }

  next(matches, from = this.frames.length) {
    return this.until(() => this.frames.slice(from).find(matches));
  }

  reach(seq) {
    return this.until(() => this.seq >= seq);
  }

  /** Sends a message, or any text or bytes, and gives the reply. */
  send(message) {
    const isRaw = typeof message === "string" || message instanceof Uint8Array;
    const reply = this.next(({ type, id }) => (type === "ack" || type === "refused") && (isRaw || id === message.id));
    this.socket.send(isRaw ? message : JSON.stringify(message));
    return reply;
  }

  /** The message that answers the current prompt. */
  answer(command = this.prompt.suggested) {
    return { id: crypto.randomUUID(), prompt: this.prompt.id, command };
  }

  /** Sends a command that answers no prompt. */
  say(command) {
    return this.send({ id: crypto.randomUUID(), command });
  }

  /** Resolves when all that the room had sent so far has arrived. */
  async settle() {
    const id = crypto.randomUUID();
    await this.send({ id });
  }

  get chat() {
    return this.frames.flatMap((frame) => (frame.type === "chat" ? frame.lines.map((line) => line.text) : []));
  }

  close() {
    if (!this.closed) this.socket.close(1000);
    this.closed = 1000;
  }
}

export const MATCHUP = { league_id: "demo", away_team_id: "owls", home_team_id: "anvils" };

/** A game that the home manager has made, with its other seat open unless `options` gives it to the computer. */
export async function offerGame(options = {}) {
  const host = await guest("Hattie");
  const body = { ...MATCHUP, seat: "home", opponent: "human", resolution: "auto", ...options };
  return { host, ...(await ok("/games", { token: host.token, body })) };
}

/** A game with both managers connected, and a spectator if it is public. */
export async function sitDown(options = {}) {
  const { id, host, invite_code } = await offerGame(options);
  const visitor = await guest("Abe");
  await ok(`/games/${id}/join`, { token: visitor.token, body: { invite_code } });
  const [away, home] = [await new Client(id, visitor).connect(), await new Client(id, host).connect()];
  const fan = options.visibility === "private" ? null : await new Client(id).connect();
  return new Table({ id, invite_code, away, home, fan });
}

export class Table {
  constructor(parts) {
    Object.assign(this, parts);
  }

  get clients() {
    return [this.away, this.home, this.fan].filter((client) => client && !client.closed);
  }

  /** The manager who has a prompt. */
  get asked() {
    return this.clients.find((client) => client.prompt);
  }

  get game() {
    return this.clients[0].game;
  }

  /** Sends a message that must be taken, and waits until everyone has all that came of it. */
  async must(client, message) {
    const reply = await client.send("command" in message ? message : { id: crypto.randomUUID(), command: message });
    expect(reply).toMatchObject({ type: "ack" });
    await client.settle();
    await Promise.all(this.clients.map((each) => each.reach(client.seq)));
    return reply;
  }

  /** Answers the next prompt, by default with the suggested command, or else the first option. */
  step(choose = (prompt) => prompt.suggested ?? prompt.options[0].command) {
    const client = this.asked;
    return this.must(client, client.answer(choose(client.prompt)));
  }

  async playUntil(done = () => false, choose = undefined) {
    while (this.game.status !== "completed" && !done(this.game)) await this.step(choose);
  }

  /** Plays to a moment between plays, with at least this many made. */
  playTo(plays) {
    return this.playUntil((game) => game.plays >= plays && game.status === "active" && !game.pending);
  }

  async takeBack(play) {
    await this.must(this.home, { type: "request_takeback", play });
    await this.must(this.away, this.away.answer({ type: "answer_request", accept: true }));
  }
}

const roomOf = (id) => env.ROOMS.getByName(id);

export const inRoom = (id, work) => runInDurableObject(roomOf(id), (_, ctx) => work(ctx));
export const alarmOf = (id) => inRoom(id, (ctx) => ctx.storage.getAlarm());
export const ringAlarm = (id) => runDurableObjectAlarm(roomOf(id));

/** Hibernation: memory goes, sockets stay. The room is woken first, since only a running one can be evicted. */
export async function evict(id, options) {
  await alarmOf(id);
  await evictDurableObject(roomOf(id), options);
}

/** A crash: memory, sockets and whatever was not yet on disk all go. The test runner prints no trace for this reason. */
export const crash = (id) => inRoom(id, (ctx) => ctx.abort("Instance dispose")).catch(() => undefined);
