import { commitmentTo, seededDice } from "@dugout/shared/dice/seeded";
import { ROLL_KINDS } from "@dugout/shared/dice/roll";
import { rollRecords } from "@dugout/shared/game/log";
import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { expectRowsToEqualLog } from "./copy/rows.support.ts";
import { computerManager, createGame } from "./create-game.ts";
import { hangUp, importGame, readRecord, SERVER } from "./rooms.ts";
import {
  alarmOf,
  Client,
  crash,
  evict,
  inRoom,
  MATCHUP,
  offerGame,
  ringAlarm,
  sitDown,
  Table,
} from "./table.support.ts";

beforeAll(() => storeDemo());

const types = (frames) => frames.map((frame) => frame.type);

describe("waking", () => {
  test("play goes on to the end when the room is evicted mid-game with its sockets open", async () => {
    const table = await sitDown();
    for (const plays of [5, 21, 40]) {
      await table.playTo(plays);
      await evict(table.id);
    }
    await table.playUntil();
    for (const client of table.clients) {
      expect([client.gap, client.closed]).toEqual([undefined, null]);
      expect(client.game).toEqual((await ok(`/games/${table.id}`, { token: client.who?.token })).game);
    }
    await ringAlarm(table.id);
    await expectRowsToEqualLog(table.id);
    expect(await alarmOf(table.id)).toBeNull();

    const { setup, events } = await ok(`/games/${table.id}/log`);
    const { seed, commitment, nonces } = table.game.dice;
    expect(commitmentTo(seed)).toBe(commitment);
    const dice = seededDice(seed, nonces);
    for (const { n, kind, dice: faces } of rollRecords(setup, events)) {
      expect(faces).toEqual(ROLL_KINDS[kind].map((sides, index) => dice(n + index, sides)));
    }
  });

  test("a hibernating game answers pings, closes no socket, and takes the next tap", async () => {
    const table = await sitDown();
    await table.playTo(2);
    await ringAlarm(table.id);
    await evict(table.id);
    const pong = table.home.next((frame) => frame.type === "pong");
    table.home.socket.send("ping");
    await pong;
    await table.step();
    expect(table.clients.map((client) => types(client.frames).filter((type) => type === "sync").length)).toEqual([
      1, 1, 1,
    ]);
  });

  test("after a restart the managers are not left waiting for each other", async () => {
    const table = await sitDown();
    for (let restarts = 0; restarts < 8; restarts++) {
      const prompts = [table.away.prompt, table.home.prompt];
      await crash(table.id);
      for (const side of ["away", "home"]) table[side] = await new Client(table.id, table[side].who).connect();
      await table.fan.connect();
      expect([table.away.prompt, table.home.prompt]).toEqual(prompts);
      await table.step();
    }
  });

  test("a snapshot gives the same game as the whole log", async () => {
    const table = await sitDown();
    await table.playTo(20);
    const read = () => ok(`/games/${table.id}`, { token: table.home.who.token });
    await evict(table.id);
    const fromSnapshot = await read();
    expect(await inRoom(table.id, (ctx) => ctx.storage.kv.delete("snapshot"))).toBe(true);
    await evict(table.id);
    expect(await read()).toEqual(fromSnapshot);
  });

  test("a made-up id is not found, and leaves nothing stored", async () => {
    for (const path of ["", "/log", "/lineups", "/rolls", "/summary"]) {
      expect((await call(`/games/nosuchgame${path}`)).status).toBe(404);
    }
    expect((await call("/games/nosuchgame/socket", { headers: { upgrade: "websocket" } })).status).toBe(404);
    const tables = (ctx) => ctx.storage.sql.exec("select name from sqlite_master").toArray();
    expect(await inRoom("nosuchgame", tables)).toEqual([]);
  });
});

describe("reconnecting", () => {
  test("`since` replays what was missed, with the prompt on the last update alone", async () => {
    const table = await sitDown();
    await table.playTo(1);
    const old = { seq: table.away.seq, game: table.away.game };
    await table.playUntil((game) => game.plays > 6 && table.away.prompt);
    const back = await Object.assign(new Client(table.id, table.away.who), old).connect();
    const updates = back.frames.filter((frame) => frame.type === "update");
    expect(types(back.frames)).not.toContain("sync");
    expect(updates.map((update) => update.prompt)).toEqual([...updates.slice(1).map(() => null), table.away.prompt]);
    expect([back.gap, back.game]).toEqual([undefined, table.away.game]);

    const ahead = await Object.assign(new Client(table.id), { seq: 9999 }).connect();
    expect(ahead.frames[0]).toMatchObject({ type: "sync", seq: table.away.seq });
  });

  test("a command in flight when the socket is replaced is applied once", async () => {
    const table = await sitDown();
    for (const closing of [true, false, true, false]) {
      const [client, seq] = [table.asked, table.asked.seq];
      const message = client.answer();
      client.socket.send(JSON.stringify(message));
      if (closing) client.close();
      await client.connect();
      expect(await table.must(client, message)).toMatchObject({ seq: seq + 1 });
      expect([client.seq, client.gap]).toEqual([seq + 1, undefined]);
    }
  });

  test("hanging up on a user closes his sockets and nobody else's", async () => {
    const table = await sitDown();
    await hangUp(env, table.id, [table.home.who.user.id]);
    expect(await table.home.until(() => table.home.closed)).toBe(1012);
    await table.must(table.away, table.away.answer());
    await table.fan.until(() => table.fan.presence.home === "away");
  });

  test("whoever takes the open seat while watching is given it at once", async () => {
    const { id, invite_code } = await offerGame();
    const visitor = await new Client(id, await guest()).connect();
    await ok(`/games/${id}/join`, { token: visitor.who.token, body: { invite_code } });
    await visitor.until(() => visitor.seat === "away");
    expect(await visitor.send(visitor.answer())).toMatchObject({ type: "ack" });
  });
});

describe("takebacks", () => {
  test.each([
    ["accepted", ["away", "home"]],
    ["withdrawn", ["home", "away"]],
  ])("one that is accepted and withdrawn at the same moment has one outcome: %s first", async (_, order) => {
    const table = await sitDown();
    await table.playTo(5);
    const { plays } = table.game;
    await table.must(table.home, { type: "request_takeback", play: 3 });
    const messages = {
      away: table.away.answer({ type: "answer_request", accept: true }),
      home: { id: "withdrawal", command: { type: "withdraw_request" } },
    };
    const replies = await Promise.all(order.map((side) => table[side].send(messages[side])));
    expect(types(replies).sort()).toEqual(["ack", "refused"]);
    const accepted = replies[order.indexOf("away")].type === "ack";
    expect((await ok(`/games/${table.id}`)).game).toMatchObject({ plays: accepted ? 2 : plays, request: null });
  });

  test("a late acceptance never undoes a play that a later request named", async () => {
    const table = await sitDown();
    await table.playTo(5);
    await table.must(table.home, { type: "request_takeback", play: 5 });
    const late = table.away.answer({ type: "answer_request", accept: true });
    await table.must(table.home, { type: "withdraw_request" });
    await table.must(table.home, { type: "request_takeback", play: 1 });
    expect((await table.away.send(late)).code).toBe("stale_prompt");
  });
});

describe("the computer", () => {
  test("answers at once, with its reasons, and the manager always has the prompt", async () => {
    const { id, host, invite_code } = await offerGame({ opponent: "computer", ai_difficulty: "casual" });
    const table = new Table({ id, home: await new Client(id, host).connect(), fan: await new Client(id).connect() });
    expect([invite_code, table.home.presence.away]).toEqual([null, "here"]);
    await table.playUntil((game) => game.inning === 3);
    expect(table.fan.frames.some((frame) => frame.reason)).toBe(true);
  });

  test("plays a manager's standing orders, and tells only him why", async () => {
    const table = await sitDown();
    await table.must(table.away, { type: "set_orders", delegate: ["everything"] });
    await table.playUntil((game) => game.inning === 2);
    expect(table.away.frames.some((frame) => frame.reason)).toBe(true);
    expect([...table.home.frames, ...table.fan.frames].filter((frame) => frame.reason)).toEqual([]);
  });

  test("plays a game out against itself, and that game can be loaded under another id", async () => {
    const managers = { away: computerManager("casual"), home: computerManager("casual") };
    const { id } = await createGame(env, { ...MATCHUP, managers });
    const fan = await new Client(id).connect();
    await fan.until(() => fan.game.status === "completed");

    const { setup, events } = await readRecord(env, id, SERVER);
    const copy = { setup: { ...setup, id: "loaded" }, events };
    await importGame(env, copy);
    expect((await ok("/games/loaded/log")).events).toEqual(events);
    await expectRowsToEqualLog("loaded");
    await expect(importGame(env, copy)).rejects.toMatchObject({ status: 409, code: "game_exists" });
  });
});
