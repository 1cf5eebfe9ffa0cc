import { expect, test } from "vitest";
import { given } from "../game/scorecard.support.ts";
import { view } from "../game/view.ts";
import { GameClient } from "./game-client.ts";

function connected() {
  const wire = {
    sent: [],
    reconnects: 0,
    send: (text) => wire.sent.push(JSON.parse(text).id),
    reconnect: () => wire.reconnects++,
  };
  const heard = [];
  const sync = { seq: 5, seat: "home", game: view(given("top 1, 0 out, ---").state, "home"), prompt: null };
  const client = new GameClient((message) => heard.push(message.type), sync);
  client.opened(wire);
  return { client, wire, heard, receive: (frame) => client.received(JSON.stringify(frame)) };
}

const paused = (seq) => ({
  type: "update",
  seq,
  events: [{ type: "game_paused", by: "away", reason: "" }],
  prompt: null,
});
const roll = (id) => ({ id, prompt: "home-1", command: { type: "roll_dice" } });

test("an update is applied once, and the next socket asks only for what follows it", () => {
  const { client, heard, receive } = connected();
  receive(paused(6));
  receive(paused(6));
  client.received("pong");
  expect(client.table.game.status).toBe("paused");
  expect(heard).toEqual(["update"]);
  expect(client.socketPath("g")).toBe("/api/v1/games/g/socket?since=6");
});

test("an update that skips one is not applied, and the socket is replaced", () => {
  const { client, wire, receive } = connected();
  receive(paused(7));
  expect(client.table).toMatchObject({ seq: 5, game: { status: "active" } });
  expect(wire.reconnects).toBe(1);
});

test("a command in flight goes again under its id, until it has a verdict", async () => {
  const { client, wire, receive } = connected();
  const verdict = client.send(roll("a"));
  client.closed();
  client.opened(wire);
  receive({ type: "ack", id: "a", seq: 6 });
  client.opened(wire);
  expect(await verdict).toMatchObject({ type: "ack" });
  expect(wire.sent).toEqual(["a", "a"]);
});

test("a command given while offline is refused, and never sent later", async () => {
  const { client, wire } = connected();
  client.closed();
  expect(await client.send(roll("a"))).toMatchObject({ type: "refused", code: "offline" });
  client.opened(wire);
  expect(wire.sent).toEqual([]);
});

test("a refusal without an id belongs to the oldest command", async () => {
  const { client, receive } = connected();
  const oldest = client.send(roll("a"));
  client.send(roll("b"));
  receive({ type: "refused", id: null, code: "message_too_large", message: "Too large." });
  expect(await oldest).toMatchObject({ code: "message_too_large" });
});
