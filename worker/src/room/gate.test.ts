import { quickDice } from "@dugout/shared/dice/quick";
import { REFUSAL_CODES } from "@dugout/shared/game/refusal";
import { CLOSED, clientMessageSchema, MAX_CHAT_LENGTH } from "@dugout/shared/protocol/socket";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { MOST_SPECTATORS_PER_ADDRESS, MOST_TABS } from "./entrance.ts";
import { LONGEST_MESSAGE } from "./message.ts";
import { ALLOWANCES, FLOOD } from "./pace.ts";
import { Client, evict, inRoom, sitDown } from "./table.support.ts";

beforeAll(() => storeDemo());
afterEach(() => vi.useRealTimers());

const stopTheClock = () => vi.useFakeTimers({ toFake: ["Date"] });
const seqOf = async ({ id }) => (await ok(`/games/${id}`)).seq;
const stateOf = ({ id }) => ok(`/games/${id}`);

describe("bad input", () => {
  test("is refused by name, with what to change, and leaves the game as it was", async () => {
    const table = await sitDown();
    const { home } = table;
    const before = await stateOf(table);
    const { lineup } = home.prompt.suggested;
    const lineupWith = (first) => home.answer({ type: "submit_lineup", lineup: [first, ...lineup.slice(1)] });
    const cases = [
      ["{", "invalid_message", "not JSON"],
      ["null", "invalid_message", "A message is JSON text"],
      [new Uint8Array(4), "invalid_message", "Binary"],
      [`${"[".repeat(8000)}${"]".repeat(8000)}`, "invalid_message", "A message is JSON text"],
      ['{"command":{"type":"resign"}}', "invalid_message", "id:"],
      [{ id: "a", command: { type: "charge_the_mound" } }, "invalid_message", "not a known command"],
      [{ id: "b", command: { type: "pause", reson: "rain" } }, "invalid_message", "reson"],
      [{ id: "c", command: { type: "request_pinch_runner", player: "x", base: 4 } }, "invalid_message", "command.base"],
      [{ id: "d", command: { type: "chat", text: "x".repeat(MAX_CHAT_LENGTH + 1) } }, "invalid_message", "500"],
      [{ id: "e", command: { type: "chat", text: "x".repeat(LONGEST_MESSAGE) } }, "message_too_large", "16384"],
      [{ id: "f", command: { type: "announce", text: "I win" } }, "game_not_active", "not started"],
      [{ ...home.answer(), prompt: "home-99" }, "stale_prompt", "latest"],
      [{ ...home.answer(), prompt: table.away.prompt.id }, "stale_prompt", "latest"],
      [lineupWith({ ...lineup[0], player: "nobody" }), "not_in_roster", "nobody"],
      [lineupWith(table.away.prompt.suggested.lineup[0]), "not_in_roster", ""],
      [home.answer({ type: "submit_lineup", lineup: lineup.slice(1) }), "invalid_lineup", ""],
    ];
    for (const [message, code, hint] of cases) {
      expect(await home.send(message)).toMatchObject({ type: "refused", code, message: expect.stringContaining(hint) });
    }
    expect(await stateOf(table)).toEqual(before);
  });

  test("a spectator can only watch, and a manager can do nothing for the other side or as an admin", async () => {
    const table = await sitDown();
    await table.playUntil(() => table.asked?.prompt.kind === "offense");
    const [batting, fielding] = [table.away, table.home];
    const before = await seqOf(table);
    const named = await new Client(table.id, await guest()).connect();
    for (const spectator of [table.fan, named]) {
      expect((await spectator.send(batting.answer())).code).toBe("not_authorized");
      expect((await spectator.say({ type: "resign" })).code).toBe("not_authorized");
    }
    expect((await fielding.send(batting.answer())).code).toBe("not_your_turn");
    expect((await fielding.say({ type: "roll_dice" })).code).toBe("not_your_turn");
    const manager = { user_id: named.who.user.id, name: "Friend", ai_difficulty: null };
    expect((await fielding.say({ type: "seat_manager", side: "away", manager })).code).toBe("not_authorized");
    expect(await seqOf(table)).toBe(before);
  });

  test("seeded mutations of real messages each get one named reply, and never break the game", async () => {
    const table = await sitDown({ resolution: "manual" });
    await table.playTo(1);
    const die = quickDice(8);
    let n = 0;
    const oneOf = (list) => list[die(n++, list.length) - 1];
    const ids = [table.game.clubs.away.slots[0].player, table.game.setup.teams.home.players.at(-1).id];
    const odd = [null, true, -1, 0, 1, 2, 4, 1e99, 0.5, "", "SS", "__proto__", "\ud800", "\0", [], [[]], {}, ...ids];
    const ending = ["resign", "cancel", "pause"];
    const kinds = clientMessageSchema.shape.command.options.filter(({ shape }) => !ending.includes(shape.type.value));
    const mutate = (value) => {
      if (typeof value !== "object" || !value || die(n++, 8) === 1) return oneOf(odd);
      const key = oneOf(Object.keys(value).length ? Object.keys(value) : ["0"]);
      return Object.assign(structuredClone(value), { [key]: mutate(value[key]) });
    };
    const invent = () => {
      const { type, ...keys } = oneOf(kinds).shape;
      const values = Object.keys(keys).filter(() => die(n++, 4) > 1);
      return { type: type.value, ...Object.fromEntries(values.map((key) => [key, oneOf(odd)])) };
    };

    for (let round = 0; round < 400; round++) {
      const client = table.asked ?? table.home;
      const real = client.prompt ? client.answer(oneOf(client.prompt.options)?.command) : { id: `${round}` };
      const text = JSON.stringify(oneOf([mutate(real), { id: `${round}`, command: invent() }, real]));
      const cut = die(n++, 10) === 1 ? text.slice(0, die(n++, text.length)) : text;
      const [before, replies] = [client.seq, client.frames.length];
      const reply = await client.send(cut);
      await client.settle();
      if (reply.type === "refused") {
        expect(REFUSAL_CODES, cut).toContain(reply.code);
        expect([reply.code === "internal_error", client.seq], cut).toEqual([false, before]);
      }
      expect(client.frames.slice(replies).filter((frame) => "id" in frame)).toHaveLength(2);
      await Promise.all(table.clients.map((each) => each.reach(client.seq)));
      if (round % 100 === 99) await evict(table.id);
    }
    expect(table.fan.game).toEqual((await stateOf(table)).game);
  });
});

describe("a command id", () => {
  test("gets its first ack again, over HTTP too, after a wake and many commands later", async () => {
    const table = await sitDown();
    const message = table.home.answer();
    const ack = await table.must(table.home, message);
    await table.playTo(20);
    await evict(table.id);
    const before = await seqOf(table);
    expect(await table.home.send(message)).toEqual(ack);
    const shuffled = { command: { lineup: message.command.lineup, type: "submit_lineup" }, prompt: message.prompt };
    const body = { ...shuffled, id: message.id };
    expect(await ok(`/games/${table.id}/commands`, { token: table.home.who.token, body })).toEqual(ack);
    expect(await seqOf(table)).toBe(before);
  });

  test("belongs to its user, and cannot be used for another command or a chat line", async () => {
    const table = await sitDown();
    await table.must(table.home, { ...table.home.answer(), id: "1" });
    await table.must(table.away, { ...table.away.answer(), id: "1" });
    const chat = { id: "2", command: { type: "chat", text: "Play ball" } };
    const ack = await table.must(table.home, chat);
    expect(await table.home.send(chat)).toEqual(ack);
    expect(table.home.chat).toEqual(["Play ball"]);
    for (const reused of [
      { ...chat, id: "1" },
      { id: "1", command: { type: "pause" } },
      { id: "2", command: { type: "pause" } },
    ]) {
      expect((await table.home.send(reused)).code).toBe("duplicate_id");
    }
  });

  test("a double tap records one roll", async () => {
    const table = await sitDown();
    await table.playUntil(() => table.asked?.prompt.kind === "offense");
    const before = table.away.seq;
    const replies = await Promise.all([1, 2].map(() => table.away.send(table.away.answer())));
    expect(replies.map((reply) => reply.seq ?? reply.code)).toEqual([before + 1, "stale_prompt"]);
  });

  test("the ack follows its update, and a command that cannot be stored is refused and sent to nobody", async () => {
    const table = await sitDown();
    const sql = (query) => inRoom(table.id, (ctx) => void ctx.storage.sql.exec(query));
    await sql("create trigger full before insert on log begin select raise(abort, 'disk secret'); end");
    const [message, seq] = [table.home.answer(), table.home.seq];
    const refusal = await table.home.send(message);
    expect(refusal.code).toBe("internal_error");
    expect(JSON.stringify(refusal)).not.toContain("secret");
    await table.fan.settle();
    expect([table.fan.seq, await seqOf(table)]).toEqual([seq, seq]);

    await sql("drop trigger full");
    await table.home.send(message);
    expect(table.home.frames.slice(-2)).toMatchObject([
      { type: "update", seq: seq + 1 },
      { type: "ack", seq: seq + 1 },
    ]);
  });
});

describe("limits", () => {
  test("a manager who sends too fast is told to wait, his opponent is not, and waiting helps", async () => {
    const table = await sitDown();
    stopTheClock();
    for (let sent = 0; sent < ALLOWANCES.manager.burst; sent++) table.home.socket.send("{}");
    const message = table.home.answer();
    expect((await table.home.send(message)).code).toBe("rate_limited");
    await table.must(table.away, table.away.answer());
    vi.setSystemTime(Date.now() + 1000);
    await table.must(table.home, message);
  });

  test("a flood from the stands loses its socket, and the managers play on", async () => {
    const table = await sitDown();
    stopTheClock();
    for (let sent = 0; sent <= ALLOWANCES.spectator.burst + FLOOD; sent++) table.fan.socket.send("{}");
    expect(await table.fan.until(() => table.fan.closed)).toBe(CLOSED.flooding);
    await table.playTo(1);
  });

  test("a crowd from one address is turned away, but a manager at that address gets in", async () => {
    const table = await sitDown();
    const from = { "cf-connecting-ip": "203.0.113.9" };
    for (let count = 0; count < MOST_SPECTATORS_PER_ADDRESS; count++) {
      await Object.assign(new Client(table.id), { seq: table.fan.seq }).connect(from);
    }
    const turnedAway = await call(`/games/${table.id}/socket`, { headers: { upgrade: "websocket", ...from } });
    expect(turnedAway).toMatchObject({ status: 429, body: { error: { code: "too_many_spectators" } } });
    await new Client(table.id).connect({ "cf-connecting-ip": "203.0.113.10" });
    expect((await new Client(table.id, table.home.who).connect(from)).seat).toBe("home");

    // The first spectator did not hear of every arrival, but is never far out.
    await Promise.all([table.fan.settle(), table.home.settle()]);
    expect(table.home.presence.watchers).toBe(MOST_SPECTATORS_PER_ADDRESS + 2);
    expect(table.fan.presence.watchers).toBeGreaterThan(MOST_SPECTATORS_PER_ADDRESS * 0.9);
    expect(table.fan.frames.filter((frame) => frame.type === "presence").length).toBeLessThan(50);
  });

  test("one tab too many ends an old one, never the new one", async () => {
    const table = await sitDown();
    stopTheClock();
    vi.setSystemTime(Date.now() + 1000);
    const tabs = [];
    for (let count = 0; count < MOST_TABS; count++) tabs.push(await new Client(table.id, table.home.who).connect());
    expect(await table.home.until(() => table.home.closed)).toBe(CLOSED.too_many_tabs);
    expect(await tabs.at(-1).send(tabs.at(-1).answer())).toMatchObject({ type: "ack" });
  });

  test("an address can start only so many games", async () => {
    const { token } = await guest();
    const body = { league_id: "demo", away_team_id: "owls", home_team_id: "anvils", seat: "home" };
    const options = { token, body: { ...body, opponent: "human", resolution: "auto" } };
    const start = (address) =>
      call("/games", { ...options, headers: { "cf-connecting-ip": address }, vars: { LIMIT_GAMES_PER_HOUR: "1" } });
    stopTheClock();
    expect((await start("203.0.113.1")).status).toBe(200);
    expect(await start("203.0.113.1")).toMatchObject({ status: 429, body: { error: { code: "rate_limited" } } });
    expect((await start("203.0.113.2")).status).toBe(200);
  });
});
