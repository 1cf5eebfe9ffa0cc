import { expect, test } from "vitest";
import { screenshot, visit } from "../harness/browser.support.ts";
import {
  act,
  asked,
  button,
  eventsOf,
  live,
  mainButton,
  padKey,
  seqOf,
  showing,
  sit,
  started,
  STRIKEOUT,
  syncOf,
  wiretap,
} from "./table.support.ts";

const manual = { resolution: "manual" };
const lost = (page) => page.getByRole("alert").getByText("Connection lost").waitFor();
const plateRolls = async (id) => (await eventsOf(id, "play_pending")).map(({ pending }) => pending.rolls.at(-1).n);

/** A page whose timers the test can run forward, on a line that the test can cut. */
async function tapped(id, who, script?) {
  const line = wiretap();
  async function prepare(page) {
    await Promise.all([page.clock.install(), line.prepare(page)]);
    if (script) await page.addInitScript(script);
  }
  return { line, page: await sit(id, who, { prepare }) };
}

test("a manager who acts while offline leaves no phantom play, and both phones agree", async () => {
  const table = await started(manual);
  const [{ line, page: away }, home] = await Promise.all([tapped(table.id, table.away), sit(table.id, table.home)]);
  line.cut = true;
  await button(away, "Swing away").tap();
  await away.clock.fastForward(6000);
  await lost(away);
  await screenshot(away, "table-lost");
  await showing(away, "Top 1st, 0 out, bases empty");

  // The page knows now that it is offline, so this tap goes nowhere. Meanwhile the game moves on.
  await mainButton(away).dispatchEvent("click");
  await act(table.id, table.home, STRIKEOUT);
  line.cut = false;
  await away.evaluate(() => dispatchEvent(new Event("online")));

  await away.getByRole("alert").getByText("answered or withdrawn").waitFor();
  for (const page of [away, home]) await showing(page, "Top 1st, 1 out, bases empty");
  expect(await plateRolls(table.id)).toEqual([]);
  expect(new Set(line.sent.filter((frame) => frame.includes("roll_dice"))).size).toBe(1);
  expect(await seqOf(away)).toBe(await seqOf(home));
});

test("a command whose reply is lost is applied once", async () => {
  const table = await started(manual);
  const { line, page } = await tapped(table.id, table.away);
  line.dropsReplies = true;
  await button(page, "Swing away").tap();
  await expect.poll(() => plateRolls(table.id)).toHaveLength(1);
  line.dropsReplies = false;
  await page.clock.fastForward(6000);
  await padKey(page, "Strikeout").tap();
  await showing(page, "Top 1st, 1 out, bases empty");
  expect(await plateRolls(table.id)).toHaveLength(1);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a network that goes without a close event is noticed by ping, said so, and caught up with on waking", async () => {
  const table = await started(manual);
  const { line, page } = await tapped(table.id);
  await page.getByTitle("1 watching").waitFor();
  line.cut = true;
  await act(table.id, table.away, STRIKEOUT);
  await act(table.id, table.away, STRIKEOUT);
  await page.clock.fastForward(10_500);
  await expect.poll(() => line.sent).toContain("ping");
  await page.clock.fastForward(5500);
  await lost(page);

  line.cut = false;
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await showing(page, "Top 1st, 2 out, bases empty");
  await page.locator("[data-play='2']").waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
});

function countPongs() {
  window.pongs = 0;
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => data === "pong" && window.pongs++);
    }
  };
}

test("an idle game keeps its one socket, sends only pings, and takes the next tap", async () => {
  const table = await started(manual);
  const { line, page } = await tapped(table.id, table.away, countPongs);
  await page.getByRole("img", { name: "Avery is here" }).waitFor();
  // Time moves only when the test moves it, so a slow machine cannot make a pong late.
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 3000));
  for (let quiet = 0; quiet < 6; quiet++) {
    const before = await page.evaluate(() => window.pongs);
    await page.clock.fastForward(10_000);
    await expect.poll(() => page.evaluate(() => window.pongs)).toBeGreaterThan(before);
  }
  expect([line.sockets, [...new Set(line.sent)]]).toEqual([1, ["ping"]]);

  await page.clock.resume();
  await button(page, "Swing away").tap();
  await asked(page, "outcome");
  expect(line.sockets).toBe(1);
});

test("a manager who reloads ten times and has two tabs is present once, then idle, then away", async () => {
  const table = await started(manual);
  const [home, away] = await Promise.all([sit(table.id, table.home), sit(table.id, table.away)]);
  const presence = home.getByRole("img", { name: /^Avery is / });
  const shown = () => presence.evaluateAll((dots) => dots.map((dot) => dot.title));
  const hide = (page) =>
    page.evaluate(() => {
      Object.defineProperty(document, "hidden", { value: true });
      document.dispatchEvent(new Event("visibilitychange"));
    });

  const second = await away.context().newPage();
  await visit(second, `/games/${table.id}`);
  for (let reloads = 0; reloads < 10; reloads++) await visit(away).then(() => live(away));
  await expect.poll(shown).toEqual(["Avery is here"]);
  expect(await home.getByTitle(/watching$/).count()).toBe(0);

  await act(table.id, table.away, STRIKEOUT);
  for (const page of [home, away, second]) await showing(page, "Top 1st, 1 out, bases empty");

  await Promise.all([hide(away), hide(second)]);
  await expect.poll(shown).toEqual(["Avery is idle"]);
  await Promise.all([away.close(), second.close()]);
  await home.getByText("Waiting for Avery (away)").waitFor();
});

test("a double tap on Roll, while the opponent also acts, records one roll", async () => {
  const table = await started(manual);
  const away = await sit(table.id, table.away, { prepare: (page) => page.clock.install() });
  const { x, y, width, height } = await mainButton(away).boundingBox();
  const tap = () => away.touchscreen.tap(x + width / 2, y + height / 2);

  // Time stands still, so the last tap is within a double tap of the first however slow the machine is.
  await away.clock.pauseAt(await away.evaluate(() => Date.now() + 3000));
  await Promise.all([tap().then(tap), act(table.id, table.home, { type: "chat", text: "Good luck" })]);
  await asked(away, "outcome");
  await act(table.id, table.home, { type: "submit_manual_outcome", outcome: "strikeout" });
  await asked(away, "offense");
  await tap();
  await away.clock.resume();

  await away.locator("[data-prompt=offense][aria-disabled=false]").waitFor();
  expect(await plateRolls(table.id)).toHaveLength(1);
  expect((await syncOf(table.id)).game).toMatchObject({ plays: 1, pending: null });
});
