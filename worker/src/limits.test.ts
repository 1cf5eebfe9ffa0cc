import { env } from "cloudflare:workers";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { ADMIN, call, guest, ok, request } from "./api/call.support.ts";
import { storeDemo } from "./db/league.support.ts";
import { outsideWorld, subscribedBrowser, VAPID } from "./notices/push-service.support.ts";
import { pushTo } from "./notices/web-push.ts";
import { Client, crash, evict, inRoom, MATCHUP, offerGame, sitDown } from "./room/table.support.ts";
import { connectedLeague, messagesOf, rows } from "./sync/connected.support.ts";
import { json } from "./sync/stand-ins/stand-in.support.ts";

// The figures of docs/limits.md that no test of a feature meets on its way.

let demo;
beforeAll(async () => (demo = await storeDemo()));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const stopTheClock = () => vi.useFakeTimers({ toFake: ["Date"] });
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const asAdmin = (method, path, body) => call(path, { method, token: ADMIN, body });

/** The refusal has this status and code, and names the limit. */
function expectRefusal({ status, body }, expected, code, limit) {
  expect([status, body.error?.code]).toEqual([expected, code]);
  expect(body.error.message.replaceAll(",", "")).toContain(`${limit}`);
}

describe("in a game", () => {
  test("a reason, notes and a nonce have their lengths", async () => {
    const { home } = await sitDown();
    const commands = [
      [200, (reason) => ({ type: "pause", reason })],
      [1000, (notes) => ({ type: "set_orders", notes })],
      [128, (nonce) => ({ ...home.prompt.suggested, nonce })],
    ];
    for (const [most, make] of commands) {
      expect((await home.say(make("x".repeat(most + 1)))).code).toBe("invalid_message");
      expect((await home.say(make("x".repeat(most)))).code).not.toBe("invalid_message");
    }
  });

  test("after 20,000 commands a manager can only give it up", async () => {
    const table = await sitDown();
    await table.playTo(1);
    const fill = `with recursive next(seq) as (select max(seq) + 1 from log union all select seq + 1 from next where seq < 19999)
      insert into log (seq, at, fingerprint, events) select seq, ?, 0, '[]' from next`;
    await inRoom(table.id, (ctx) => void ctx.storage.sql.exec(fill, Date.now()));
    await evict(table.id);
    const notes = (text) => table.home.say({ type: "set_orders", notes: text });
    expect(await notes("Bunt")).toMatchObject({ type: "ack", seq: 20_000 });
    expect(await notes("Swing")).toMatchObject({ code: "not_allowed", message: expect.stringContaining("20000") });
    expect((await table.home.say({ type: "resign" })).type).toBe("ack");
  });

  test("a channel holds 5,000 lines", async () => {
    const { id, home } = await sitDown();
    const say = () => home.say({ type: "chat", text: "Hey batter" });
    await say();
    await inRoom(id, (ctx) => void ctx.storage.sql.exec("update chat set number = 4999"));
    expect([(await say()).type, (await say()).code]).toEqual(["ack", "not_allowed"]);
  });

  test("all spectators together chat 60 lines at once, then 5 a second", async () => {
    const { id } = await offerGame();
    const fans = await Promise.all(many(4, async () => new Client(id, await guest()).connect()));
    stopTheClock();
    async function linesTaken(tries) {
      const replies = await Promise.all(many(tries, (index) => fans[index % 4].say({ type: "chat", text: "Hey" })));
      return replies.filter(({ type }) => type === "ack").length;
    }
    expect(await linesTaken(64)).toBe(60);
    vi.setSystemTime(Date.now() + 1000);
    expect(await linesTaken(8)).toBe(5);
  });

  test("5,000 spectators fill the stands, and a manager still gets in", async () => {
    const { id, host } = await offerGame();
    const path = `/games/${id}/socket?since=${(await ok(`/games/${id}`)).seq}`;
    const upgrade = { headers: { upgrade: "websocket" } };
    const sockets = [];
    while (sockets.length < 5000) {
      const replies = await Promise.all(many(100, () => request(path, upgrade)));
      sockets.push(...replies.map(({ webSocket }) => (webSocket.accept(), webSocket)));
    }
    expectRefusal(await call(path, upgrade), 429, "too_many_spectators", 5000);
    expect((await new Client(id, host).connect()).seat).toBe("home");
    await crash(id);
  });
});

describe("an address", () => {
  const game = { ...MATCHUP, seat: "home", opponent: "human", resolution: "auto" };

  test.each([
    [120, "/auth/guest", { name: "Casey" }],
    [240, "/games", game],
    [240, "/challenges", { league_id: "demo", team_id: "owls", seat: "home" }],
    [20, "/auth/admin", { token: ADMIN }],
  ])("may have %d an hour of %s", async (most, path, body) => {
    const ask = async () =>
      call(path, { token: (await guest()).token, body, headers: { "cf-connecting-ip": "203.0.113.7" } });
    stopTheClock();
    await rows("delete from address_counts");
    await ask();
    await rows("update address_counts set count = ?", most - 1);
    expect((await ask()).status).toBe(200);
    const refused = await ask();
    expectRefusal(refused, 429, "rate_limited", most);
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
  });
});

describe("a request", () => {
  test("has a body of 64 KB, or of 16 MB where it is a file", async () => {
    const [small, large] = [64 * 2 ** 10, 16 * 2 ** 20].map((bytes) => new Uint8Array(bytes + 1));
    for (const path of ["/leagues/demo/schedule", "/leagues/demo/schedule/1/score", "/admin/leagues/demo/webhook"]) {
      expectRefusal(await asAdmin("PUT", path, small), 413, "too_large", "64 KB");
    }
    const files = ["PUT /admin/leagues/demo/file", "PUT /admin/leagues/demo/charts", "POST /admin/games/import"];
    for (const route of [...files, "POST /leagues/demo/ratings", "PUT /leagues/demo/rosters"]) {
      expect((await asAdmin(...route.split(" "), small)).status).toBe(400);
      expectRefusal(await asAdmin(...route.split(" "), large), 413, "too_large", "16 MB");
    }
  });

  test("gets 500 rows of a list, and gives a title of 80 characters", async () => {
    await ok("/games?limit=500");
    expectRefusal(await call("/games?limit=501"), 400, "invalid_request", 500);
    const { token } = await guest();
    const offer = (length) => ({
      token,
      body: { league_id: "demo", team_id: "owls", seat: "home", title: "x".repeat(length) },
    });
    await ok("/challenges", offer(80));
    expectRefusal(await call("/challenges", offer(81)), 400, "invalid_request", 80);
  });
});

describe("a person", () => {
  test("has 20 API tokens", async () => {
    const ask = { token: (await guest()).token, body: { label: "Bot" } };
    for (let count = 0; count < 20; count++) await ok("/auth/api-tokens", ask);
    expectRefusal(await call("/auth/api-tokens", ask), 409, "too_many_tokens", 20);
  });

  test("is notified on his ten newest devices", async () => {
    const { token: first, user } = await guest();
    const endpoints = [];
    stopTheClock();
    for (let count = 0; count < 11; count++) {
      const { url } = await ok("/auth/device-link", { method: "POST", token: first });
      const { token } = await ok("/auth/device-link/use", { body: { token: url.split("#")[1] } });
      const { subscription } = await subscribedBrowser();
      vi.setSystemTime(Date.now() + 1000);
      await ok("/notices/push", { method: "PUT", token, body: subscription, vars: VAPID });
      endpoints.push(subscription.endpoint);
    }
    const requests = outsideWorld();
    await pushTo({ ...env, ...VAPID }, user.id, { title: "Your turn", body: "Top 1", path: "/" });
    expect(requests.map(({ url }) => url).sort()).toEqual(endpoints.slice(1).sort());
  });
});

describe("a league", () => {
  const club = (id) => ({ id: `${id}`, code: "T", name: "Team", color: "#123456", division: null });
  const signing = (id, team_id = null) => ({ id: `${id}`, name: "Player", team_id, status: "active" });

  test("file holds 200 teams, 10,000 players and 500 on a roster", async () => {
    const [team] = demo.teams;
    for (const [limit, changes] of [
      [200, { teams: many(201, () => team) }],
      [10_000, { players: many(10_001, (id) => ({ id: `${id}`, name: "Player" })) }],
      [500, { teams: [{ ...team, roster: many(501, () => team.roster[0]) }, team] }],
    ]) {
      expectRefusal(
        await asAdmin("PUT", "/admin/leagues/big/file", { ...demo, ...changes }),
        400,
        "invalid_league",
        limit,
      );
    }
  });

  test("grows no larger by sheets and moves, and its schedule has 200 weeks and 5,000 games", async () => {
    await ok("/admin/leagues", { token: ADMIN, body: { name: "Full" } });
    const save = (update) =>
      asAdmin("PUT", "/leagues/full/rosters", { teams: [], players: [], released: [], ...update });
    const first = many(5000, (id) => signing(id, id < 500 ? "0" : null));
    expect((await save({ teams: many(200, club), players: first })).status).toBe(200);
    expect((await save({ players: many(5000, (id) => signing(5000 + id)) })).status).toBe(200);

    expectRefusal(await save({ teams: [club(200)] }), 409, "league_full", 200);
    expectRefusal(await save({ players: [signing(10_000)] }), 409, "league_full", 10_000);
    expectRefusal(await save({ players: [signing(500, "0")] }), 409, "league_full", 500);
    const move = { player_id: "500", from_team_id: null, to_team_id: "0" };
    expectRefusal(await asAdmin("POST", "/leagues/full/transactions", move), 409, "league_full", 500);
    expect((await save({ players: [signing(500, "0"), signing(0, "1")] })).status).toBe(200);

    expectRefusal(await asAdmin("PUT", "/leagues/full/schedule", { weeks: 201 }), 400, "invalid_request", 200);
    expectRefusal(await asAdmin("PUT", "/leagues/full/schedule", { weeks: 13 }), 400, "invalid_request", 5000);
  });

  test.each([
    [10_000, "ratings", "Name,hand,SO vL,SO vR,BB vL,BB vR,HIT vL,HIT vR", (row) => `P${row},R,1,1,1,1,1,1`],
    [5000, "rosters", "Team,Name", (row) => `Larks,P${row}`],
  ])("takes %d rows in a sheet of %s", async (most, kind, header, line) => {
    const sheet = [header, ...many(most + 1, line)].join("\n");
    expectRefusal(await asAdmin("POST", `/leagues/demo/${kind}`, sheet), 400, "unreadable_sheet", most);
  });

  test("takes a game's log of 20,000 events", async () => {
    const log = await ok(`/games/${(await offerGame()).id}/export`);
    const events = many(20_001, () => ({ type: "time_requested" }));
    expectRefusal(await asAdmin("POST", "/admin/games/import", { ...log, events }), 400, "invalid_log", 20_000);
  });

  test("takes 16 MB in a reply of its service, and 20,000 players", async () => {
    const league = await connectedLeague();
    league.service.fail(/^GET players/, () => json({ players: many(20_001, (id) => ({ id })) }));
    expect(messagesOf(await league.sync())).toEqual(["The service lists over 20000 players."]);
    league.service.fail(/^GET current/, () => json(" ".repeat(16 * 2 ** 20 + 1)));
    expect(messagesOf(await league.sync({ restart: true }))).toEqual(["The service sent over 16 MB for GET current."]);
    await asAdmin("DELETE", `/admin/leagues/${league.id}/service`);
  });
});
