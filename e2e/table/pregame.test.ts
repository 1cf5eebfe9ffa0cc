import { expect, test } from "vitest";
import { demoLeague } from "../../shared/src/league/demo.ts";
import { api, guest, newGame } from "../harness/api.support.ts";
import { audit } from "../harness/audit.support.ts";
import { screenshot, SMALL_PHONE, visit } from "../harness/browser.support.ts";
import { button, fromMenu, sit, smallLeague, syncOf } from "./table.support.ts";

const rows = (page) => page.getByRole("list", { name: "Batting order" }).getByRole("listitem");
const order = (page) => rows(page).locator(".name b").allTextContents();
const number = (page, slot) => page.getByRole("button", { name: new RegExp(`^${slot}: `) });

test("the invite link shows until the seat is taken, and the game can be cancelled", async () => {
  const [hollis, avery] = await Promise.all([guest("Hollis"), guest("Avery")]);
  const { id, invite_code } = await newGame({ home: hollis, opponent: "human" });
  const [home, stands] = await Promise.all([sit(id, hollis, { viewport: SMALL_PHONE }), sit(id)]);
  expect(await home.getByLabel("Invite link").inputValue()).toContain(`/games/${id}/join?code=${invite_code}`);
  await stands.getByText("Waiting for a second manager").waitFor();
  expect(await stands.content()).not.toContain(invite_code);
  await screenshot(home, "table-invite");
  expect(await audit(home)).toEqual([]);

  await api(`/games/${id}/join`, { token: avery.token, body: { invite_code } });
  await home.getByLabel("Invite link").waitFor({ state: "detached" });
  await fromMenu(home, "Cancel");
  await home.getByLabel("Reason").fill("Rain");
  await button(home, "Cancel the game").tap();
  await stands.getByRole("region", { name: "Result" }).getByText("Rain").waitFor();
});

test("a lineup is set by drag and by tap, saved against each hand, and proposed again in the next game", async () => {
  const hollis = await guest("Hollis");
  const first = await sit((await newGame({ home: hollis })).id, hollis);
  await rows(first).first().waitFor();
  const [a, b, c, d, e, ...rest] = await order(first);

  await number(first, 1).dragTo(number(first, 3));
  await expect.poll(() => order(first)).toEqual([b, c, a, d, e, ...rest]);
  await number(first, 4).tap();
  await number(first, 5).tap();
  expect(await order(first)).toEqual([b, c, a, e, d, ...rest]);
  await button(first, "Save against LHP").tap();
  await first.getByText("Saved as your lineup against LHP").waitFor();
  const against = { L: await order(first) };

  await rows(first).first().locator(".name").tap();
  await screenshot(first, "table-lineup");
  await first
    .getByRole("group", { name: `In place of ${b}` })
    .getByRole("button")
    .first()
    .tap();
  await button(first, "Save against RHP").tap();
  await first.getByText("Saved as your lineup against RHP").waitFor();
  against.R = await order(first);
  expect(against.R).not.toContain(b);

  const { id } = await newGame({ home: hollis });
  const next = await sit(id, hollis);
  const { teams } = (await syncOf(id)).game.setup;
  const { throws } = teams.away.players.find((player) => player.id === teams.away.starter);
  await next.getByText(`This is your lineup against ${throws}HP`).waitFor();
  expect(await order(next)).toEqual(against[throws]);

  const other = throws === "L" ? "R" : "L";
  await button(next, `Load against ${other}HP`).tap();
  await button(next, "Hand in the lineup").tap();
  await next.getByRole("img", { name: /^The field/ }).waitFor();
  const { slots } = (await syncOf(id)).game.clubs.home;
  expect(slots.map(({ player }) => teams.home.players.find((man) => man.id === player).name)).toEqual(against[other]);
});

test("the starter is picked, the DH is turned off and on, and an order saved with a DH fits a park that has none", async () => {
  const hollis = await guest("Hollis");
  const { teams } = demoLeague();
  const league_id = await smallLeague({ teams: [teams[0], { ...teams[1], dh: false }] });
  const clubs = { ours: teams[0].id, theirs: teams[1].id };
  const { id } = await newGame({ home: hollis, league_id, home_team_id: clubs.ours, away_team_id: clubs.theirs });
  const page = await sit(id, hollis, { viewport: SMALL_PHONE });
  const dh = page.getByLabel("Use a designated hitter");
  const pitchers = page.getByRole("group", { name: "Starting pitcher" });

  await page.getByRole("button", { name: /^Starting pitcher/ }).tap();
  const other = pitchers.locator("[aria-pressed=false]").first();
  expect(await other.textContent(), "starters are listed before relievers").toMatch(/starter \d/);
  const starter = await other.locator("b").textContent();
  await screenshot(page, "table-starter");
  expect(await audit(page)).toEqual([]);
  await other.tap();
  await button(page, "Back to proposed").waitFor();

  const withDh = await order(page);
  const positions = await rows(page)
    .locator("select")
    .evaluateAll((all) => all.map((select) => select.value));
  const fielders = withDh.filter((_, slot) => positions[slot] !== "DH");
  await dh.uncheck();
  expect(await order(page)).toEqual([...fielders, starter]);
  await screenshot(page, "table-no-dh");
  await dh.check();
  expect(await order(page)).toEqual(withDh);

  for (const hand of ["LHP", "RHP"]) {
    await button(page, `Save against ${hand}`).tap();
    await page.getByText(`Saved as your lineup against ${hand}`).waitFor();
  }
  await dh.uncheck();
  await button(page, "Hand in the lineup").tap();
  await page.getByRole("img", { name: /^The field/ }).waitFor();
  const {
    clubs: { home },
    setup,
  } = (await syncOf(id)).game;
  const pitcher = setup.teams.home.players.find(({ name }) => name === starter).id;
  expect([home.dh, home.outing.player, home.slots[8]]).toEqual([false, pitcher, { player: pitcher, position: "P" }]);

  const road = await newGame({
    home: hollis,
    league_id,
    seat: "away",
    away_team_id: clubs.ours,
    home_team_id: clubs.theirs,
  });
  await visit(page, `/games/${road.id}`);
  await page.getByText("This is your lineup against").waitFor();
  expect([(await order(page)).slice(0, 8), await dh.count()]).toEqual([fielders, 0]);
  await button(page, "Hand in the lineup").tap();
  await page.getByRole("img", { name: /^The field/ }).waitFor();
});
