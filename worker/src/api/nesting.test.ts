import { beforeAll, expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { sitDown } from "../room/table.support.ts";
import { ADMIN, call, ok } from "./call.support.ts";

let demo;
beforeAll(async () => (demo = await storeDemo()));

/** The value as JSON, with the string "DEEP" replaced by arrays nested far past any stack. */
const nested = (value, depth = 25_000) =>
  JSON.stringify(value).replace('"DEEP"', "[".repeat(depth) + "]".repeat(depth));

test("a body that is nested past any stack is refused by name, wherever free-form JSON is taken", async () => {
  const table = await sitDown();
  await table.playTo(1);
  const log = await ok(`/games/${table.id}/export?format=log`);
  const setup = { ...log.setup, id: "deep" };
  const events = log.events.map((event) => (event.type === "play" ? { ...event, trail: ["DEEP"] } : event));
  const bodies = [
    ["PUT", "/admin/leagues/deep/file", { ...demo, charts: { extra: "DEEP" } }],
    ["PUT", "/admin/leagues/deep/file", { ...demo, charts: { range: "DEEP" } }],
    ["PUT", "/admin/leagues/demo/charts", { charts: { extra: "DEEP" } }],
    ["POST", "/admin/games/import", { ...log, setup, events }],
    ["POST", "/games", { league_id: "DEEP" }],
  ];
  for (const [method, path, body] of bodies) {
    const { status, body: reply } = await call(path, { method, token: ADMIN, body: nested(body) });
    expect([path, status, typeof reply.error.message]).toEqual([path, 400, "string"]);
  }
});
