import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { DAY, MINUTE } from "../durations.ts";
import { CHAT_HISTORY } from "./chat.ts";
import { ALLOWANCES } from "./pace.ts";
import { AWAY_AFTER } from "./presence.ts";
import { alarmOf, Client, evict, inRoom, offerGame, ringAlarm, sitDown } from "./table.support.ts";
import { IDLE_DAYS, INVITATION_DAYS } from "./timeouts.ts";
import { GRACE } from "./turn-notices.ts";

beforeAll(() => storeDemo());
// The room shares this clock. It starts far ahead of the real one, so no alarm rings until a test rings it.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + DAY }));
afterEach(() => vi.useRealTimers());

/** Lets time pass. Each alarm rings when it is due, in a room that has hibernated since the last. */
async function wait(id, duration) {
  const end = Date.now() + duration;
  let rings = 0;
  for (let at; (at = await alarmOf(id)) !== null && at <= end; rings++) {
    vi.setSystemTime(Math.max(at, Date.now()));
    await evict(id);
    await ringAlarm(id);
  }
  vi.setSystemTime(end);
  return rings;
}

const gameOf = async (id) => (await ok(`/games/${id}`)).game;

describe("the turn clock", () => {
  test("has the computer make the one decision that is late", async () => {
    const table = await sitDown({ clock_minutes: 5 });
    await table.playTo(2);
    const { seq, deadline } = table.fan.frames.findLast((frame) => frame.type === "update");
    expect(deadline).toBe(Date.now() + 5 * MINUTE);
    await wait(table.id, 5 * MINUTE - 1);
    expect(await ok(`/games/${table.id}`)).toMatchObject({ seq, deadline });

    await wait(table.id, 1);
    const update = await table.fan.next((frame) => frame.seq === seq + 1, 0);
    expect(update).toMatchObject({ reason: expect.stringMatching(/^Time ran out/), deadline: deadline + 5 * MINUTE });
    expect((await ok(`/games/${table.id}`)).seq).toBe(seq + 1);
  });

  test("starts when the second manager sits down, sets both lineups, and stands during a pause", async () => {
    const { id, host, invite_code } = await offerGame({ clock_minutes: 1 });
    await wait(id, DAY);
    await ok(`/games/${id}/join`, { token: (await guest()).token, body: { invite_code } });
    await wait(id, MINUTE - 1);
    expect((await gameOf(id)).status).toBe("pending");
    await wait(id, 1);
    expect((await gameOf(id)).status).toBe("active");

    const body = { id: "1", command: { type: "pause" } };
    const { seq } = await ok(`/games/${id}/commands`, { token: host.token, body });
    await wait(id, 30 * DAY);
    expect([(await ok(`/games/${id}`)).seq, await alarmOf(id)]).toEqual([seq, null]);
  });

  test("pauses a manual game in which nobody reads the card", async () => {
    const table = await sitDown({ clock_minutes: 1, resolution: "manual" });
    await table.playUntil(() => table.asked.prompt.suggested === null);
    await wait(table.id, MINUTE);
    expect(await gameOf(table.id)).toMatchObject({ status: "paused", reason: expect.stringMatching(/^Time ran out/) });
  });
});

describe("a game that is left alone", () => {
  test("an invitation that nobody takes expires with its reason, and the game is kept", async () => {
    const { id, invite_code } = await offerGame();
    await wait(id, INVITATION_DAYS * DAY);
    const reason = "Nobody took the invitation in time.";
    expect(await ok(`/games/${id}/summary`)).toMatchObject({ status: "cancelled", reason });
    const late = await call(`/games/${id}/join`, { token: (await guest()).token, body: { invite_code } });
    expect(late).toMatchObject({ status: 410, body: { error: { message: expect.stringContaining(reason) } } });
  });

  test("an idle game pauses with its reason, and either manager resumes it", async () => {
    const table = await sitDown();
    await table.playTo(2);
    await wait(table.id, IDLE_DAYS * DAY);
    const paused = { status: "paused", reason: "Nobody has played for 7 days." };
    expect(await ok(`/games/${table.id}/summary`)).toMatchObject(paused);
    await table.must(table.away, { type: "resume" });
    await table.playTo(3);
  });

  test("a manual game's seed is published when both confirm, or else after a day", async () => {
    for (const confirming of [["away", "home"], ["away"]]) {
      const table = await sitDown({ resolution: "manual" });
      await table.playTo(1);
      await table.must(table.home, { type: "resign" });
      for (const side of confirming) {
        expect(table.game.dice.seed).toBeNull();
        await table.must(table[side], { type: "confirm_result" });
      }
      await wait(table.id, DAY - 1);
      const agreed = confirming.length === 2;
      expect((await gameOf(table.id)).dice.seed !== null).toBe(agreed);
      expect((await ok(`/games/${table.id}/summary`)).confirmed).toBe(agreed);
      await wait(table.id, 1);
      expect((await gameOf(table.id)).dice.seed).toMatch(/^[0-9a-f]{64}$/);
    }
  });
});

describe("presence", () => {
  test("is here, idle or away, and a manager with two tabs shows once", async () => {
    const { id, home, fan } = await sitDown();
    const seen = (presence) => fan.until(() => fan.presence.home === presence);
    const second = await new Client(id, home.who).connect();
    expect(second.presence).toEqual({ type: "presence", away: "here", home: "here", watchers: 1 });
    await home.say({ type: "set_presence", presence: "idle" });
    await fan.settle();
    expect(fan.presence.home).toBe("here");
    await evict(id);
    second.close();
    await seen("idle");
    home.close();
    await seen("away");
    expect(fan.presence.watchers).toBe(1);
  });

  test("a phone that falls silent without closing is away", async () => {
    const table = await sitDown();
    vi.setSystemTime(Date.now() + AWAY_AFTER);
    await table.must(table.home, table.home.answer());
    await ringAlarm(table.id);
    await table.fan.until(() => table.fan.presence.away === "away" && table.fan.presence.home === "here");
  });
});

describe("your turn", () => {
  /** The users who were sent a notice about this game, from the room's own log lines. */
  function noticesIn(id) {
    const lines = vi.spyOn(console, "log");
    return () =>
      lines.mock.calls
        .map(([line]) => JSON.parse(line))
        .filter(({ event, game_id }) => event === "turn_noticed" && game_id === id)
        .map(({ side }) => side);
  }

  test("goes only to a manager who is away, and once a turn", async () => {
    const table = await sitDown();
    const notices = noticesIn(table.id);
    await table.playUntil((game) => game.status === "active" && table.away.prompt);
    await wait(table.id, MINUTE);
    expect(notices()).toEqual([]);

    // A reload is not going away.
    table.away.close();
    await table.fan.until(() => table.fan.presence.away === "away");
    await table.away.connect();
    await wait(table.id, GRACE * 2);
    expect(notices()).toEqual([]);

    table.away.close();
    await table.fan.until(() => table.fan.presence.away === "away");
    await wait(table.id, GRACE);
    expect(notices()).toEqual(["away"]);
    (await table.away.connect()).close();
    await wait(table.id, DAY);
    expect(notices()).toEqual(["away"]);

    // His next turn has its own notice.
    await table.away.connect();
    await table.playUntil(() => table.home.prompt);
    await table.playUntil(() => table.away.prompt);
    table.away.close();
    await wait(table.id, DAY);
    expect(notices()).toEqual(["away", "away"]);
  });

  test("is not sent before there is an opponent", async () => {
    const { id } = await offerGame();
    const notices = noticesIn(id);
    expect(await wait(id, DAY)).toBe(1);
    expect(notices()).toEqual([]);
  });
});

describe("chat", () => {
  test("managers and spectators each have their own, as plain text, with its history after a wake", async () => {
    const table = await sitDown();
    const { id, home, away, fan } = table;
    const heckler = await new Client(id, await guest("Heckler")).connect();
    const markup = '<img src=x onerror="alert(1)"> \' \0 \ud800';
    await home.say({ type: "chat", text: markup });
    await heckler.say({ type: "chat", text: "Bunt!" });
    expect((await fan.say({ type: "chat", text: "Who am I?" })).code).toBe("not_authorized");
    await Promise.all([away.settle(), fan.settle()]);
    expect([away.chat, fan.chat]).toEqual([[markup], ["Bunt!"]]);
    expect(fan.frames.findLast((frame) => frame.type === "chat").lines).toMatchObject([{ name: "Heckler" }]);

    await evict(id);
    expect((await new Client(id, away.who).connect()).chat).toEqual([markup]);
    expect((await new Client(id).connect()).chat).toEqual(["Bunt!"]);
    expect((await ok(`/games/${id}`)).seq).toBe(3);
  });

  test("is limited in pace, and a newcomer gets the latest lines while all are kept", async () => {
    const { id, home } = await sitDown();
    const say = (count) => home.say({ type: "chat", text: `${count}` });
    for (let count = 0; count < ALLOWANCES.chat.burst; count++) await say(count);
    expect((await say("too soon")).code).toBe("rate_limited");
    for (let count = ALLOWANCES.chat.burst; count <= CHAT_HISTORY; count++) {
      vi.setSystemTime(Date.now() + 1000);
      await say(count);
    }
    expect((await new Client(id, home.who).connect()).chat).toEqual(home.chat.slice(1));
    const kept = await inRoom(id, (ctx) => ctx.storage.sql.exec("select count(*) as n from chat").one().n);
    expect(kept).toBe(CHAT_HISTORY + 1);
  });
});
