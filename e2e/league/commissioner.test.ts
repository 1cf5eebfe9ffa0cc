import { expect, onTestFinished, test } from "vitest";
import { rateLimited, WEBHOOK_PATH } from "../../worker/src/sync/stand-ins/discord.support.ts";
import { discordIdOf } from "../../worker/src/sync/stand-ins/sba-season.support.ts";
import { Pd } from "../../worker/src/sync/stand-ins/pd.support.ts";
import { Sba } from "../../worker/src/sync/stand-ins/sba.support.ts";
import { FAULTS } from "../../worker/src/sync/stand-ins/stand-in.support.ts";
import { audit } from "../harness/audit.support.ts";
import { screenshot, SMALL_PHONE, visit } from "../harness/browser.support.ts";
import { ADMIN } from "../harness/server.support.ts";
import { gameOpened } from "../lobby.support.ts";
import { asked, live, mainButton, padKey, STRIKEOUT } from "../table/table.support.ts";
import { button, dugoutWithDiscord, link, listen, says } from "./stand-ins.support.ts";

const { discord, discordUrl, open, apiAs, restart } = await dugoutWithDiscord();
const sba = new Sba();
// Or one roll in 108 would hurt the starter, and change the game.
for (const player of sba.players) delete player.pitcher_injury;
const sbaUrl = await listen(sba);

async function looksRight(page, name) {
  await screenshot(page, name, { fullPage: true });
  expect(await audit(page), name).toEqual([]);
}

async function signInAsAdmin() {
  const page = await open({ viewport: SMALL_PHONE });
  await visit(page, "/admin");
  await page.getByLabel("Admin token").fill(ADMIN);
  await button(page, "Sign in as admin").click();
  await button(page, "New league").waitFor();
  return page;
}

async function signInWithDiscord(page, id, global_name) {
  discord.person = { id, global_name };
  await link(page, "Sign in with Discord").click();
}

test("a league goes from its creation, through a sync and a confirmed manual game with a restart of the server, to the service and the standings", async () => {
  const office = await signInAsAdmin();
  await button(office, "New league").click();
  await office.getByLabel("Name", { exact: true }).fill("Harbor League");
  await office.getByLabel("SBA").check();
  await button(office, "Create the league").click();

  await office.getByLabel("Address", { exact: true }).fill(sbaUrl);
  await office.getByLabel("Token").fill("a-wrong-one");
  await button(office, "Connect").click();
  await button(office, "Sync now").click();
  await says(office, "it refuses the token");
  await office.getByLabel("Token").fill(sba.token);
  await button(office, "Save the service").click();
  await says(office, "Saved");
  await button(office, "Sync now").click();
  await says(office, /\d+ changes/);
  await office.getByLabel("Webhook URL").fill(discordUrl + WEBHOOK_PATH);
  await button(office, "Set the webhook").click();
  await says(office, "Connected");
  await looksRight(office, "admin-service");

  await link(office, "Rules").click();
  await office.getByLabel("Innings", { exact: true }).fill("1");
  await button(office, "Save the rules").click();
  await says(office, "Saved");

  const managers = [];
  for (const [club, name] of ["Avery", "Hollis"].entries()) {
    const page = await open();
    await visit(page, "/account?next=/leagues/harbor-league/schedule");
    await signInWithDiscord(page, discordIdOf(club), name);
    await page.waitForURL("**/schedule");
    await page.locator("html[data-ready]").waitFor({ state: "attached" });
    managers.push(page);
  }
  const [away, home] = managers;
  await away.getByRole("button", { name: /^Play/ }).first().click();
  await button(away, "Start the game").click();
  await away.waitForURL("**/games/*");
  const game = new URL(away.url()).pathname;
  await visit(home, game);
  for (const page of managers) await live(page);
  for (const page of managers) await button(page, "Hand in the lineup").click();
  await expect
    .poll(async () => (await apiAs(away, game)).game)
    .toMatchObject({ status: "active", setup: { resolution: "manual" } });
  // The server restarts in the middle of a play. With no reload, both pages come back and the play goes on.
  await asked(home, "defense");
  await mainButton(home).click();
  await button(away, "Swing away").click();
  await asked(away, "outcome");
  await restart(() => Promise.all(managers.map((page) => says(page, "Connection lost"))));
  await Promise.all(managers.map(live));
  await padKey(home, "Home run").click();
  for (const page of managers) await page.locator("[data-play='1']").waitFor();
  await asked(away, "offense");

  for (const command of Array(6).fill(STRIKEOUT)) {
    expect((await apiAs(away, `${game}/commands`, { id: crypto.randomUUID(), command })).type).toBe("ack");
  }

  sba.fail(/^POST decisions/, FAULTS.blocked, 1);
  for (const page of managers) await button(page, "Confirm the result").click();
  await says(home, "Cloudflare blocked POST decisions");
  await screenshot(home, "result-failed");
  expect([sba.plays, sba.game(700).away_score]).toEqual([[], null]);
  await link(office, "Results").click();
  await says(office, "Birmingham Forges at Bar Harbor Puffins");
  await looksRight(office, "admin-results");

  Object.assign(sba.game(701), { game_num: 1, away_score: 3, home_score: 9 });
  await button(home, "Retry now").click();
  await says(home, "already has game 1 of week 1 as played, 3-9");
  await visit(home, `${game}/result`);
  await looksRight(home, "result-asking");
  await button(home, "Replace that game").click();
  await says(home, "Submitted");
  expect(sba.game(701)).toMatchObject({ away_score: 1, home_score: 0, game_num: 1, scorecard_url: away.url() });
  expect([sba.plays.length, sba.decisions.length, sba.standings]).toEqual([7, 2, [701]]);
  const finals = () =>
    discord.messages.map(({ content }) => content.split("\n")[0]).filter((line) => /Final/.test(line));
  await expect.poll(finals).toEqual(["**Final: Birmingham Forges 1, Bar Harbor Puffins 0**"]);

  await visit(away, "/leagues/harbor-league/standings");
  const record = async (team) =>
    (await away.getByRole("row", { name: team }).getByRole("cell").allTextContents()).slice(0, 2);
  expect([await record("Birmingham Forges"), await record("Bar Harbor Puffins")]).toEqual([
    ["1", "0"],
    ["0", "1"],
  ]);
});

test("an admin mends a chart, appoints a commissioner, and the commissioner acts on a game", async () => {
  const deputy = await open({ viewport: SMALL_PHONE, colorScheme: "dark" });
  await visit(deputy, "/account");
  await deputy.getByLabel("Your name").fill("<b>Deputy</b>");
  await button(deputy, "Continue").click();
  await says(deputy, "This device");

  const office = await signInAsAdmin();
  await looksRight(office, "admin-leagues");
  await visit(office, "/admin/leagues/demo");
  await office.getByLabel("Our own").check();
  const buffer = Buffer.from(`\ufeff${JSON.stringify({ block_plate_safe_up_to: [2, 6, 99, 14, 18] })}`, "utf16le");
  await office
    .getByLabel("A JSON file of tables")
    .setInputFiles({ name: "ours.json", mimeType: "application/json", buffer });
  await button(office, "Save the charts").click();
  await says(office, "Chart cell block_plate_safe_up_to[2]");
  await looksRight(office, "admin-rules");

  await link(office.getByRole("navigation", { name: "League settings" }), "People").click();
  await office.getByLabel("Add a commissioner").fill("deputy");
  await office.getByRole("button", { name: /^<b>Deputy<\/b>/ }).click();
  await button(office, "Remove <b>Deputy</b>").waitFor();
  await looksRight(office, "admin-people");

  const terms = { league_id: "demo", away_team_id: "owls", home_team_id: "anvils", seat: "home", resolution: "auto" };
  const { id } = await apiAs(office, "/games", { ...terms, opponent: "human" });
  await expect.poll(async () => (await apiAs(office, "/admin/games?league_id=demo")).games).toHaveLength(1);
  await visit(deputy, "/admin/games");
  await deputy.getByRole("button", { name: /Open seat at Admin/ }).waitFor();
  await looksRight(deputy, "admin-games");
  await deputy.getByRole("button", { name: /Open seat at Admin/ }).click();
  await deputy.getByText("Reassign a seat", { exact: true }).click();
  await deputy.getByLabel("Give it to").fill("deputy");
  await deputy.keyboard.press("Enter");
  await deputy.getByRole("list", { name: "People found" }).waitFor();
  expect((await apiAs(office, `/games/${id}`)).game.managers.away, "Enter only searches").toBeNull();
  await deputy.getByText("Void", { exact: true }).click();
  await deputy.getByLabel("Reason").fill("Wrong teams");
  await looksRight(deputy, "admin-game");
  await button(deputy, "Void the game for good").click();
  await says(deputy, "The game is void.");
  expect((await apiAs(office, `/games/${id}`)).game.status).toBe("cancelled");

  await link(deputy, "Audit log").click();
  await says(deputy, "Reason: Wrong teams");
  await looksRight(deputy, "admin-audit");

  await visit(office, "/admin/people");
  await office.getByLabel("Find someone").fill("deputy");
  await office.getByRole("button", { name: /^<b>Deputy<\/b>/ }).click();
  await button(office, "Make an admin").click();
  await button(office.getByRole("dialog"), "Make an admin").click();
  await says(office.getByRole("region", { name: "Admins" }), "<b>Deputy</b>");
  await looksRight(office, "admin-admins");
});

test("a Paper Dynasty game takes its cardsets in the order ticked, and a ranked one only those that are legal", async () => {
  const pd = new Pd();
  const page = await signInAsAdmin();
  await apiAs(page, "/admin/leagues", { id: "paper", name: "Paper League", preset: "pd" });
  await visit(page, "/admin/leagues/paper/service");
  await page.getByLabel("Address", { exact: true }).fill(await listen(pd, onTestFinished));
  await page.getByLabel("Token").fill(pd.token);
  await button(page, "Connect").click();
  await button(page, "Sync now").click();
  await says(page, /\d+ changes/);
  await link(page, "Sync runs").click();
  await page.getByRole("heading", { name: "Sync runs" }).waitFor();
  await says(page.locator("summary"), "Paper League");
  await looksRight(page, "admin-sync");

  async function cardsetsOfGame(kind) {
    await visit(page, "/games/new?league=paper&with=friend");
    await page.getByText("Settings").click();
    for (const name of ["Promos", "Live"]) await page.getByRole("checkbox", { name }).check();
    await page.getByRole("radio", { name: kind }).check();
    expect(await page.getByRole("checkbox", { name: "Promos" }).isDisabled()).toBe(kind === "Ranked");
    if (kind === "Ranked") await looksRight(page, "cardsets");
    await button(page, "Get the invite link").click();
    return (await apiAs(page, `/games/${await gameOpened(page)}`)).game.setup.cardsets;
  }
  expect(await cardsetsOfGame("Friendly")).toEqual(["2", "1"]);
  expect(await cardsetsOfGame("Ranked")).toEqual(["1"]);
});

test("a guest moves to another device by a link, hears why Discord failed, signs in, and revokes the first device", async () => {
  const [first, second] = [await open({ viewport: SMALL_PHONE }), await open({ viewport: SMALL_PHONE })];
  await visit(first, "/account");
  await looksRight(first, "sign-in");
  await first.getByLabel("Your name").fill("Casey");
  await button(first, "Continue").click();
  await button(first, "Play on another device").click();
  const address = await first.getByLabel("Open this on your other device").inputValue();
  await first.getByLabel("What it is for").fill("Score bot");
  await button(first, "Make a token").click();
  expect(await first.getByLabel("Your new token").inputValue()).toMatch(/^dugout_/);
  await looksRight(first, "account");
  const terms = { league_id: "demo", away_team_id: "owls", home_team_id: "anvils", seat: "home", resolution: "auto" };
  const { id } = await apiAs(first, "/games", { ...terms, opponent: "computer" });

  await visit(second, address);
  await button(second, "Sign in here").click();
  await second.waitForURL((url) => url.pathname === "/");
  await visit(second, "/account");
  discord.fail(/oauth2\/token/, rateLimited(170), 1);
  await signInWithDiscord(second, "4242", "Casey at the Bat");
  await says(second, /Discord is turning away sign-ins.*Try again in 3 minutes/);
  await signInWithDiscord(second, "4242", "Casey at the Bat");
  await says(second, "Signed in with Discord");
  expect((await apiAs(second, `/games/${id}`)).seat).toBe("home");

  await visit(second);
  await second
    .getByRole("region", { name: "Devices" })
    .getByRole("button", { name: /^Revoke/ })
    .click();
  await expect.poll(async () => (await apiAs(second, "/auth/credentials")).sign_ins).toHaveLength(1);
  await visit(first);
  await says(first, "Play as a guest");
});

test("the API reference is drawn from the server's own document, and loads nothing from elsewhere", async () => {
  const page = await open({ viewport: SMALL_PHONE });
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await visit(page, "/reference");
  await page.getByLabel("Find a route").fill("post admin leagues create");
  await page.getByText("Create an empty league").click();
  await page
    .locator("summary", { hasText: /^rules/ })
    .first()
    .click();
  await says(page, "extra_inning_runner");
  await looksRight(page, "reference");
  expect([...origins]).toEqual([new URL(page.url()).origin]);
});
