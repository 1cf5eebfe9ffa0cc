import { beforeAll, expect, test } from "vitest";
import { api, asAdmin, guest } from "../harness/api.support.ts";
import { audit } from "../harness/audit.support.ts";
import { phone, screenshot, SMALL_PHONE, visit } from "../harness/browser.support.ts";
import { ADMIN } from "../harness/server.support.ts";
import {
  act,
  asked,
  button,
  eventsOf,
  fromMenu,
  mainButton,
  padKey,
  reach,
  sheet,
  showing,
  sit,
  smallLeague,
  started,
  STRIKEOUT,
  syncOf,
} from "./table.support.ts";

let manual;

beforeAll(async () => {
  const steal = { auto: true, lead: [2, 3, 4, 5, 6], picked_off: [], high: 17, low: 13 };
  const rules = { dh: false, x_checks: "confirmed", injuries: true, pitcher_minimum: 0 };
  manual = { league_id: await smallLeague({ rules, player: (man) => ({ ...man, steal }) }), resolution: "manual" };
});

const small = { viewport: SMALL_PHONE };
const oddsOn = ({ safe_up_to, safe }) => `safe on 1-${safe_up_to}, ${Math.round(safe * 100)}%`;

async function enter({ id, away }, outcome, hit_location?) {
  await act(id, away, { type: "roll_dice" });
  await act(id, away, { type: "submit_manual_outcome", outcome, hit_location });
}

test("a steal shows its odds before, and its dice and arithmetic after", async () => {
  const table = await started(manual);
  await reach(table, 1);
  const away = await sit(table.id, table.away, small);
  const { odds } = (await syncOf(table.id, table.away)).prompt.options.find((option) => option.odds);
  const steal = away.getByRole("button", { name: /^Steal second/ });
  expect(await steal.textContent()).toContain(oddsOn(odds));
  await screenshot(away, "table-steal");
  expect(await audit(away)).toEqual([]);

  await steal.tap();
  await away.locator("[data-play='2']").tap();
  const [, play] = await eventsOf(table.id, "play");
  expect(play.action).toEqual({ type: "steal", bases: [2] });
  const check = play.trail.findLast(({ step }) => step === "check");
  await sheet(away).getByText(`d20 ${check.d20} against`).last().waitFor();
  await screenshot(away, "table-why");
});

test("a play at the plate asks each manager in turn, with the safe range and the percentage", async () => {
  const table = await started(manual);
  await reach(table, 2);
  const [away, home] = await Promise.all([sit(table.id, table.away, small), sit(table.id, table.home)]);
  await button(away, "Swing away").tap();
  await padKey(away, "Single").tap();
  await asked(home, "hit_location");
  await home.getByRole("button", { name: /^(CF|Center|Centre)/ }).tap();

  await asked(away, "send_lead_runner");
  const { odds } = (await syncOf(table.id, table.away)).prompt.options[0];
  await screenshot(away, "table-send");
  await button(away, `Send him home ${oddsOn(odds)}`).tap();
  await home.getByRole("button", { name: new RegExp(`^Throw home for .* ${oddsOn(odds)}$`) }).tap();
  await asked(away, "send_trail_runner");
  await button(away, "Hold him").tap();

  await home.locator("[data-play='2']").waitFor();
  const [, { moves, trail }] = await eventsOf(table.id, "play");
  const last = trail.findLast(({ step }) => step === "check");
  const safe = last.d20 <= last.target;
  expect(moves[0]).toMatchObject({ from: 2, to: 4, out: !safe });
  await showing(home, `Top 1st, ${safe ? 0 : 1} out, runner on first`);
  expect(await home.locator("[data-score=away]").textContent()).toBe(safe ? "1" : "0");
});

test("the defence overrides an X-check, which everyone sees and admins can list", async () => {
  const table = await started(manual);
  const [home, stands] = await Promise.all([sit(table.id, table.home, small), sit(table.id)]);
  await enter(table, "x_check", "SS");
  await home.getByText(/^Range chart/).waitFor();
  const { charted } = (await syncOf(table.id)).game.pending.question;
  await button(home, `Accept ${charted}`).waitFor();

  const error = charted === "SI2_E1" ? "E2" : "E1";
  await button(home, "Override…").tap();
  await button(home, "SI2").tap();
  await button(home, error).tap();
  await screenshot(home, "table-x-check");
  expect(await audit(home)).toEqual([]);
  await button(home, `Override with SI2_${error}`).tap();

  await stands.locator("[data-play='1']").tap();
  await sheet(stands).getByText(`overrode the chart's ${charted} with SI2_${error}`).waitFor();
  const listed = async () => (await api(`/admin/overrides?league_id=${manual.league_id}`, { token: ADMIN })).overrides;
  await expect.poll(listed).toContainEqual(expect.objectContaining({ game_id: table.id, replaced: charted }));
  const office = await phone(await asAdmin(await guest()), small);
  await visit(office, `/admin/overrides?league=${manual.league_id}`);
  const row = office.getByRole("link", { name: `SI2_${error} for the chart's ${charted}, at SS` });
  expect(await row.getAttribute("href")).toBe(`/games/${table.id}/replay?play=1`);
  await screenshot(office, "admin-overrides");
  expect(await audit(office)).toEqual([]);
});

test("an assisted X-check shows the defence the dice and the chart's rows, and plays what it picks", async () => {
  const table = await started({
    league_id: await smallLeague({ rules: { x_checks: "assisted" } }),
    resolution: "manual",
  });
  const home = await sit(table.id, table.home, small);
  await enter(table, "x_check", "SS");
  const chart = home.getByRole("table", { name: "The range chart" });
  await chart.waitFor();
  const { charted, range_row } = (await syncOf(table.id)).game.pending.question;
  expect(await chart.getByRole("cell").allTextContents()).toEqual(range_row);
  await home.getByText(/^Error chart/).waitFor();
  await button(home, `Accept ${charted}`).waitFor();

  const code = charted === "SI1" ? "SI2" : "SI1";
  await button(home, code).tap();
  await button(home, "No error").tap();
  await screenshot(home, "table-x-check-assisted");
  expect(await audit(home)).toEqual([]);
  const { y, height } = await mainButton(home).boundingBox();
  expect(y + height).toBeLessThanOrEqual(SMALL_PHONE.height);
  await button(home, `Override with ${code}`).tap();
  await showing(home, "Top 1st, 0 out, runner on first");
  expect(await eventsOf(table.id, "play")).toMatchObject([
    { result: "single", override: { replaced: charted, chosen: code } },
  ]);
});

test("a double switch, a position switch, a pinch runner and a pinch hitter", async () => {
  const table = await started(manual);
  await reach(table, 1);
  const [home, away] = await Promise.all([sit(table.id, table.home, small), sit(table.id, table.away)]);
  const clubOf = async (side) => (await syncOf(table.id)).game.clubs[side];
  const before = await clubOf("home");
  const pitcherSlot = before.slots.findIndex(({ position }) => position === "P");
  const first = (page, list) => sheet(page).getByRole("group", { name: list }).getByRole("button").first();
  async function change(page, tab, steps, confirm) {
    await button(page, "Bench").tap();
    await sheet(page).getByRole("tab", { name: tab }).tap();
    await steps();
    await sheet(page).getByRole("button", { name: confirm }).tap();
    await sheet(page).waitFor({ state: "detached" });
  }

  await change(
    home,
    "Double switch",
    async () => {
      await home.getByLabel("Who comes out").selectOption({ index: 1 });
      await first(home, "Bench").tap();
      await first(home, "Bullpen").tap();
      expect(await first(home, "Bullpen").textContent()).toMatch(/\.\d{3}\s*vs [LR]/);
      await screenshot(home, "table-double-switch");
      expect(await audit(home)).toEqual([]);
    },
    "Make the double switch",
  );
  const after = await clubOf("home");
  expect(after.slots[0]).toEqual({ player: after.outing.player, position: "P" });
  expect(after.slots[pitcherSlot].position).toBe(before.slots[0].position);
  expect(after.used.length).toBe(before.used.length + 2);
  await away
    .getByRole("log", { name: "Commentary" })
    .getByText(/relieves/)
    .waitFor();

  await change(
    home,
    "Positions",
    () => sheet(home).getByRole("combobox").nth(1).selectOption(after.slots[2].position),
    "Make 2 changes",
  );
  expect((await clubOf("home")).slots[2]).toEqual({ ...after.slots[2], position: after.slots[1].position });

  await change(away, "Pinch run", () => first(away, "Bench").tap(), /^Bring in/);
  await change(
    away,
    "Pinch hit",
    () =>
      first(away, "Bench")
        .tap()
        .then(() => screenshot(away, "table-pinch-hit")),
    /^Bring in/,
  );
  expect((await clubOf("away")).slots.slice(0, 2).map(({ position }) => position)).toEqual(["PR", "PH"]);

  await button(home, "Set the field…").or(button(home, "More choices")).tap();
  if (await home.getByRole("dialog", { name: "All choices" }).count())
    await button(sheet(home), "Set the field…").tap();
  await home.getByLabel("Infield in").check();
  await home.getByLabel(" at first").check();
  await home.getByLabel("Deep").check();
  await screenshot(home, "table-defense");
  await button(home, "Set and pitch").tap();
  await asked(away, "offense");
  expect((await clubOf("home")).defense).toMatchObject({
    infield_depth: "infield_in",
    outfield_depth: "back",
    hold_runners: [1],
  });
});

test("a takeback to an earlier play needs consent, and a correction keeps its dice", async () => {
  const table = await started(manual);
  await enter(table, "homerun");
  await enter(table, "strikeout");
  await enter(table, "popout");
  const [home, away] = await Promise.all([sit(table.id, table.home), sit(table.id, table.away)]);
  const { rolls } = (await eventsOf(table.id, "play")).at(-1);

  await button(away, "Dispute").tap();
  await button(away, "Correct the last entry, same dice").tap();
  await button(home, "Agree").tap();
  await asked(away, "outcome");
  expect((await syncOf(table.id)).game.pending.rolls).toEqual(rolls);
  await padKey(away, "Lineout").tap();

  async function askToGoBack() {
    await button(home, "Dispute").tap();
    await home.getByLabel("Tell Avery why").fill("<i>wrong batter</i>");
    await home.getByLabel("back to just before").selectOption("1");
    await button(home, "Ask to take it back, fresh dice").tap();
    await away.getByText("go back to play 1, with fresh dice: <i>wrong batter</i>").waitFor();
  }
  await home.locator("[data-play='3']").waitFor();
  await askToGoBack();
  await button(away, "Decline").tap();
  await home.locator(".note", { hasText: "The request was declined." }).waitFor();
  await showing(home, "Top 1st, 2 out, bases empty");

  await askToGoBack();
  await button(away, "Agree").tap();
  for (const page of [home, away]) {
    await showing(page, "Top 1st, 0 out, bases empty");
    expect(await page.locator("[data-score=away]").textContent()).toBe("0");
    expect(await page.locator("[data-play]").count()).toBe(0);
  }
});

test("the builder refuses an impossible play in words, records a legal one, and an injury can be called", async () => {
  const table = await started(manual);
  await reach(table, 1);
  const away = await sit(table.id, table.away, small);
  await fromMenu(away, "Record a play");
  const runner = away.getByRole("group", { name: "The man on first" });
  await runner.getByLabel("First", { exact: true }).check();
  await away.getByText("Two men would stand on first").waitFor();
  expect(await button(away, "Record the play").isDisabled()).toBe(true);
  await runner.getByLabel("Third").check();
  await runner.getByLabel("Out", { exact: true }).check();
  await screenshot(away, "table-builder");
  expect(await audit(away)).toEqual([]);
  await button(away, "Record the play").tap();
  await showing(away, "Top 1st, 1 out, runner on first");

  await fromMenu(away, "Call an injury");
  await away.getByLabel("His injury rating").fill("sore");
  await button(away, "Roll for the injury").tap();
  await sheet(away).getByRole("alert").getByText("4p50").waitFor();
  await away.getByLabel("His injury rating").fill("0p72");
  await button(away, "Roll for the injury").tap();
  await away.locator(".note", { hasText: "shaken up" }).waitFor();
});

test("a league of card pictures shows them, and is asked for each rating and X-check", async () => {
  const picture = (kind, id) => `https://cards.test/${kind}/${encodeURIComponent(id)}.svg`;
  const league_id = await smallLeague({
    rules: { resolutions: ["manual"] },
    credit: "Cards by <b>the league</b>",
    player: ({ id, name, positions }) => ({
      id,
      name,
      positions,
      image: picture("card", id),
      headshot: picture("face", id),
      vanity_card: picture("missing", id),
    }),
  });
  const table = await started({ league_id, resolution: "manual" });
  const body = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 600"><rect width="1200" height="600" fill="#dde"/></svg>`;
  const prepare = (page) =>
    page.route("https://cards.test/**", (route) =>
      route.fulfill(
        route.request().url().includes("missing") ? { status: 404 } : { contentType: "image/svg+xml", body },
      ),
    );
  const away = await sit(table.id, table.away, { prepare });

  // The batter, the pitcher and the catcher have portraits. With no vanity card to be had, the headshot shows.
  await expect.poll(() => away.locator(".park img[src*=face]").count()).toBe(3);

  await button(away, "Swing away").tap();
  const called = away.getByRole("group", { name: "Your move" }).locator(".called img");
  await called.tap();
  await expect.poll(async () => (await called.boundingBox()).width).toBeGreaterThan(700);
  await screenshot(away, "table-pictures");
  await padKey(away, "X-check").tap();
  await away.getByRole("button", { name: /^(C|Catcher)$/ }).tap();
  await button(away, "SPD").tap();
  await button(away, "Enter SPD").tap();
  await asked(away, "rating");
  await screenshot(away, "table-rating");
  await button(away, "20").tap();
  await showing(away, "Top 1st, 0 out, runner on first");

  await fromMenu(away, "Ratings entered");
  await away.getByLabel(": running").fill("12");
  await button(away, "Save").tap();
  await sheet(away).waitFor({ state: "detached" });
  expect(Object.values((await syncOf(table.id)).game.entered)).toEqual([{ running: 12 }]);

  await button(away, "Menu").tap();
  await sheet(away).getByText("Cards by <b>the league</b>").waitFor();
});

test("a manager calls time, pauses with a reason, resumes and resigns, and can cancel only before the first pitch", async () => {
  const table = await started(manual);
  const [home, away] = await Promise.all([sit(table.id, table.home), sit(table.id, table.away)]);
  await button(home, "Call time").tap();
  await away.getByText("Waiting for Hollis").waitFor();
  await asked(home, "defense");
  await mainButton(home).tap();

  await fromMenu(home, "Pause");
  await home.getByLabel("Reason").fill("Supper");
  await button(home, "Pause the game").tap();
  await away.getByText("Paused: Supper", { exact: true }).waitFor();
  await button(away, "Resume").tap();
  await asked(away, "offense");

  await button(home, "Menu").tap();
  await button(home, "Cancel").waitFor();
  await act(table.id, table.away, STRIKEOUT);
  await button(home, "Cancel").waitFor({ state: "detached" });
  await screenshot(home, "table-menu");
  expect(await audit(home)).toEqual([]);
  await button(home, "Resign").tap();
  await button(home, "Resign the game").tap();
  await away.getByRole("heading", { name: "win by resignation" }).waitFor();
});
