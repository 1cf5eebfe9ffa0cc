import { commitmentTo } from "@dugout/shared/dice/seeded";
import { CLOSED } from "@dugout/shared/protocol/socket";
import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { ADMIN, call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { humanManager } from "./create-game.ts";
import { adminCommand, importGame, readRecord, SERVER } from "./rooms.ts";
import { Client, inRoom, ringAlarm, sitDown } from "./table.support.ts";

beforeAll(() => storeDemo());

const seedsOf = (id) =>
  inRoom(id, (ctx) => [...ctx.storage.sql.exec("select seed from log where seed is not null").raw()].flat());

describe("secrets", () => {
  /** Everything that a caller can get about a game, as text. */
  async function allSeenBy(client) {
    const { gameId, who } = client;
    const routes = ["", "/log", "/summary", "/lineups", "/rolls", "/plays", "/box-score", "/advice", "/review"];
    const exports = ["log", "csv", "retrosheet"].map((format) => `/export?format=${format}`);
    const paths = ["/games", ...[...routes, ...exports].map((route) => `/games/${gameId}${route}`)];
    const replies = await Promise.all(paths.map((path) => call(path, { token: who?.token })));
    const fresh = await new Client(gameId, who).connect();
    const replayed = await Object.assign(new Client(gameId, who), { seq: 3, game: fresh.game }).connect();
    await client.settle();
    return JSON.stringify([replies.map((reply) => reply.body), client.frames, fresh.frames, replayed.frames]);
  }

  test("no frame, route, log, export or takeback gives away the seed, the invite code or an unrevealed choice", async () => {
    const table = await sitDown();
    const { away, home, fan } = table;
    await table.must(home, { type: "set_orders", notes: "bunt-on-lefty", delegate: ["bullpen"] });
    await table.must(home, home.answer({ ...home.prompt.suggested, nonce: "home-nonce" }));
    const [seed] = await seedsOf(table.id);
    const always = [seed, table.invite_code, "bunt-on-lefty", '"delegate":["bullpen"]'];
    const lineup = JSON.stringify(home.game.submitted.home.lineup);

    expect(await allSeenBy(home)).toContain(lineup);
    for (const client of [away, fan]) {
      const seen = await allSeenBy(client);
      for (const secret of [...always, "home-nonce", lineup]) expect(seen).not.toContain(secret);
    }
    await table.playTo(4);
    await table.takeBack(2);
    await ringAlarm(table.id);
    for (const client of [away, fan]) {
      const seen = await allSeenBy(client);
      for (const secret of always) expect(seen).not.toContain(secret);
    }
    expect(await allSeenBy(home)).not.toContain(seed);
    expect(JSON.stringify(await ok(`/games/${table.id}/log`, { token: ADMIN }))).not.toContain(seed);
  });

  test("a game that is reopened after its seed is out commits to a new one", async () => {
    const table = await sitDown();
    await table.playTo(3);
    await table.must(table.away, { type: "resign" });
    const first = table.fan.game.dice;
    await adminCommand(env, table.id, { type: "roll_back", play: 2 });
    await table.fan.until(() => table.fan.game.status === "active");
    const seeds = await seedsOf(table.id);
    expect(seeds).toEqual([first.seed, expect.not.stringMatching(first.seed)]);
    expect(table.fan.game.dice).toMatchObject({ seed: null, commitment: commitmentTo(seeds[1]), next: first.next });
  });

  test("so does an imported game whose seed never came out", async () => {
    const table = await sitDown({ resolution: "manual" });
    await table.playTo(2);
    await table.must(table.away, { type: "resign" });
    const { setup, events } = await readRecord(env, table.id, SERVER);
    await importGame(env, { setup: { ...setup, id: "disputed" }, events });
    await adminCommand(env, "disputed", { type: "roll_back", play: 2 });
    const [seed] = await seedsOf("disputed");
    expect((await ok("/games/disputed")).game.dice).toMatchObject({ seed: null, commitment: commitmentTo(seed) });
  });

  test("a private game is for its managers and admins", async () => {
    const table = await sitDown({ visibility: "private" });
    const stranger = await guest();
    for (const token of [undefined, stranger.token]) {
      for (const route of ["", "/log", "/summary", "/lineups", "/rolls", "/plays", "/box-score", "/socket"]) {
        const headers = route === "/socket" ? { upgrade: "websocket" } : {};
        expect((await call(`/games/${table.id}${route}`, { token, headers })).status, route).toBe(403);
      }
      expect((await call(`/games/${table.id}/commands`, { token, body: table.home.answer() })).status).toBe(403);
      expect(JSON.stringify(await ok("/games", { token }))).not.toContain(table.id);
    }
    for (const token of [table.away.who.token, ADMIN]) {
      expect((await ok(`/games/${table.id}/summary`, { token })).id).toBe(table.id);
      expect(JSON.stringify(await ok("/games", { token }))).toContain(table.id);
    }
    await adminCommand(env, table.id, { type: "seat_manager", side: "away", manager: humanManager(stranger.user) });
    expect(await table.away.until(() => table.away.closed)).toBe(CLOSED.not_authorized);
  });
});
