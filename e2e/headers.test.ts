import { expect, test } from "vitest";
import { api } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { phone, screenshot, visit } from "./harness/browser.support.ts";

test("the pages and the API share one origin", async () => {
  expect(await api("/health")).toEqual({ status: "ok" });
});

test("a page runs only our own scripts and cannot be framed", async () => {
  const page = await phone();
  const headers = (await visit(page, "/")).headers();
  expect(headers["content-security-policy"]).toMatch(/script-src 'self' 'nonce-[^']+';/);
  expect(headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  expect(headers).toMatchObject({ "x-content-type-options": "nosniff", "referrer-policy": "same-origin" });
  await screenshot(page, "home");
  expect(await audit(page)).toEqual([]);
});
