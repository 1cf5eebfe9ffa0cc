import { env } from "cloudflare:workers";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { call } from "./api/call.support.ts";
import { contract } from "./api/contract.support.ts";
import { storeDemo } from "./db/league.support.ts";
import { describeError } from "./log.ts";
import { outsideWorld, subscribedBrowser, VAPID } from "./notices/push-service.support.ts";
import { sendTurnNotice } from "./notices/turn-notice.ts";
import { offerGame } from "./room/table.support.ts";
import { connectedLeague, rows } from "./sync/connected.support.ts";

let demo;
beforeAll(async () => (demo = await storeDemo()));
afterEach(() => vi.restoreAllMocks());

/** Gives a function that gives the lines logged since, each of which must be one JSON object with no stack in it. */
function listen() {
  const spies = ["log", "warn", "error"].map((level) => vi.spyOn(console, level).mockImplementation(() => undefined));
  return () =>
    spies
      .flatMap((spy) => spy.mock.calls)
      .map((parts) => {
        expect(parts).toEqual([expect.not.stringMatching(/\n|\.ts:\d|params:/)]);
        const line = JSON.parse(parts[0]);
        expect(line).toMatchObject({ level: expect.any(String), event: expect.stringMatching(/^[a-z_]+$/) });
        return line;
      });
}

test("a logged error loses the paths of URLs and the values of a query", () => {
  expect(describeError(new Error("POST https://chat.test/webhooks/1/secret failed"))).not.toContain("secret");
  expect(describeError(new Error("Failed query: insert\nparams: secret"))).toBe("Error: Failed query: insert");
});

test("with the database down, no reply gives the cause, no line the token, and a game's lines name it", async () => {
  const { id, host } = await offerGame();
  const broken = () => {
    throw new Error("disk on fire");
  };
  const vars = { DB: { prepare: broken, batch: broken } };
  const logged = listen();
  for (const { path } of (await contract()).operations.filter(({ method }) => method === "GET")) {
    for (const token of [host.token, env.ADMIN_TOKEN]) {
      const before = logged().length;
      const { body } = await call(path.replace(/{\w+}/g, id), { token, vars });
      expect(JSON.stringify(body)).not.toMatch(/disk on fire|\.ts:\d/);
      const lines = logged().slice(before);
      expect(JSON.stringify(lines)).not.toContain(token);
      if (path.includes("games/{id}")) expect(lines.filter((line) => line.game_id !== id)).toEqual([]);
    }
  }
  expect(logged()).toContainEqual(expect.objectContaining({ event: "request_failed", game_id: id }));
});

test("a fault in a league's objects is logged there in one line, and is not thrown to the platform", async () => {
  const league = await connectedLeague();
  const token = env.ADMIN_TOKEN;
  const logged = listen();
  for (const table of ["audit_log", "sync_runs"]) {
    await rows(`create trigger locked_${table} before insert on ${table} begin select raise(abort, 'locked'); end`);
  }
  const replies = [
    await call("/admin/leagues/demo/file", { method: "PUT", token, body: demo }),
    await call("/leagues/demo/rosters?save=true", { token, body: "Team,Name\nLarks,Nobody" }),
    await call(`/admin/leagues/${league.id}/sync`, { token, body: {} }),
  ];
  for (const table of ["audit_log", "sync_runs"]) await rows(`drop trigger locked_${table}`);
  expect(replies.map(({ body }) => body.error.code)).toEqual(Array(3).fill("internal_error"));
  expect(logged().map(({ event }) => event)).toEqual(["league_not_imported", "sheet_not_imported", "sync_call_failed"]);
});

test("a notice that is refused is logged with its game, and without its address", async () => {
  const { id, host } = await offerGame();
  const { subscription } = await subscribedBrowser();
  await call("/notices/push", { method: "PUT", token: host.token, body: subscription, vars: VAPID });
  await rows("update users set discord_id = '7' where id = ?", host.user.id);
  await rows(
    "insert into league_webhooks (league_id, url, site) values ('demo', 'https://chat.test/1', 'https://dugout.test')",
  );
  outsideWorld(() => 500);
  const logged = listen();
  await sendTurnNotice({ ...env, ...VAPID }, { game_id: id, user_id: host.user.id, text: "Top 1" });
  expect(
    logged()
      .map(({ event, game_id }) => [event, game_id])
      .sort(),
  ).toEqual([
    ["discord_post_failed", id],
    ["push_refused", id],
  ]);
  expect(JSON.stringify(logged())).not.toContain("https:");
});
