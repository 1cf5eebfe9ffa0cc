import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { outsideWorld, subscribedBrowser, VAPID } from "./push-service.support.ts";
import { sendTurnNotice } from "./turn-notice.ts";

await storeDemo();
const WEBHOOK = "https://discord.com/api/webhooks/1/stand-in";
await env.DB.prepare("insert into league_webhooks (league_id, url, site) values ('demo', ?, 'https://dugout.test')")
  .bind(WEBHOOK)
  .run();
afterEach(() => vi.unstubAllGlobals());

const notify = (who, game_id = "g1", text = "Top 7, Owls 3, Anvils 2") =>
  sendTurnNotice({ ...env, ...VAPID }, { game_id, user_id: who.user.id, text });
const subscribe = (who, body, vars = VAPID) => call("/notices/push", { method: "PUT", token: who.token, body, vars });

async function subscriber() {
  const [who, browser] = [await guest("Ada"), await subscribedBrowser()];
  expect((await subscribe(who, browser.subscription)).body).toMatchObject({
    push: true,
    push_key: VAPID.VAPID_PUBLIC_KEY,
  });
  return { ...who, ...browser };
}

async function onDiscord(discordId, visibility = "public") {
  const who = await guest();
  await env.DB.prepare("update users set discord_id = ? where id = ?").bind(discordId, who.user.id).run();
  const teams = { league_id: "demo", home_team_id: "anvils", away_team_id: "owls" };
  const body = { ...teams, seat: "home", opponent: "human", resolution: "auto", visibility };
  return { ...who, game: (await ok("/games", { token: who.token, body })).id };
}

test("a push is signed by the server and readable by the subscribed browser", async () => {
  const ada = await subscriber();
  const requests = outsideWorld();
  await notify(ada);
  expect(requests.map((each) => each.url)).toEqual([ada.subscription.endpoint]);
  expect(await ada.read(requests[0])).toEqual({
    version: 1,
    title: "Your turn",
    body: "Top 7, Owls 3, Anvils 2",
    path: "/games/g1",
  });
});

test("a subscription is dropped when its service says it is gone, and kept when the service is only down", async () => {
  const ada = await subscriber();
  const isOn = async () => (await ok("/notices", { token: ada.token })).push;
  outsideWorld(() => 503);
  await notify(ada);
  expect(await isOn()).toBe(true);
  outsideWorld(() => 410);
  await notify(ada);
  expect(await isOn()).toBe(false);
});

test("pushes stop on unsubscribing, on signing out, and when another user takes over the browser", async () => {
  const [ada, bo, cy] = [await subscriber(), await subscriber(), await subscriber()];
  await ok("/notices/push", { method: "DELETE", token: ada.token });
  await ok("/auth/sign-out", { method: "POST", token: bo.token });
  await subscribe(await guest(), cy.subscription);
  const requests = outsideWorld();
  await Promise.all([ada, bo, cy].map((who) => notify(who)));
  expect(requests).toEqual([]);
});

test.each([
  "https://push.test/a",
  "https://fcm.googleapis.com.push.test/a",
  "http://fcm.googleapis.com/a",
  "not an address",
])("%s is refused as a push endpoint", async (endpoint) => {
  outsideWorld();
  const { status, body } = await subscribe(await guest(), { ...(await subscribedBrowser()).subscription, endpoint });
  expect([status, body.error.field]).toEqual([400, "endpoint"]);
});

test("a server without keys says so, and takes no subscription", async () => {
  const ada = await guest();
  expect((await ok("/notices", { token: ada.token })).push_key).toBeNull();
  expect((await subscribe(ada, (await subscribedBrowser()).subscription, {})).body.error.code).toBe("not_configured");
});

test("a named manager is told of his challenge", async () => {
  const ada = await subscriber();
  const requests = outsideWorld();
  const body = { league_id: "demo", team_id: "owls", seat: "away", opponent_id: ada.user.id, title: "Best of one" };
  const { id } = await ok("/challenges", { token: (await guest("Bo")).token, body, vars: VAPID });
  expect(await ada.read(requests[0])).toMatchObject({
    title: "Bo challenges you",
    body: "Best of one",
    path: `/challenges/${id}`,
  });
});

test("the Discord mention pings the manager alone, whatever a team is called", async () => {
  const ada = await onDiscord("1001");
  const requests = outsideWorld();
  await notify(ada, ada.game, "@everyone 3, **Anvils** 2");
  expect(JSON.parse(requests[0].body)).toEqual({
    content: `<@1001> Your turn. \\@everyone 3, \\*\\*Anvils\\*\\* 2\n<https://dugout.test/games/${ada.game}>`,
    allowed_mentions: { parse: [], users: ["1001"] },
  });
});

test("a private game's score stays out of the channel, and a manager can turn mentions off", async () => {
  const ada = await onDiscord("1002", "private");
  const requests = outsideWorld();
  await notify(ada, ada.game);
  expect(JSON.parse(requests[0].body).content).toMatch(/^<@1002> Your turn\.\n/);
  expect((await ok("/notices", { method: "PATCH", token: ada.token, body: { discord: false } })).discord).toBe(false);
  await notify(ada, ada.game);
  expect(requests).toHaveLength(1);
});

test("a notice never throws, even with the database down", async () => {
  const DB = {
    prepare: () => {
      throw new Error("down");
    },
  };
  await expect(sendTurnNotice({ ...env, DB }, { game_id: "g1", user_id: "u1", text: "" })).resolves.toBeUndefined();
});
