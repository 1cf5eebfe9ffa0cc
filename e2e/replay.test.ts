import { createServer } from "node:http";
import { beforeAll, expect, test } from "vitest";
import { api, guest, newGame, playOn, url } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { DESKTOP, phone, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";

let id, final, plays;
beforeAll(async () => {
  const home = await guest("Replayed");
  ({ id } = await newGame({ home }));
  final = await playOn(id, [home]);
  plays = (await api(`/games/${id}/log`)).events.filter((event) => event.type === "play");
});

const button = (page, name) => page.getByRole("button", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const score = async (scope) => ({
  away: Number(await scope.locator("[data-score=away]").textContent()),
  home: Number(await scope.locator("[data-score=home]").textContent()),
});

test("a replay steps by button, key and chart, and hides the result until asked", async () => {
  const page = await phone(undefined, { viewport: SMALL_PHONE });
  await visit(page, `/games/${id}/replay`);
  const chart = page.getByRole("slider");
  expect([await score(page), await chart.getAttribute("max"), await page.title()]).toEqual([
    { away: 0, home: 0 },
    "0",
    expect.stringMatching(/^Replay: \D+$/),
  ]);

  await button(page, "Next play").click();
  await page.keyboard.press("ArrowRight");
  await heading(page, "Play 2");
  const told = await page.getByRole("status").filter({ hasText: "Top 1st" }).boundingBox();
  expect(told.y + told.height, "what happened is read without scrolling").toBeLessThan(SMALL_PHONE.height);
  expect(await chart.getAttribute("max")).toBe("2");
  await button(page, "Forward a half-inning").click();
  await heading(page, `Play ${plays.find((play) => play.half === "bottom").number}`);
  await button(page, "Back a half-inning").click();
  await button(page, "Play").click();
  await button(page, "Pause").click();
  await button(page, "Play").waitFor();
  await screenshot(page, "replay-small", { fullPage: true });
  expect(await audit(page)).toEqual([]);

  await page.getByLabel("Hide the result").uncheck();
  await chart.fill(`${plays.length}`);
  await heading(page, `Play ${plays.length} of ${plays.length}`);
  expect(await score(page)).toEqual(final.score);
});

test("a link opens on its play, with that play as its preview", async () => {
  const page = await phone(undefined, { viewport: DESKTOP, colorScheme: "dark" });
  await visit(page, `/games/${id}/replay?play=30`);
  await heading(page, `Play 30 of ${plays.length}`);
  await button(page, "Previous play").click();
  await page.waitForURL(/play=29&hide=0$/);
  await screenshot(page, "replay-desktop");
  const html = await (await fetch(await page.getByLabel("Link to this play").inputValue())).text();
  expect(html).toMatch(/og:title" content="Play 29: \D+ \d+, \D+ \d+"/);
});

test("the dice page verifies every roll in the browser, and notices one die changed", async () => {
  const page = await phone(undefined, { viewport: SMALL_PHONE });
  await visit(page, `/games/${id}/dice`);
  const rolls = plays.flatMap((play) => play.rolls);
  await page.getByRole("heading", { name: /^All \d+ rolls verified/ }).waitFor();
  const sevens = rolls.filter(({ kind, dice }) => kind === "plate" && dice[1] + dice[2] === 7).length;
  const expected = (rolls.filter(({ kind }) => kind === "plate").length / 6).toFixed(1);
  await page
    .locator("section", { hasText: "Two dice" })
    .getByText(`7: rolled ${sevens}, expected ${expected}`)
    .waitFor({ state: "attached" });
  await screenshot(page, "dice", { fullPage: true });

  await page.getByRole("link", { name: "The game" }).click();
  await page.route("**/log", async (route) => {
    const json = await (await route.fetch()).json();
    const { dice } = json.events.findLast((event) => event.type === "play" && event.rolls.length > 0).rolls[0];
    dice[0] = (dice[0] % 6) + 1;
    await route.fulfill({ json });
  });
  await page.locator("[data-line=open]").waitFor();
  await page.goBack();
  await page.getByRole("heading", { name: "These dice do not check out" }).waitFor();
});

test("before the first pitch there is nothing to replay, and the seed is sealed", async () => {
  const waiting = await newGame({ home: await guest("Early") });
  const page = await phone();
  await visit(page, `/games/${waiting.id}/replay`);
  await page.getByText("Nothing to replay yet").waitFor();
  await visit(page, `/games/${waiting.id}/dice`);
  await page.getByRole("heading", { name: "The seed is still sealed" }).waitFor();
  expect(await page.getByRole("table").count()).toBe(0);
});

test("the score bug follows a game from inside another site's page", async () => {
  const home = await guest("Embedded");
  const live = await newGame({ home });
  const page = await phone();
  await visit(page, `/games/${live.id}/embed`);
  const code = await page.getByLabel("Embed code").inputValue();
  expect(code).toContain(`${url}/games/${live.id}/embed`);

  const site = createServer((_, reply) => reply.writeHead(200, { "content-type": "text/html" }).end(code));
  await new Promise((listening) => site.listen(0, "127.0.0.1", listening));
  try {
    await page.goto(`http://127.0.0.1:${site.address().port}`);
    const bug = page.frameLocator("iframe");
    await bug.getByRole("link", { name: /Warming up/ }).waitFor();
    const game = await playOn(live.id, [home], ({ inning }) => inning === 3);
    await bug.getByRole("link", { name: /3rd/ }).waitFor();
    await expect.poll(() => score(bug), { timeout: 30_000 }).toEqual(game.score);
    await screenshot(page, "score-bug");
  } finally {
    site.close();
  }
});
