import { beforeAll, beforeEach, expect, test } from "vitest";
import { ADMIN, call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { MATCHUP, ringAlarm } from "../room/table.support.ts";
import { admin, host, rows, syncedLeague } from "../sync/connected.support.ts";
import { Discord, DISCORD_CLIENT, rateLimited } from "../sync/stand-ins/discord.support.ts";
import { discordIdOf } from "../sync/stand-ins/sba-season.support.ts";
import { FAULTS } from "../sync/stand-ins/stand-in.support.ts";
import { Browser } from "./browser.support.ts";

let discord;
let vars;
let people = 0;
beforeAll(() => storeDemo());
beforeEach(() => {
  discord = new Discord();
  discord.person.id = `9000000000000000${100 + people++}`;
  vars = { ...DISCORD_CLIENT, DISCORD_URL: host(discord) };
});

async function startGame(browser) {
  const body = { ...MATCHUP, seat: "home", opponent: "computer", resolution: "auto", visibility: "private" };
  const { id } = (await browser.call("/games", { body })).body;
  await ringAlarm(id);
  return id;
}

async function expectToHave(browser, ...ids) {
  const { games } = (await browser.call("/games?manager=me")).body;
  expect(games.map(({ id }) => id).sort()).toEqual(ids.sort());
  for (const id of ids) expect((await browser.call(`/games/${id}`)).body.seat).toBe("home");
}

test("a guest who signs in stays the same person, under his Discord name, with his games", async () => {
  const browser = await new Browser(vars).asGuest();
  const game = await startGame(browser);
  expect(await browser.signInWithDiscord("/games/new?league=demo")).toBe("/games/new?league=demo");
  expect((await browser.me()).user).toMatchObject({
    id: browser.user.id,
    name: "The Skipper",
    discord_id: discord.person.id,
  });
  await expectToHave(browser, game);
  expect((await call("/auth/me", { token: browser.token })).status).toBe(401);
});

test("a guest who signs in to an account that exists keeps his games, roles and other devices", async () => {
  const laptop = new Browser(vars);
  await laptop.signInWithDiscord();
  const account = (await laptop.me()).user;
  const earlier = await startGame(laptop);

  const phone = await new Browser(vars).asGuest();
  const later = await startGame(phone);
  const bot = (await phone.call("/auth/api-tokens", { body: { label: "Bot" } })).body;
  await admin("/leagues/demo/commissioners", { people: [{ user_id: phone.user.id }, { user_id: account.id }] }, "PUT");
  await admin("/leagues/demo/teams/otters/managers", { people: [{ user_id: phone.user.id }] }, "PUT");
  await phone.signInWithDiscord();

  for (const device of [laptop, phone]) await expectToHave(device, earlier, later);
  expect(await ok("/auth/me", { token: bot.token })).toMatchObject({
    user: { id: account.id, ids: [account.id, phone.user.id] },
    commissioner_of: [{ id: "demo" }],
    teams: [{ id: "otters" }],
  });
  expect(await rows("select name, discord_id from users where id = ?", phone.user.id)).toEqual([
    { name: "The Skipper", discord_id: discord.person.id },
  ]);
  expect((await admin(`/users?q=${discord.person.id}`)).people).toMatchObject([{ id: account.id }]);
});

test("a manager whom the service names by a bare 64-bit id gets his team on first signing in", async () => {
  const league = await syncedLeague();
  const browser = await new Browser(vars).asGuest();
  discord.person.id = discordIdOf(2);
  await browser.signInWithDiscord();
  expect((await browser.me()).teams).toMatchObject([{ league_id: league.id, name: "Millbrook Herons" }]);
});

test("signing in as another Discord user joins nothing, and passes on no admin right", async () => {
  const browser = new Browser(vars);
  await browser.call("/auth/admin", { body: { token: ADMIN } });
  await browser.signInWithDiscord();
  const first = (await browser.me()).user;
  expect(first.is_admin).toBe(true);
  discord.person = { id: "123", username: "other", global_name: null };
  await browser.signInWithDiscord();
  const second = (await browser.me()).user;
  expect(second).toMatchObject({ name: "other", ids: [second.id], is_admin: false });
  expect(second.id).not.toBe(first.id);
});

test("a callback that this browser did not ask for, or has used, signs nobody in", async () => {
  const [asker, bystander] = [new Browser(vars), await new Browser(vars).asGuest()];
  const callback = await asker.consent();
  expect(await bystander.comeBack(callback)).toContain("problem=expired");
  await bystander.consent();
  expect(await bystander.comeBack(callback)).toContain("problem=expired");
  expect([(await bystander.me()).user.discord_id, discord.count(/token/)]).toEqual([null, 0]);
  expect([await asker.comeBack(callback), await asker.comeBack(callback)]).toEqual([
    "/account",
    expect.stringContaining("expired"),
  ]);
});

test.each(["//other.test", "/\\other.test", "https://other.test/", "/.//other.test", "/\t/other.test"])(
  "signing in does not lead on to %j",
  async (next) => expect(await new Browser(vars).signInWithDiscord(next)).toBe("/"),
);

test.each([
  ["answers 429 with a page of HTML", /oauth2\/token/, rateLimited(90), "problem=discord_busy&next=%2Faccount&wait=90"],
  ["limits the second call", /users\/@me/, rateLimited(1.5), "problem=discord_busy&next=%2Faccount&wait=2"],
  ["is down", /oauth2\/token/, FAULTS.down, "problem=discord_down"],
  ["cannot be reached", /users\/@me/, FAULTS.unreachable, "problem=discord_down"],
  ["sends a page for a user", /users\/@me/, FAULTS.page, "problem=discord_down"],
])("when Discord %s, sign-in explains and the guest plays on", async (_, pattern, fault, query) => {
  const browser = await new Browser(vars).asGuest();
  discord.fail(pattern, fault);
  expect(await browser.signInWithDiscord()).toContain(`/account?${query}`);
  expect((await browser.me()).user).toEqual(browser.user);
});

test("a refusal at Discord, a wrong secret and a missing one each have their own explanation", async () => {
  expect(await new Browser({ ...vars, DISCORD_CLIENT_SECRET: "wrong" }).signInWithDiscord()).toContain(
    "problem=wrong_client",
  );
  discord.person = null;
  expect(await new Browser(vars).signInWithDiscord()).toContain("problem=declined");
  const unset = { vars: { ...vars, DISCORD_CLIENT_SECRET: undefined } };
  expect((await call("/auth/discord", unset)).headers.get("location")).toContain("problem=not_configured");
  expect((await ok("/auth/me", { token: (await guest()).token, ...unset })).discord_sign_in).toBe(false);
});
