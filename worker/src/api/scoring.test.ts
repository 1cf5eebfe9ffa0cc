import { playRows } from "@dugout/shared/scoring/play-rows";
import { readEventFile } from "@dugout/shared/scoring/retrosheet-reader.support";
import { SAMPLE_BOX } from "@dugout/shared/scoring/sample-game.support";
import { scoreGame } from "@dugout/shared/scoring/scorebook";
import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { playStatements } from "../db/play-copy.ts";
import { ringAlarm } from "../room/table.support.ts";
import { ADMIN, call, ok, request } from "./call.support.ts";
import { enterSample, storeSampleLeague } from "./scoring.support.ts";

const storedPlays = async (id) => (await ok(`/games/${id}/plays?limit=500`)).plays;

async function expectD1ToEqualTheLog(id) {
  const { setup, events } = await ok(`/games/${id}/log`);
  expect(await storedPlays(id)).toEqual(playRows(scoreGame(setup, events)).map((row) => ({ game_id: id, ...row })));
}

const load = (file) => call("/admin/games/import", { token: ADMIN, body: file });
const underNewId = (file) => ({ ...file, setup: { ...file.setup, id: crypto.randomUUID() } });

let game;

beforeAll(async () => {
  await storeSampleLeague("book");
  // D1 follows the first three innings play by play, so that runs must be added to rows that it has already.
  game = await enterSample("book", { after: (table) => table.game.inning <= 3 && ringAlarm(table.id) });
});

describe("a game entered over the socket", () => {
  test("has its box score at the route", async () => {
    const box = await ok(`/games/${game.id}/box-score`);
    expect(box).toMatchObject({ ...SAMPLE_BOX, id: game.id, final: true, names: { hp: "Art Webb" } });
  });

  test("has it in D1 too, in its totals and play by play", async () => {
    for (const kind of ["batting", "pitching"]) {
      const { players } = await ok(`/leagues/book/stats/${kind}`);
      expect(Object.fromEntries(players.map((line) => [line.player_id, line.stats]))).toMatchObject(SAMPLE_BOX[kind]);
    }
    await expectD1ToEqualTheLog(game.id);
  });

  test("gives its plays a page at a time", async () => {
    const first = await ok(`/games/${game.id}/plays?limit=60`);
    const rest = await ok(`/games/${game.id}/plays?limit=60&cursor=${first.next}`);
    expect([first.plays.length, rest.plays[0].play_number, rest.next]).toEqual([60, 61, null]);
  });

  test("writes no play row when a copy is tried again", async () => {
    const { setup, events } = await ok(`/games/${game.id}/log`);
    const log = events.slice(0, -2);
    const again = { book: scoreGame(setup, log), fresh: log.slice(5), status: "active" };
    const results = await env.DB.batch(playStatements(env.DB, again));
    expect(results.map((result) => result.meta.rows_written)).toEqual([0]);
  });
});

test("D1 follows a takeback, down to the run on an earlier row", async () => {
  const table = await enterSample("book", { entries: 9 });
  expect((await storedPlays(table.id))[0].run).toBe(1);
  await table.takeBack(4);
  await ringAlarm(table.id);
  expect((await storedPlays(table.id)).map((row) => row.run)).toEqual([0, 0, 0]);
  await expectD1ToEqualTheLog(table.id);
});

test("a private game's book is for its managers", async () => {
  const { id, home } = await enterSample("book", { entries: 3, visibility: "private" });
  for (const route of ["box-score", "plays", "export?format=csv"]) {
    const statuses = [await request(`/games/${id}/${route}`), await request(`/games/${id}/${route}`, home.who)];
    expect(statuses.map((reply) => reply.status)).toEqual([403, 200]);
  }
  const copy = underNewId(await ok(`/games/${id}/export`, home.who));
  await load(copy);
  expect((await call(`/games/${copy.setup.id}/box-score`)).status).toBe(403);
});

describe("an export", () => {
  test("as CSV is an attachment with a line for each play", async () => {
    const { headers, body } = await call(`/games/${game.id}/export?format=csv`);
    expect(headers.get("content-disposition")).toMatch(/^attachment; filename="[\d-]{10}-HER-at-MLR\.csv"$/);
    expect(body.trim().split("\r\n")).toHaveLength(game.game.plays + 1);
  });

  test("as an event file reads to the same box score", async () => {
    const { line, batting, win } = SAMPLE_BOX;
    expect(readEventFile(await ok(`/games/${game.id}/export?format=retrosheet`))).toMatchObject({ line, batting, win });
  });

  test("in another format is refused", async () => {
    expect(await call(`/games/${game.id}/export?format=pdf`)).toMatchObject({
      status: 400,
      body: { error: { field: "format" } },
    });
  });

  test("gives nobody the seed, the invite code or an unrevealed choice, not even its own manager", async () => {
    const table = await enterSample("book", { entries: 1 });
    await table.must(table.away, { type: "set_orders", notes: "squeeze early" });
    for (const who of [undefined, table.home.who, table.away.who, { token: ADMIN }]) {
      const file = await ok(`/games/${table.id}/export?format=log`, who);
      expect(file.events.map((event) => event.type)).toEqual([
        "dice_committed",
        "manager_seated",
        "manager_seated",
        "lineup_submitted",
      ]);
      expect(file.events.at(-1).lineup).toBeNull();
      expect(JSON.stringify(file)).not.toMatch(new RegExp(`squeeze early|"seed"|${table.invite_code}`));
    }
  });
});

describe("an exported log", () => {
  test("loads on a server that lacks its league, to the same box score, plays and export", async () => {
    const file = underNewId(await ok(`/games/${game.id}/export?format=log`));
    file.setup.league_id = "elsewhere";
    const { id } = file.setup;
    expect((await load(file)).body).toEqual({
      id,
      title: "Herons at Millers",
      status: "completed",
      plays: game.game.plays,
    });
    expect(await ok(`/games/${id}/box-score`)).toMatchObject(SAMPLE_BOX);
    expect(await ok(`/games/${id}/export?format=log`)).toEqual(file);
    await expectD1ToEqualTheLog(id);
  });

  test("of a game with one lineup in asks for both again", async () => {
    const table = await enterSample("book", { entries: 1 });
    const file = underNewId(await ok(`/games/${table.id}/export`));
    await load(file);
    expect((await ok(`/games/${file.setup.id}`, table.away.who)).prompt.kind).toBe("lineup");
  });

  test("never replaces a game, is for admins, and leaves nothing when it is refused", async () => {
    const file = await ok(`/games/${game.id}/export`);
    expect((await load(file)).body.error.code).toBe("game_exists");
    expect((await call("/admin/games/import", { ...game.home.who, body: file })).status).toBe(403);
    const spoilt = underNewId({ ...file, events: file.events.filter((event) => event.number !== 7) });
    expect(await load(spoilt)).toMatchObject({ status: 400, body: { error: { code: "invalid_log" } } });
    expect((await call(`/games/${spoilt.setup.id}`)).status).toBe(404);
  });
});
