import { env } from "cloudflare:workers";
import { describe, expect, test, vi } from "vitest";
import { ADMIN, call, guest, ok, ORIGIN } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { DAY } from "../durations.ts";
import { ringAlarm, sitDown } from "../room/table.support.ts";
import { admin, rows, runCron } from "../sync/connected.support.ts";
import { Browser } from "./browser.support.ts";
import { LIFETIME } from "./credentials.ts";

const statusOf = async (token, options = {}) => (await call("/auth/me", { token, ...options })).status;
const credentialOf = async ({ user }) => (await rows("select * from credentials where user_id = ?", user.id))[0];
const age = ({ user }, by) =>
  rows(
    "update credentials set renewed_at = renewed_at - ?1, expires_at = expires_at - ?1 where user_id = ?2",
    by,
    user.id,
  );

describe("a guest", () => {
  test("gets a token that is kept only as a hash, and a cookie that no script can read", async () => {
    const { body, headers } = await call("/auth/guest", { body: { name: "  Peña <b>  " } });
    expect(body.user).toMatchObject({ name: "Peña <b>", discord_id: null, is_admin: false });
    expect(headers.get("set-cookie")).toMatch(new RegExp(`^dugout=${body.token};.*HttpOnly; Secure; SameSite=Lax`));
    expect(JSON.stringify(await credentialOf(body))).not.toContain(body.token.slice(-20));
    expect((await ok("/auth/me", { token: body.token })).user).toEqual(body.user);
  });

  test.each([
    [" \u200b ", "A name is needed."],
    ["x".repeat(41), "A name can have 40 characters at most."],
    ["two\nlines", "A name cannot have line breaks or control characters."],
    ["\u202eyesaC", "A name cannot have line breaks or control characters."],
  ])("cannot be named %j", async (name, message) => {
    expect((await call("/auth/guest", { body: { name } })).body.error).toMatchObject({ message, field: "name" });
  });

  test("is counted against his address, unless it is this machine's", async () => {
    vi.spyOn(Date, "now").mockReturnValue(Date.now());
    const from = (address) =>
      call("/auth/guest", {
        body: { name: "A" },
        headers: { "cf-connecting-ip": address },
        vars: { LIMIT_GUESTS_PER_HOUR: "2" },
      });
    const statuses = [];
    for (const address of ["2001:db8::1", "2001:db8:0:0:1::", "2001:0db8::9", "2001:db8:0:1::1", "::1", "::1", "::1"]) {
      statuses.push((await from(address)).status);
    }
    expect(statuses).toEqual([200, 200, 429, 200, 200, 200, 200]);
    const refusal = await from("2001:db8::1");
    expect([refusal.body.error.message, +refusal.headers.get("retry-after") > 0]).toEqual([
      expect.stringContaining("2 new guests an hour"),
      true,
    ]);
    await rows("update address_counts set hour = hour - 1");
    expect((await from("2001:db8::1")).status).toBe(200);
    vi.restoreAllMocks();
  });
});

describe("a sign-in", () => {
  test("costs no write within a day, renews after one, and ends when left unused", async () => {
    const casey = await guest();
    await age(casey, DAY / 2);
    const before = await credentialOf(casey);
    await statusOf(casey.token);
    expect(await credentialOf(casey)).toEqual(before);

    await age(casey, LIFETIME.sign_in - DAY);
    expect(await statusOf(casey.token)).toBe(200);
    expect((await credentialOf(casey)).expires_at).toBeGreaterThan(before.expires_at);

    await age(casey, LIFETIME.sign_in + 2 * DAY);
    expect(await statusOf(casey.token)).toBe(401);
    await runCron(Math.floor(Date.now() / DAY) * DAY);
    expect(await credentialOf(casey)).toBeUndefined();
  });

  test("counts by cookie only from Dugout's own pages", async () => {
    const browser = await new Browser().asGuest();
    const rename = async (origin) =>
      (await browser.call("/auth/me", { method: "PATCH", body: { name: "New" }, headers: { origin } })).status;
    expect([
      await rename("https://other.test"),
      await rename(`${ORIGIN}:8443`),
      await rename("null"),
      await rename(ORIGIN),
    ]).toEqual([401, 401, 401, 200]);
    expect((await browser.me({ headers: { upgrade: "websocket", "sec-fetch-site": "same-site" } })).user).toBeNull();

    await browser.call("/auth/guest", { body: { name: "Planted" }, headers: { origin: "https://other.test" } });
    expect((await browser.me()).user.name).toBe("New");
  });

  test("is revoked by signing out, from another device, or by an admin", async () => {
    const phone = await new Browser().asGuest();
    const linked = async () => {
      const { url } = (await phone.call("/auth/device-link", { method: "POST" })).body;
      return ok("/auth/device-link/use", { body: { token: url.split("#")[1] } });
    };
    const [laptop, tablet, desktop] = [await linked(), await linked(), await linked()];
    const { id } = (await ok("/auth/credentials", { token: laptop.token })).sign_ins.find((each) => each.current);
    expect((await call(`/auth/credentials/${id}`, { method: "DELETE", token: (await guest()).token })).status).toBe(
      404,
    );
    await phone.call(`/auth/credentials/${id}`, { method: "DELETE" });
    await phone.call("/auth/sign-out", { method: "POST" });
    expect([
      await statusOf(laptop.token),
      await statusOf(phone.token),
      await statusOf(tablet.token),
      phone.cookies.size,
    ]).toEqual([401, 401, 200, 0]);

    await ok("/auth/credentials/others", { method: "DELETE", token: tablet.token });
    expect([await statusOf(desktop.token), await statusOf(tablet.token)]).toEqual([401, 200]);
    await admin(`/users/${tablet.user.id}/credentials`, undefined, "DELETE");
    expect(await statusOf(tablet.token)).toBe(401);
  });

  test("that is revoked loses its socket, and his opponent keeps his", async () => {
    await storeDemo();
    const { id, home, away, fan } = await sitDown();
    await ringAlarm(id);
    await admin(`/users/${home.who.user.id}/credentials`, undefined, "DELETE");
    await home.until(() => home.closed);
    await expect(home.connect()).rejects.toThrow("401");
    expect((await away.send(away.answer())).type).toBe("ack");
    for (const client of [away, fan]) client.close();
  });

  test("that was seen lately still holds while D1 is down, and a revoked or unknown one does not", async () => {
    const [seen, revoked, unseen] = [await guest(), await guest(), await guest()];
    await statusOf(seen.token);
    await ok("/auth/sign-out", { method: "POST", token: revoked.token });
    const DB = { prepare: () => ({ bind: () => ({ first: () => Promise.reject(new Error("down")) }) }) };
    const asks = async ({ token }) => (await call("/games/nosuchgame", { token, vars: { DB } })).status;
    expect([await asks(seen), await asks(revoked), await asks(unseen)]).toEqual([404, 503, 503]);
  });
});

test("a device link works once, for fifteen minutes, and is no token by itself", async () => {
  const casey = await guest();
  const newLink = async () => (await ok("/auth/device-link", { method: "POST", token: casey.token })).url.split("#")[1];
  const use = (token) => call("/auth/device-link/use", { body: { token } });
  const [replaced, link] = [await newLink(), await newLink()];
  expect([await statusOf(link), (await use(replaced)).status, (await use(casey.token)).status]).toEqual([
    401, 410, 410,
  ]);
  const tries = await Promise.all([use(link), use(link)]);
  expect(tries.map(({ body }) => body.user?.id ?? body.error.code).sort()).toEqual(["link_expired", casey.user.id]);

  const late = await newLink();
  await age(casey, LIFETIME.device_link);
  expect((await use(late)).status).toBe(410);

  const behindProxy = { method: "POST", token: casey.token, vars: { PUBLIC_URL: "https://league.test" } };
  expect((await ok("/auth/device-link", behindProxy)).url).toMatch("https://league.test/account/link#");
});

test("an API token acts as its owner, cannot make credentials, and is shown once", async () => {
  const casey = await guest();
  const { id, token } = await ok("/auth/api-tokens", { token: casey.token, body: { label: "Score bot" } });
  expect((await ok("/auth/me", { token })).user.id).toBe(casey.user.id);
  for (const path of ["/auth/api-tokens", "/auth/device-link"])
    expect((await call(path, { token, body: { label: "More" } })).status).toBe(403);
  const listed = await ok("/auth/credentials", { token: casey.token });
  expect([listed.api_tokens[0].label, JSON.stringify(listed).includes(token)]).toEqual(["Score bot", false]);
  await ok(`/auth/credentials/${id}`, { method: "DELETE", token: casey.token });
  expect(await statusOf(token)).toBe(401);
});

describe("ADMIN_TOKEN", () => {
  test("makes one browser an admin's as the same person, until the token changes", async () => {
    const browser = await new Browser().asGuest("Owner");
    expect((await browser.call("/auth/admin", { body: { token: "guess" } })).status).toBe(401);
    await browser.call("/auth/admin", { body: { token: ` ${ADMIN}\n` } });
    expect((await browser.me()).user).toMatchObject({ id: browser.user.id, is_admin: true });
    expect(await statusOf(browser.token)).toBe(401);
    const bot = (await browser.call("/auth/api-tokens", { body: { label: "Bot" } })).body;
    expect((await ok("/auth/me", { token: bot.token })).user.is_admin).toBe(false);
    expect((await browser.me({ vars: { ADMIN_TOKEN: "rotated" } })).user.is_admin).toBe(false);
  });

  test("has no default", async () => {
    const vars = { ADMIN_TOKEN: undefined };
    expect((await call("/auth/admin", { body: { token: "undefined" }, vars })).body.error.code).toBe("not_configured");
    expect([await statusOf("undefined", { vars }), await statusOf(env.ADMIN_TOKEN, { vars })]).toEqual([401, 401]);
  });
});
