import { expect, test } from "vitest";
import { guest, newGame } from "../harness/api.support.ts";
import { audit } from "../harness/audit.support.ts";
import { screenshot, SMALL_PHONE, visit } from "../harness/browser.support.ts";
import {
  asked,
  button,
  eventsOf,
  live,
  mainButton,
  padKey,
  seqOf,
  sheet,
  showing,
  sit,
  smallLeague,
  started,
  syncOf,
} from "./table.support.ts";

/** Presses the main button whenever this page is asked, until the page shows that situation. It runs in the page, for speed. */
const playUntil = (page, situation) =>
  page.waitForFunction(
    (wanted) => {
      if (document.querySelector("[data-situation]").dataset.situation.startsWith(wanted)) return true;
      document.querySelector("[data-prompt][aria-disabled=false] [data-main]")?.click();
    },
    situation,
    { polling: 20, timeout: 240_000 },
  );

const scoreOn = async (page) => (await page.locator("[data-score]").allTextContents()).map(Number);

test("two phones play a whole game, with a reload in the middle, while a spectator watches", async () => {
  const [hollis, avery] = await Promise.all([guest("Hollis"), guest("Avery")]);
  const { id } = await newGame({ home: hollis, away: avery });
  const [home, away, stands] = await Promise.all([sit(id, hollis), sit(id, avery, { viewport: SMALL_PHONE }), sit(id)]);

  await button(home, "Hand in the lineup").tap();
  await stands.getByText("Lineup in").waitFor();
  await button(away, "Hand in the lineup").tap();
  await asked(home, "defense");
  await mainButton(home).tap();
  await button(away, "Swing away").tap();
  await stands.locator(".cards-area [aria-current]").waitFor();
  const [{ nonces }] = await eventsOf(id, "game_started");
  expect(nonces).toEqual({ away: expect.stringMatching(/^\w{32}$/), home: expect.stringMatching(/^\w{32}$/) });

  await Promise.all([playUntil(home, "Top 5th"), playUntil(away, "Top 5th")]);
  await screenshot(stands, "table-spectator");
  await visit(away);
  await live(away);
  await away.getByRole("button", { name: /Why\?/ }).waitFor();
  await Promise.all([playUntil(home, "Final"), playUntil(away, "Final")]);

  const { game, seq } = await syncOf(id);
  expect(game.status).toBe("completed");
  for (const page of [home, away, stands]) {
    await page.getByRole("heading", { name: `${game.setup.teams[game.winner].name} win` }).waitFor();
    await expect.poll(() => seqOf(page)).toBe(seq);
    expect(await scoreOn(page)).toEqual([game.score.away, game.score.home]);
  }
  expect(await mainButton(stands).count()).toBe(0);

  await button(home, "Confirm the result").tap();
  await home.getByText("Avery has yet to confirm").waitFor();
  await button(away, "Confirm the result").tap();
  await home.getByText("The result stands.").waitFor();
  await button(away, "Rematch").waitFor();
  await screenshot(away, "table-final");
  expect(await audit(away)).toEqual([]);

  const links = await stands
    .getByRole("navigation")
    .getByRole("link")
    .evaluateAll((all) => all.map((a) => a.href));
  expect(links.map((link) => link.split(id)[1])).toEqual([
    ...["/review", "/box", "/replay", "/dice"],
    ...["log", "csv", "retrosheet"].map((format) => `/export?format=${format}`),
  ]);
  for (const link of links) expect((await fetch(link)).status, link).toBe(200);

  // The page that was reloaded has every play, and no play twice.
  await away.locator("header").getByRole("button", { name: "Scorebook" }).tap();
  await expect.poll(() => sheet(away).getByRole("tabpanel").getByRole("button").count()).toBe(game.plays);
  await sheet(away).getByRole("tab", { name: "Box score" }).tap();
  const leadoff = game.setup.teams.away.players.find((player) => player.id === game.clubs.away.used[0]);
  await sheet(away).getByText(leadoff.name.split(" ").at(-1)).first().waitFor();
});

test("an inning is played by manual entry, by taps on a phone and by typing on a desktop", async () => {
  const table = await started({ league_id: await smallLeague(), resolution: "manual" });
  const [away, home] = await Promise.all([
    sit(table.id, table.away, { viewport: SMALL_PHONE }),
    sit(table.id, table.home, { viewport: { width: 1280, height: 800 }, hasTouch: false }),
  ]);
  const roll = () => button(away, "Swing away").tap();

  await roll();
  const { game } = await asked(away, "outcome").then(() => syncOf(table.id));
  const [column, one, two] = game.pending.rolls.at(-1).dice;
  await away.getByText(`Column ${column}, row ${one + two}`, { exact: true }).waitFor();
  const [pad, park] = await Promise.all([".dock", ".park"].map((part) => away.locator(part).boundingBox()));
  expect(
    (pad.y - park.y) / park.height,
    "the share of the field above the pad; first and third are at 0.6",
  ).toBeGreaterThan(0.65);
  await screenshot(away, "table-pad");
  await screenshot(home, "table-pad-desktop");
  expect(await audit(away)).toEqual([]);
  await button(away, "More").tap();
  expect(await padKey(away, "Wild pitch").count(), "nobody is on base").toBe(0);
  await button(away, "Back").tap();
  await padKey(away, "Home run").tap();

  // With the bases empty it does not matter where a grounder goes, so nobody is asked.
  for (const outcome of ["Ground ball A", "Strikeout", "Fly C"]) {
    await roll();
    await padKey(away, outcome).tap();
  }
  await showing(home, "Bottom 1st, 0 out, bases empty");

  for (const [code, situation] of [
    ["w", "Bottom 1st, 0 out, runner on first"],
    ["ga6", "Bottom 1st, 2 out, bases empty"],
    ["k", "Top 2nd, 0 out, bases empty"],
  ]) {
    if ((await syncOf(table.id, table.away)).prompt) await asked(away, "defense").then(() => mainButton(away).tap());
    await asked(home, "offense");
    await home.keyboard.press("Enter");
    await home.locator("input[data-first]:focus").waitFor();
    await home.keyboard.type(`${code}\n`);
    await showing(home, situation);
  }

  const plays = await eventsOf(table.id, "play");
  expect(plays.map(({ result }) => result).join(" ")).toBe(
    "homerun ground_out strikeout air_out walk ground_out strikeout",
  );
  expect(plays[5].fielder).toBe("SS");
  expect(await scoreOn(away)).toEqual([1, 0]);
});
