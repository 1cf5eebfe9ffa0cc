import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { bytesOf, csvOf, gridOf, hitter, leagueSheets, workbookOf } from "../shared/src/sheets/sheets.support.ts";
import { api, asAdmin, guest, newGame, playOn, url } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { phone, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";
import { ADMIN } from "./harness/server.support.ts";

const { hitters, pitchers } = leagueSheets();
const admin = (path, body, method?) => api(path, { token: ADMIN, body, method });
const button = (page, name) => page.getByRole("button", { name });
const tab = (page, name) => page.getByRole("navigation", { name: "League" }).getByRole("link", { name }).click();
const choose = (page, name, bytes) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });

async function check(page, name) {
  await screenshot(page, name);
  expect(await audit(page)).toEqual([]);
}

async function copyOfDemo(id, name) {
  await admin(`/admin/leagues/${id}/file`, { ...(await admin("/admin/leagues/demo/file")), name }, "PUT");
  return `/leagues/${id}`;
}

async function managerOf(league, team, name) {
  const manager = await guest(name);
  await admin(`/admin${league}/teams/${team}/managers`, { people: [{ user_id: manager.user.id }] }, "PUT");
  return manager;
}

test("a commissioner loads rosters and ratings from sheets, and sees a preview before anything is saved", async () => {
  await admin("/admin/leagues", { id: "mills", name: "Mill <b>League</b>" });
  const page = await phone(await asAdmin(await guest("Ken")), { viewport: SMALL_PHONE });
  await visit(page, "/leagues/mills");
  await page.getByRole("heading", { name: "Mill <b>League</b>" }).waitFor();
  await page.getByRole("link", { name: "Load them from a sheet" }).click();
  await choose(
    page,
    "clubs.csv",
    bytesOf(
      csvOf(
        [...hitters, ...pitchers].map(({ TM, Name }) => ({ TM, Name })),
        ";",
      ),
    ),
  );
  await button(page, "Save 2 teams and 24 players").click();
  await page.getByRole("link", { name: "import their ratings" }).click();
  await page.getByRole("heading", { name: "Import ratings" }).waitFor();

  await choose(page, "notes.csv", bytesOf("apples,pears"));
  await page.getByRole("alert").getByText("notes.csv: No header row was found").waitFor();
  const rows = [hitter({ Name: "Abara,X" }), { ...hitters[1], SPD: "fast" }, ...hitters.slice(2)];
  await choose(page, "hitters.xlsx", workbookOf({ Hitters: gridOf(rows) }));
  await page.getByText('SPD: "fast" is not a whole number from 1 to 20.').waitFor();
  await button(page, "Save 17 hitters").waitFor();
  await check(page, "ratings-preview");
  expect((await api("/leagues/mills/players/bellamy-a")).player.batting).toBeUndefined();

  await page.getByLabel("Who is row 2?").selectOption("abara-a");
  await button(page, "Save 18 hitters").click();
  await page.getByText("Saved the ratings of 18 players").waitFor();
  await visit(page, "/leagues/mills/players/abara-a");
  await page.getByText("Estimated", { exact: true }).waitFor();
  await page.getByRole("table", { name: "A. Abara's batting card against left-handers" }).waitFor();
  await check(page, "player");

  const folder = mkdtempSync(join(tmpdir(), "dugout-sheets-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "arms.csv"), csvOf(pitchers));
  const command = [
    join(import.meta.dirname, "../cli/src/main.ts"),
    "ratings",
    "arms.csv",
    "--league",
    "mills",
    "--url",
    url,
    "--save",
  ];
  const { stdout } = spawnSync(process.execPath, command, {
    cwd: folder,
    env: { ADMIN_TOKEN: ADMIN },
    encoding: "utf8",
  });
  expect(stdout).toBe("6 imported, 0 skipped, 0 failed.\n");
  expect((await api("/leagues/mills/players/jory-b")).player.pitching.estimated).toBe(true);
});

test("a manager finds his player by typing, rolls, records the injury and clears it", async () => {
  const league = await copyOfDemo("bruises", "Bruise League");
  const [{ player }] = (await api(`${league}/teams/owls`)).roster;
  const page = await phone(await managerOf(league, "owls", "Connie"), { viewport: SMALL_PHONE, colorScheme: "dark" });
  await visit(page, `${league}/injuries`);
  await button(page, "Roll or record").click();
  await page.getByLabel("Find a player").fill(player.name.slice(-5));
  await button(page, player.name).click();

  await page.getByLabel("Injury rating").fill("50");
  await page.getByRole("button", { name: "Roll", exact: true }).click();
  await page.getByRole("alert").getByText("such as 4p50").waitFor();
  await page.getByLabel("Injury rating").fill("0p72");
  await page.getByRole("button", { name: "Roll", exact: true }).click();
  await page.getByText("He is fine").waitFor();
  await page.getByLabel("Games missed").fill("3");
  await page.getByLabel("Hurt in week").fill("5");
  await page.getByRole("radio", { name: "3" }).check();
  await check(page, "injury-sheet");
  await button(page, "Record it: back in w06g3").click();
  await page.getByText(`${player.name} is out until w06g3.`).waitFor();

  await visit(page, `${league}/teams/owls`);
  await page.getByText("Out until w06g3").waitFor();
  await check(page, "team");
  await button(page, `Clear ${player.name}`).click();
  await page.getByText("Out until w06g3").waitFor({ state: "detached" });
  await page.getByRole("link", { name: player.name }).click();
  await page.getByText("Cleared", { exact: true }).waitFor();
});

test("a generated schedule is played by the computer and by managers, and reaches the standings", async () => {
  const league = await copyOfDemo("pennant", "Pennant League");
  const office = await phone(await asAdmin(await guest("Ken")), { viewport: SMALL_PHONE });
  await visit(office, `${league}/office`);
  await office.getByLabel("Weeks").fill("7");
  await button(office, "Generate the schedule").click();
  await button(office, "Rule on Game 1").first().click();
  await button(office, "Have the computer play it").click();
  await office.getByRole("dialog").waitFor({ state: "detached" });
  await check(office, "schedule");
  const played = async () => (await api(`${league}/schedule?played=true`)).fixtures[0];
  const { away_score, home_score, game } = await vi.waitUntil(played, { timeout: 60_000 });
  const winner = away_score > home_score ? game.away : game.home;

  await tab(office, "Standings");
  const line = office.getByRole("row", { name: winner.name }).getByRole("cell");
  await expect
    .poll(async () => (await line.allTextContents()).slice(0, 5))
    .toEqual(["1", "0", "–", "1.000", `${winner.score}`]);
  await check(office, "standings");

  const [abe, hal] = [
    await managerOf(league, game.away.team_id, "Abe"),
    await managerOf(league, game.home.team_id, "Hal"),
  ];
  const page = await phone(hal);
  await visit(page, league);
  await check(page, "league-home");
  await button(page, "Play Game 2").click();
  await page.getByText(`Abe is seated for ${game.away.name}`).waitFor();
  await button(page, "Start the game").click();
  await page.waitForURL("**/games/*");
  expect((await api(new URL(page.url()).pathname, { token: abe.token })).seat).toBe("away");
});

test("the scoreboard shows a stranger a live game, and then its final score", async () => {
  const league = await copyOfDemo("scores", "Score League");
  await admin(`/admin${league}`, { rules: { innings: 1 } }, "PATCH");
  const home = await guest("Hal");
  const { id } = await newGame({ home, league_id: "scores" });
  await playOn(id, [home], ({ status }) => status === "active");
  const listed = (status) =>
    vi.waitUntil(async () => (await api(`/games/${id}/summary`)).status === status, { timeout: 60_000 });
  await listed("active");

  const page = await phone();
  await visit(page, "/leagues");
  await page.getByRole("link", { name: "Score League" }).click();
  await tab(page, "Scores");
  const tile = (section) => page.getByRole("region", { name: section }).locator(`a[href="/games/${id}"]`);
  await tile("Live").waitFor();
  await check(page, "scores");

  const { score } = await playOn(id, [home]);
  await listed("completed");
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await tile("Final").waitFor();
  expect(await tile("Final").locator(".score").allTextContents()).toEqual([`${score.away}`, `${score.home}`]);
});
