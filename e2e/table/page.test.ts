import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { guest, newGame, playOn, url } from "../harness/api.support.ts";
import { audit } from "../harness/audit.support.ts";
import { DESKTOP, phone, screenshot, SMALL_PHONE, visit } from "../harness/browser.support.ts";
import {
  act,
  asked,
  button,
  eventsOf,
  fromMenu,
  HOME_RUN,
  live,
  mainButton,
  seqOf,
  sheet,
  showing,
  sit,
  smallLeague,
  started,
  STRIKEOUT,
  syncOf,
} from "./table.support.ts";

const manual = { resolution: "manual" };

test("the page loads at most 120 KB of gzipped JavaScript before it is playable", async () => {
  const hollis = await guest("Hollis");
  const { id } = await newGame({ home: hollis });
  const scripts = new Set();
  const prepare = (page) =>
    page.on("request", (request) => request.url().endsWith(".js") && scripts.add(request.url()));

  // From the lineup to the first decision, which is more than a game in progress needs.
  const page = await sit(id, hollis, { prepare });
  await button(page, "Hand in the lineup").tap();
  await asked(page, "defense");

  const sizes = await Promise.all(
    [...scripts].map(async (script) => gzipSync(await (await fetch(script)).bytes()).length),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  console.log(`The game page loads ${total} bytes of gzipped JavaScript in ${sizes.length} files.`);
  expect(total).toBeGreaterThan(20_000);
  expect(total).toBeLessThanOrEqual(120_000);
});

test("the public link is drawn by the server, with the teams and the score in its title and preview", async () => {
  const table = await started(manual);
  await act(table.id, table.away, HOME_RUN);
  const { teams } = (await syncOf(table.id)).game.setup;
  const title = `${teams.away.name} 1, ${teams.home.name} 0 · Top 1st`;

  const page = await phone(undefined, { javaScriptEnabled: false });
  await page.goto(`/games/${table.id}`);
  expect(await page.title()).toBe(`${title} · Dugout`);
  expect(await page.locator("meta[property='og:title']").getAttribute("content")).toBe(title);
  expect(await page.locator("[data-score]").allTextContents()).toEqual(["1", "0"]);
  expect(await page.getByRole("img", { name: "The field. Top 1st, 0 out" }).isVisible()).toBe(true);

  const hidden = await started({ visibility: "private" });
  expect((await fetch(`${url}/games/${hidden.id}`)).status).toBe(403);
  expect((await fetch(`${url}/games/no-such-game`)).status).toBe(404);
});

test("the score, the field and the next action never scroll or jump, and the lit cell is the one rolled", async () => {
  const table = await started();
  const page = await sit(table.id, table.away, { viewport: SMALL_PHONE, colorScheme: "dark" });
  const places = () =>
    page.evaluate(() => [
      document.documentElement.scrollHeight - innerHeight,
      ...["table", ".park", "[data-main]"].map((part) => document.querySelector(part).getBoundingClientRect().toJSON()),
    ]);
  const atFirst = await places();
  expect(atFirst[0]).toBe(0);
  expect(atFirst[3].bottom).toBeLessThanOrEqual(SMALL_PHONE.height);

  await button(page, "Swing away").tap();
  const lit = page.locator(".cards-area [aria-current]");
  await lit.waitFor();
  const [{ rolls }] = [(await syncOf(table.id)).game.pending ?? [], await eventsOf(table.id, "play")].flat();
  const [column, one, two] = rolls.findLast(({ kind }) => kind === "plate").dice;
  expect(await page.locator(".cards-area .called").allTextContents()).toEqual([`${column}`, `${one + two}`]);
  const [cell, cards] = await Promise.all([lit.boundingBox(), page.locator(".cards-area").boundingBox()]);
  expect(cell.y).toBeGreaterThan(cards.y);
  expect(cell.y + cell.height).toBeLessThan(cards.y + cards.height);

  for (let plays = 2; plays <= 14; plays++) {
    await playOn(table.id, [table.home, table.away], (game) => game.plays >= plays);
    await expect.poll(() => seqOf(page)).toBe((await syncOf(table.id)).seq);
    expect(await places()).toEqual(atFirst);
  }
  await screenshot(page, "table-small-dark");
  expect(await audit(page)).toEqual([]);

  await page.setViewportSize({ width: 844, height: 390 });
  const [overflow, ...parts] = await places();
  await screenshot(page, "table-sideways");
  expect(overflow).toBe(0);
  for (const { height, bottom } of parts) expect(Math.min(height - 44, 390 - bottom)).toBeGreaterThanOrEqual(0);
});

/** Counts what the page animates, plays and vibrates. */
const spy = (page) =>
  page.addInitScript(() => {
    window.seen = { paths: [], tones: 0, buzzes: 0 };
    const { animate } = Element.prototype;
    Element.prototype.animate = function (frames, timing) {
      window.seen.paths.push({ what: this.classList[0], spots: frames.map(({ left, top }) => `${left} ${top}`) });
      return animate.call(this, frames, timing);
    };
    OscillatorNode.prototype.start = () => window.seen.tones++;
    OscillatorNode.prototype.stop = () => {};
    navigator.vibrate = () => window.seen.buzzes++;
    document.addEventListener("animationstart", ({ animationName, target }) => {
      if (animationName.includes("tumble") && getComputedStyle(target).animationDuration !== "0s")
        window.seen.tumbled = true;
    });
  });

test("the ball, the runner and the dice move as the play did, unless motion is reduced; sound and vibration are optional", async () => {
  const table = await started(manual);
  const [lively, calm] = await Promise.all([
    sit(table.id, table.home, { prepare: spy, reducedMotion: "no-preference" }),
    sit(table.id, undefined, { prepare: spy }),
  ]);
  const seen = (page) => page.evaluate(() => window.seen);
  await fromMenu(lively, "Settings and keys");
  await lively.getByLabel("Sound").check();
  await lively.getByLabel("Vibration").check();
  await visit(lively).then(() => live(lively));

  await act(table.id, table.away, { type: "roll_dice" });
  await expect.poll(async () => (await seen(lively)).tumbled).toBe(true);
  await act(table.id, table.away, { type: "submit_manual_outcome", outcome: "double_2", hit_location: "LF" });
  for (const page of [lively, calm]) await showing(page, "Top 1st, 0 out, runner on second");

  const { paths, tones, buzzes } = await seen(lively);
  const [home, first, second] = ["50% 83%", "71% 60%", "50% 39%"];
  expect(paths).toContainEqual({ what: "token", spots: [home, first, second] });
  const [x, y] = paths
    .find(({ what }) => what === "ball")
    .spots.at(-1)
    .split(" ")
    .map(parseFloat);
  expect(Math.max(x, y), "the ball ends in left field").toBeLessThan(30);
  expect(Math.min(tones, buzzes)).toBeGreaterThan(0);
  expect(await seen(calm)).toEqual({ paths: [], tones: 0, buzzes: 0 });
});

test("it is playable by keyboard, and each play is announced", async () => {
  const table = await started({ ...manual, league_id: await smallLeague() });
  const page = await sit(table.id, table.away, { viewport: DESKTOP, hasTouch: false });
  const { setup, clubs } = (await syncOf(table.id)).game;
  const leadoff = setup.teams.away.players.find(({ id }) => id === clubs.away.slots[0].player);

  await page.keyboard.press("Space");
  await page.locator("input[data-first]:focus").waitFor();
  await page.keyboard.type("hr\n");
  const announced = page.getByRole("log", { name: "Commentary" }).locator("p").last();
  await expect.poll(() => announced.textContent()).toContain(`${setup.teams.away.name} 1, ${setup.teams.home.name} 0.`);
  expect(await announced.textContent()).toContain(leadoff.name.split(" ").at(-1));
  await page.locator("[data-main]:focus").waitFor();

  await page.keyboard.press("w");
  await sheet(page).getByText("entered Home run").waitFor();
  await page.keyboard.press("Escape");
  await page.locator("[data-main]:focus").waitFor();
  await page.getByRole("complementary").getByRole("tab", { name: "Plays" }).waitFor();
  await screenshot(page, "table-desktop");
  expect(await audit(page)).toEqual([]);

  await page.keyboard.press("1");
  await expect.poll(async () => (await eventsOf(table.id, "play")).at(-1).action.type).toBe("bunt");
});

test("managers and spectators have separate chats, which stay text and can be muted", async () => {
  const table = await started(manual);
  const fan = await guest("Fan");
  const [home, stands] = await Promise.all([sit(table.id, table.home), sit(table.id)]);
  const messages = (page) => page.getByRole("log", { name: "Messages" }).locator("p").allTextContents();
  const chatButton = (page) => page.locator("header").getByRole("button", { name: /^Chat/ });

  await act(table.id, table.away, { type: "chat", text: "<img src=x> good luck" });
  await button(home, "Chat, 1 unread").tap();
  await home.getByLabel("Message", { exact: true }).fill("You too");
  await button(home, "Send").tap();
  await expect.poll(() => messages(home)).toEqual(["Avery <img src=x> good luck", "Hollis You too"]);
  await screenshot(home, "table-chat");
  expect(await audit(home)).toEqual([]);

  await act(table.id, fan, { type: "chat", text: "Bunt!" });
  await chatButton(stands).tap();
  await button(stands, "Pick a name to chat").tap();
  await stands.getByRole("textbox").fill("Newcomer");
  await stands.keyboard.press("Enter");
  await stands.getByLabel("Message", { exact: true }).fill("Swing!");
  await button(stands, "Send").tap();
  await expect.poll(() => messages(stands)).toEqual(["Fan Bunt!", "Newcomer Swing!"]);
  await button(stands, "Mute Fan").tap();
  expect(await messages(stands)).toEqual(["Newcomer Swing!"]);

  expect(await messages(home)).toHaveLength(2);
  await button(home, "Mute the chat").tap();
  await button(home, "Close").tap();
  await act(table.id, table.away, { type: "chat", text: "Hello?" });
  await act(table.id, table.away, STRIKEOUT);
  await showing(home, "Top 1st, 1 out, bases empty");
  expect(await chatButton(home).getAttribute("aria-label")).toBe("Chat");
});

test("a turn clock counts down for both managers", async () => {
  const table = await started({ clock_minutes: 2 * 24 * 60 });
  const page = await sit(table.id, table.home, { prepare: (page) => page.clock.install() });
  await page
    .getByRole("timer")
    .getByText(/(1 d 23 h|2 d 0 h)/)
    .waitFor();
  await page.clock.fastForward("47:00:00");
  await page
    .getByRole("timer")
    .getByText(/^\s*5\d:\d\d/)
    .waitFor();
});

test("the computer's plays are shown one by one, with its reasons; it advises, and takes over what it is handed", async () => {
  const hollis = await guest("Hollis");
  const { id } = await newGame({ home: hollis, game_mode: "practice" });
  await act(id, hollis);
  const prepare = (page) => page.addInitScript(() => (localStorage["dugout.table"] = '{"dwell_ms":3600000}'));
  const page = await sit(id, hollis, { prepare });

  await button(page, "Advice").tap();
  await button(page, "Do that").tap();
  await sheet(page).waitFor({ state: "detached" });
  await fromMenu(page, "Standing orders");
  await page.getByLabel("Everything").check();
  await button(page, "Save orders").tap();

  await expect.poll(async () => (await syncOf(id)).game.status).toBe("completed");
  await button(page, "Skip ahead").waitFor();
  await page.locator("[data-situation^='Top 1st']").waitFor();
  await page.waitForFunction(() => {
    [...document.querySelectorAll("button")].find((each) => each.textContent.includes("Skip ahead"))?.click();
    return document.querySelector("[data-situation^=Final]");
  });
  expect(await mainButton(page).textContent()).toContain("Review the game");

  await page.locator("header").getByRole("button", { name: "Scorebook" }).tap();
  await page.getByRole("tab", { name: "Computer" }).tap();
  await page.getByRole("list", { name: "The computer's reasons" }).getByRole("listitem").first().waitFor();
});
