import { verifyDice } from "@dugout/shared/dice/verify";
import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { tablesToBackUp } from "../db/table-backup.ts";
import { confirmedGame } from "../results/league-game.support.ts";
import { allOf, breakTable, expectRowsToEqualLog } from "../room/copy/rows.support.ts";
import { Client, inRoom, offerGame, ringAlarm, sitDown, Table } from "../room/table.support.ts";
import { rows, syncedLeague, until } from "../sync/connected.support.ts";
import { Sba } from "../sync/stand-ins/sba.support.ts";
import { ADMIN, call, ok } from "./call.support.ts";

const admin = (path, body?, method?) => ok(`/admin${path}`, { token: ADMIN, body, method });
const putGame = (id, body, takenAt = Date.now() + 3_600_000) =>
  call(`/admin/restore/games/${id}?taken_at=${takenAt}`, { token: ADMIN, method: "PUT", body });

async function newServer() {
  await reset();
  await applyD1Migrations(env.DB, env.MIGRATIONS);
  await storeDemo();
}

async function backUp() {
  const backup = { pages: [], games: {} };
  for (const table of (await admin("/backup", {})).tables) {
    for (let cursor = ""; cursor !== null;) {
      const { next, ...page } = await admin(`/backup/tables/${table}?cursor=${cursor}`);
      backup.pages.push([table, page]);
      cursor = next;
    }
  }
  for (const id of await allOf("/admin/backup/games?limit=2", "games", ADMIN)) {
    backup.games[id] = await admin(`/backup/games/${id}`);
  }
  return backup;
}

async function restore({ pages, games }, takenAt?) {
  await newServer();
  await admin("/restore", {});
  for (const [table, page] of pages) await admin(`/restore/tables/${table}`, page);
  for (const [id, packed] of Object.entries(games)) expect((await putGame(id, packed, takenAt)).status).toBe(200);
}

/** Every row of D1 but the hour's counts, and totals that have fallen to no games. */
async function wholeDatabase() {
  const ours = "name not glob '_cf_*' and name not glob 'sqlite_*' and name not in ('address_counts', 'd1_migrations')";
  const inOrder = await tablesToBackUp(env.DB);
  const found = {};
  for (const { name } of await rows(`select name from sqlite_master where type = 'table' and ${ours}`)) {
    const all = await rows(`select * from ${name} ${name.endsWith("_totals") ? "where g > 0" : ""}`);
    found[name] = inOrder.includes(name) ? all : all.map((row) => JSON.stringify(row)).sort();
  }
  return found;
}

beforeEach(newServer);

describe("a backup, restored on a new server", () => {
  test("gives every row again, in its season, and sends no result twice", async () => {
    const service = new Sba();
    const league = await syncedLeague(service, { rules: { innings: 1 } });
    const game = await confirmedGame(league);
    await game.reaches("submitted");
    await rows("update leagues set season = 4 where id = 'demo'");
    const exhibition = await offerGame({ opponent: "computer" });
    const host = await new Client(exhibition.id, exhibition.host).connect();
    await new Table({ home: host }).playUntil();
    await ringAlarm(exhibition.id);
    await rows("update leagues set season = 5 where id = 'demo'");
    await offerGame();
    await game.when((row) => row.post_state !== "sending");

    const backup = await backUp();
    const [before, requests] = [await wholeDatabase(), service.calls.length];
    await restore(backup);
    for (const id of Object.keys(backup.games)) await ringAlarm(id);
    expect(await wholeDatabase()).toEqual(before);
    expect(await rows("select distinct season from game_lines where game_id = ?", exhibition.id)).toEqual([
      { season: 4 },
    ]);
    expect(service.calls).toHaveLength(requests);
  });

  test("lets a game go on: the same sign-ins, chat, secret orders, command ids and dice", async () => {
    const table = await sitDown({ visibility: "private" });
    await table.must(table.home, { type: "set_orders", notes: "Bunt" });
    await table.must(table.home, { type: "chat", text: "Good luck" });
    await table.playTo(30);
    const [sender, message] = [table.asked, table.asked.answer()];
    const ack = await table.must(sender, message);

    await restore(await backUp());
    const [away, home] = await Promise.all(
      [table.away, table.home].map(({ who }) => new Client(table.id, who).connect()),
    );
    expect([away.game, home.game, away.chat]).toEqual([table.away.game, table.home.game, ["Good luck"]]);
    expect(await (sender === table.away ? away : home).send(message)).toEqual(ack);
    expect((await call(`/games/${table.id}`)).status).toBe(403);

    await new Table({ away, home }).playUntil();
    const { events } = await ok(`/games/${table.id}/log`, { token: ADMIN });
    expect(verifyDice(events)).toMatchObject({ seeds: [{ seed: expect.any(String) }], unpublished: 0, problems: [] });
    await ringAlarm(table.id);
    await expectRowsToEqualLog(table.id);
  });

  test("tells the league of a game that ended while the backup was being taken", async () => {
    const league = await syncedLeague(new Sba(), { rules: { innings: 1 } });
    const [takenAt, { pages }] = [Date.now(), await backUp()];
    const { id } = await confirmedGame(league).then(async (game) => (await game.reaches("submitted"), game));
    await restore({ pages, games: (await backUp()).games }, takenAt);
    await ringAlarm(id);
    expect(await rows("select away_score, home_score from schedule where game_id = ?", id)).toEqual([
      { away_score: 2, home_score: 0 },
    ]);
    await until(async () => (await rows("select 1 from results where state != 'sending'")).length > 0);
  });

  test("can be run again after a failure, and leaves a newer game as it is", async () => {
    const table = await sitDown();
    await table.playTo(3);
    const backup = await backUp();
    await table.playTo(6);
    await ringAlarm(table.id);
    await rows("delete from games");
    expect((await putGame(table.id, backup.games[table.id])).body).toEqual({ seq: table.home.seq, kept: true });
    await expectRowsToEqualLog(table.id);

    await restore({ ...backup, games: {} });
    const repair = await breakTable("plays");
    expect((await putGame(table.id, backup.games[table.id])).status).toBe(503);
    await repair();
    for (const [name, page] of backup.pages) await admin(`/restore/tables/${name}`, page);
    expect((await putGame(table.id, backup.games[table.id])).status).toBe(200);
    expect((await expectRowsToEqualLog(table.id)).plays).toHaveLength(3);
    expect(await rows("select name from users order by 1")).toEqual([{ name: "Abe" }, { name: "Hattie" }]);
  });
});

describe("a restore is refused", () => {
  test("on a server that is in use, which loses nothing", async () => {
    await offerGame();
    const before = await wholeDatabase();
    const { status, body } = await call("/admin/restore", { token: ADMIN, body: {} });
    expect([status, body.error.message]).toEqual([409, expect.stringContaining("has games and people")]);
    expect(await wholeDatabase()).toEqual(before);
  });

  test.each([
    ["plays", ["game_id"], ["g"], "no table plays"],
    ['users" --', ["id"], ["a"], "no table users"],
    ["users", ["id", 'name") --'], ["a", "b"], "no column name"],
    ["users", ["id"], ["a", "b"], "a value for every column"],
    ["users", ["id"], ["a"], "NOT NULL constraint failed: users.name"],
  ])("for rows of %s with the columns %j", async (table, columns, row, why) => {
    const path = `/admin/restore/tables/${encodeURIComponent(table)}`;
    expect((await call(path, { token: ADMIN, body: { columns, rows: [row] } })).body.error.message).toContain(why);
    expect(await rows("select * from users")).toEqual([]);
  });

  test("for a damaged game, which leaves its room empty", async () => {
    const table = await sitDown();
    await table.playTo(4);
    const packed = await admin(`/backup/games/${table.id}`);
    await newServer();
    const why = async (id, body) => (await putGame(id, body)).body.error.message;
    expect(await why("another", packed)).toContain("it is not the game another");
    expect(await why(table.id, { ...packed, version: 2 })).toContain("a later release");
    expect(await why(table.id, { ...packed, log: packed.log.toSpliced(4, 1) })).toContain("entry 5 of its log");

    const entry = fc.nat(packed.log.length - 1);
    const notEvents = fc.oneof(fc.string({ minLength: 3 }), fc.constantFrom("[null]", '[{"type":"play"}]', "{}", "7"));
    const damage = fc.oneof(
      fc
        .tuple(entry, notEvents)
        .map(([at, events]) => ({ ...packed, log: packed.log.with(at, { ...packed.log[at], events }) })),
      fc.json().map((game) => ({ ...packed, game })),
      fc.nat(JSON.stringify(packed).length - 1).map((length) => JSON.stringify(packed).slice(0, length)),
    );
    const refused = async (body) => void expect((await putGame(table.id, body)).status).toBe(400);
    await fc.assert(fc.asyncProperty(damage, refused), { seed: 8, numRuns: 60 });
    expect(await inRoom(table.id, ({ storage }) => [...storage.kv.list()])).toEqual([]);
  });
});
