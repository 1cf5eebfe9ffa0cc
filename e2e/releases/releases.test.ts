import { unzipSync } from "fflate";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { verifyDice } from "../../shared/src/dice/verify.ts";
import { api, guest, playOn, url } from "../harness/api.support.ts";
import { runDugout } from "../harness/command.support.ts";
import { ADMIN, startServer } from "../harness/server.support.ts";
import { openApiBreaks, schemaBreaks } from "./breaks.support.ts";
import { commandsSchema, socketSchemas } from "./surface.support.ts";

const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));

const dugout = (...args) => runDugout(args, { ADMIN_TOKEN: ADMIN }).done;

async function newServer() {
  const server = await startServer();
  onTestFinished(server.stop);
  return server.url;
}

test("this version has been frozen", () => {
  expect(RELEASES).toContain(version);
});

describe.each(RELEASES)("a program written against %s", (release) => {
  const promised = (name) => JSON.parse(readFileSync(join(import.meta.dirname, release, `${name}.json`), "utf8"));

  test("finds its routes", async () => {
    expect(openApiBreaks(promised("openapi"), await api("/openapi.json"))).toEqual([]);
  });

  test("finds its socket messages", () => {
    const [before, now] = [promised("socket"), socketSchemas()];
    expect(["request", "reply"].flatMap((side) => schemaBreaks(side, before[side], now[side], side))).toEqual([]);
  });

  test("finds its commands and flags", async () => {
    expect(schemaBreaks("request", promised("commands"), await commandsSchema(), "dugout")).toEqual([]);
  });
});

describe.each(RELEASES)("what %s stored", (release) => {
  const stored = unzipSync(readFileSync(join(import.meta.dirname, release, "stored.zip")));
  const textOf = (name) => new TextDecoder().decode(stored[name]);
  const [games, replies] = ["games.json", "replies.json"].map((name) => JSON.parse(textOf(name)));

  let upgraded;
  beforeAll(async () => void (upgraded = await startServer({}, stored)));
  afterAll(() => upgraded?.stop());
  const file = (name) => join(upgraded.folder, name);

  async function expectAllOfIt(server) {
    for (const [path, reply] of Object.entries(replies)) {
      expect(await api(path, { server, token: ADMIN }), path).toMatchObject(reply);
    }
  }

  /** The old sign-ins run out, so an admin seats new managers. The seed must be the one that was committed to then. */
  async function expectToPlayOn(server) {
    const admin = (path, body?) => api(path.replace(":id", games.unfinished), { server, token: ADMIN, body });
    const managers = { away: await guest("Away", server), home: await guest("Home", server) };
    for (const [side, { user }] of Object.entries(managers)) {
      await admin("/admin/games/:id/seat", { side, manager: { user_id: user.id } });
    }
    await admin("/admin/games/:id/resume", {});
    await playOn(games.unfinished, Object.values(managers), undefined, server);
    const { seeds, unpublished, problems } = verifyDice((await admin("/games/:id/log")).events);
    expect([seeds.length, unpublished, problems]).toEqual([1, 0, []]);
  }

  test("in its data folder is all there, makes a round trip through a backup, and plays on", async () => {
    await expectAllOfIt(upgraded.url);

    const backup = file("today.gz");
    expect((await dugout("backup", backup, "--url", upgraded.url)).out).toMatch(/^Saved 3 games and [\d,]+ rows in /);
    const refused = await dugout("restore", backup, "--url", upgraded.url);
    expect([refused.code, refused.err]).toEqual([1, expect.stringContaining("restored into a new server")]);
    const server = await newServer();
    writeFileSync(file("torn.gz"), readFileSync(backup).subarray(0, -100));
    expect((await dugout("restore", file("torn.gz"), "--url", server)).err).toContain("is damaged");
    expect((await dugout("restore", backup, "--url", server)).out).toMatch(/^Restored 3 games and [\d,]+ rows to /);
    expect((await dugout("restore", backup, "--url", server, "--resume")).out).toContain("It had 3 games already");
    await expectAllOfIt(server);

    await expectToPlayOn(upgraded.url);
  });

  test("in a backup is all there, and plays on", async () => {
    const server = await newServer();
    expect(await dugout("restore", file("backup.gz"), "--url", server)).toMatchObject({ code: 0 });
    await expectAllOfIt(server);
    await expectToPlayOn(server);
  });

  test("as a league file is imported whole", async () => {
    const id = `sandlot-${crypto.randomUUID().slice(0, 8)}`;
    expect(await dugout("import", file("league.json"), "--id", id, "--url", url)).toMatchObject({ code: 0 });
    const imported = await api(`/admin/leagues/${id}/file`, { token: ADMIN });
    expect(imported).toMatchObject(replies["/admin/leagues/sandlot/file"]);
  });

  test.each(Object.entries(games))("as the exported log of a %s game loads, with its box score", async (name, id) => {
    const copy = crypto.randomUUID();
    await api("/admin/games/import", { token: ADMIN, body: JSON.parse(textOf(`${name}.json`).replaceAll(id, copy)) });
    const box = JSON.parse(JSON.stringify(replies[`/games/${id}/box-score`]).replaceAll(id, copy));
    expect(await api(`/games/${copy}/box-score`, { token: ADMIN })).toMatchObject(box);
  });
});
