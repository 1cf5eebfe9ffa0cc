import { expect, test } from "vitest";
import { ERAS, filesOf, lahmanTables, together } from "../shared/src/cards/season/made-up-season.support.ts";
import { api, asAdmin, guest, newGame, url } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { phone, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";
import { runDugout } from "./harness/command.support.ts";
import { ADMIN } from "./harness/server.support.ts";

const database = together(lahmanTables({ year: 1925, era: ERAS.early, dhIn: [] }), lahmanTables({ year: 1990 }));
const uploads = (tables) =>
  filesOf(tables).map(({ name, bytes }) => ({ name, mimeType: "text/csv", buffer: Buffer.from(bytes) }));

test("an admin turns one year of the Lahman database into a league, mending a bad file on the way", async () => {
  const admin = await asAdmin(await guest());
  const page = await phone(admin, { viewport: SMALL_PHONE });
  await visit(page, "/admin/import");

  const slip = database.Batting.with(3, { ...database.Batting[3], HR: "lots" });
  await page.getByLabel("Drop the files here").setInputFiles(uploads({ ...database, Batting: slip }));
  const build = async () => {
    await page.getByRole("combobox", { name: "Season" }).selectOption("1925");
    await page.getByText("Quick", { exact: true }).click();
    await screenshot(page, "import-form", { fullPage: true });
    await page.getByRole("button", { name: "Make the cards" }).click();
  };
  await build();
  await page
    .getByRole("alert")
    .getByText(/Batting.csv, row 5: HR .* not "lots"/)
    .waitFor();
  expect(await audit(page)).toEqual([]);

  await page.getByLabel("Drop the files here").setInputFiles(uploads({ Batting: database.Batting }));
  await build();
  await page.getByRole("progressbar").waitFor();
  await screenshot(page, "import-progress", { fullPage: true });
  await page.getByRole("heading", { name: "1925 season is ready" }).waitFor({ timeout: 200_000 });
  await page.getByText("copyright Sean Lahman").waitFor();
  await screenshot(page, "import-done", { fullPage: true });
  expect(await audit(page)).toEqual([]);

  const { id } = await newGame({ home: admin, league_id: "1925-season" });
  const { game } = await api(`/games/${id}`);
  expect(game.setup).toMatchObject({ rules: { dh: false }, credit: expect.stringContaining("Lahman") });

  const invited = await newGame({ home: await guest(), league_id: "1925-season", opponent: "human" });
  for (const path of [`${id}/box`, `${id}/result`, `${id}/embed`, `${invited.id}/join?code=${invited.invite_code}`]) {
    await visit(page, `/games/${path}`);
    await page.getByText("copyright Sean Lahman").waitFor();
    await screenshot(page, `credit-${/\/(\w+)/.exec(path)[1]}`);
  }
});

test("dugout import loads a league file with the admin token, and with no other", async () => {
  const run = (ADMIN_TOKEN) => runDugout(["import", "demo", "--id", "by-command", "--url", url], { ADMIN_TOKEN }).done;
  expect(await run("not-the-token")).toMatchObject({
    code: 1,
    err: expect.stringContaining("does not accept this ADMIN_TOKEN"),
  });
  expect((await run(ADMIN)).out).toContain("8 teams and 208 players");
  expect((await api("/leagues/by-command/teams")).teams).toHaveLength(8);
});
