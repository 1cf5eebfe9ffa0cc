import { expect, test } from "vitest";
import { api, guest, newGame } from "./harness/api.support.ts";
import { phone, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";
import { gameOpened, tap } from "./lobby.support.ts";

test("a stranger is playing the computer after two taps, without scrolling", async () => {
  const page = await phone(undefined, { viewport: SMALL_PHONE });
  await visit(page, "/");
  await tap(page, "Play the computer", "link");
  const start = await page.getByRole("button", { name: "Play ball" }).boundingBox();
  expect(start.y + start.height).toBeLessThanOrEqual(SMALL_PHONE.height);
  const name = await page.getByLabel("Your name").inputValue();
  await tap(page, "Play ball");

  const { away, home } = await api(`/games/${await gameOpened(page)}/summary`);
  expect([away.manager, home.computer]).toEqual([name, true]);
});

test("the chosen level and settings reach the game, and the team is remembered for the next", async () => {
  const ada = await guest("Ada");
  const page = await phone(ada);
  await visit(page, "/games/new");
  // His own first: the team that is proposed to him is drawn at random, and is not among the rivals.
  await page.getByLabel("Your team").selectOption("owls");
  await page.getByLabel("Their team").selectOption("otters");
  await page.getByText("Settings").tap();
  for (const choice of ["Expert", "Home", "Manual", "Practice", "Private"]) await tap(page, choice, "radio");
  await page.getByLabel("Turn clock").selectOption("3 days a turn");
  await screenshot(page, "new-game-settings", { fullPage: true });
  await tap(page, "Play ball");

  const { game, seat, visibility, clock_minutes } = await api(`/games/${await gameOpened(page)}`, ada);
  expect([seat, visibility, clock_minutes]).toEqual(["home", "private", 3 * 24 * 60]);
  expect(game.setup).toMatchObject({
    resolution: "manual",
    game_mode: "practice",
    teams: { home: { id: "owls" }, away: { id: "otters" } },
  });
  expect(game.managers.away.ai_difficulty).toBe("expert");
  await visit(page, "/games/new");
  expect(await page.getByLabel("Your team").inputValue()).toBe("owls");
});

test("a friend picks a name and joins by the invite link, which then only offers to watch", async () => {
  const [host, friend, late] = [await phone(), await phone(), await phone()];
  await visit(host, "/games/new?with=friend");
  await host.getByLabel("Your name").fill("   ");
  await tap(host, "Get the invite link");
  await host.getByRole("alert").getByText("A name is needed.").waitFor();
  await host.getByLabel("Your name").fill("<b>Ada</b>");
  await tap(host, "Get the invite link");
  const id = await gameOpened(host);
  const link = await host.getByLabel("Invite link").inputValue();

  await visit(friend, link);
  await friend.getByRole("heading", { name: "<b>Ada</b> invites you to a game" }).waitFor();
  await friend.getByLabel("Your name").fill("Bo");
  await tap(friend, /^Manage /);
  expect(await gameOpened(friend)).toBe(id);
  expect((await api(`/games/${id}`)).game.managers).toMatchObject({
    away: { name: "<b>Ada</b>" },
    home: { name: "Bo" },
  });

  await visit(late, link);
  await late.getByRole("link", { name: "Watch the game" }).waitFor();
  await host.goto(link);
  expect(await gameOpened(host)).toBe(id);
});

test("a private game shows nothing to someone with a wrong code", async () => {
  const { id } = await newGame({ home: await guest("Ada"), opponent: "human", visibility: "private" });
  const page = await phone();
  expect((await visit(page, `/games/${id}/join?code=wrong`)).status()).toBe(403);
  expect(await page.content()).not.toContain("Anvils");
  expect(await page.getByRole("main").getByRole("link", { name: "Sign in" }).getAttribute("href")).toBe(
    `/account?next=${encodeURIComponent(`/games/${id}/join?code=wrong`)}`,
  );
});

test("the guide rolls the dice and lights the cell that it explains", async () => {
  const page = await phone();
  await visit(page, "/");
  await tap(page, /First game/, "link");
  const lit = page.locator("[role=cell][aria-current]");
  await page.getByText("column 2").waitFor();

  await page.evaluate(() => (Math.random = () => 0.99));
  await tap(page, "Roll");
  await page.getByText("The white die picks column 6, on the pitcher's card.").waitFor();
  const row = page
    .getByRole("table", { name: /pitching card/ })
    .getByRole("row")
    .filter({ has: lit });
  expect(await row.getByRole("rowheader").innerText()).toBe("12");
  expect(await row.getByRole("cell").last().getAttribute("aria-current")).toBe("true");
});
