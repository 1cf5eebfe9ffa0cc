import { expect, test } from "vitest";
import { api, guest, newGame, url } from "./harness/api.support.ts";
import { phone, visit } from "./harness/browser.support.ts";

test("the pages and the API share one origin", async () => {
  expect(await api("/health")).toEqual({ status: "ok" });
});

test("a program's POST reaches the Worker without an Origin or a body, and another site's cannot use the cookie", async () => {
  const { token, cookies } = await guest();
  const post = async (headers) =>
    (await fetch(`${url}/api/v1/challenges/none/close`, { method: "POST", headers })).json();
  const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
  expect((await post({ authorization: `Bearer ${token}` })).error.code).toBe("not_found");
  expect((await post({ cookie, origin: url })).error.code).toBe("not_found");
  expect((await post({ cookie, origin: "https://elsewhere.test" })).error.code).toBe("not_signed_in");
});

test("the score bug may be framed, and the game's own page may not", async () => {
  const { id } = await newGame({ home: await guest() });
  const policy = async (path) => (await fetch(url + path)).headers.get("content-security-policy");
  expect(await policy(`/games/${id}/embed`)).toMatch(/frame-ancestors \*$/);
  expect(await policy(`/games/${id}`)).toMatch(/frame-ancestors 'none'$/);
});

test("a page runs only our own scripts and cannot be framed", async () => {
  const page = await phone();
  const headers = (await visit(page, "/")).headers();
  expect(headers["content-security-policy"]).toMatch(/script-src 'self' 'nonce-[^']+';/);
  expect(headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  expect(headers).toMatchObject({ "x-content-type-options": "nosniff", "referrer-policy": "same-origin" });
});
