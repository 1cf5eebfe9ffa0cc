import { expect, test } from "vitest";
import { MATCHUP } from "../room/table.support.ts";
import { MAX_BODY_BYTES } from "./body-limit.ts";
import { call, guest } from "./call.support.ts";

test("health answers, with the protective headers", async () => {
  const { status, body, headers } = await call("/health");
  expect([status, body]).toEqual([200, { status: "ok" }]);
  expect(headers.get("x-content-type-options")).toBe("nosniff");
  expect(headers.get("content-security-policy")).toContain("default-src 'none'");
  expect(headers.get("cache-control")).toBe("no-store");
});

test("health fails while the database is down, and keeps the cause to itself", async () => {
  const DB = { prepare: () => ({ first: () => Promise.reject(new Error("disk on fire")) }) };
  const { status, body } = await call("/health", { vars: { DB } });
  expect(status).toBe(503);
  expect(body).toEqual({ error: { code: "database_unavailable", message: "The database is not answering." } });
});

test("an unknown route is a named failure", async () => {
  expect(await call("/bleachers")).toMatchObject({ status: 404, body: { error: { code: "not_found" } } });
});

test("an oversized body is refused with the limit", async () => {
  const { status, body } = await call("/games", { body: "x".repeat(MAX_BODY_BYTES + 1) });
  expect([status, body.error.code]).toEqual([413, "too_large"]);
  expect(body.error.message).toContain("64 KB");
});

test("a body that is not sent as JSON is told so", async () => {
  const { status, body } = await call("/auth/guest", {
    body: '{"name":"Ada"}',
    headers: { "content-type": "text/plain" },
  });
  expect([status, body.error.message]).toEqual([415, expect.stringContaining("application/json")]);
});

test("a misspelt key is refused by name, so that a game meant to be private is never public", async () => {
  const { token } = await guest();
  const game = { ...MATCHUP, seat: "home", opponent: "human", resolution: "auto", visibilty: "private" };
  const { status, body } = await call("/games", { token, body: game });
  expect([status, body.error.message]).toEqual([400, expect.stringContaining("visibilty")]);
});
