import { globSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { api, asAdmin, guest, newGame, playOn } from "./harness/api.support.ts";
import { audit, axeProblems } from "./harness/audit.support.ts";
import { DESKTOP, phone, PHONE, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";
import { ADMIN } from "./harness/server.support.ts";

const routes = globSync("**/+page*.svelte", { cwd: join(import.meta.dirname, "../web/src/routes") })
  .map((file) => `/${dirname(file).replaceAll("\\", "/")}`.replace(/\/\.$|\/\([^)]*\)/g, "") || "/")
  .sort();

/** As wide as a name may be, to find whatever it would push off the screen. */
const LONG_NAME = "Wm. Montgomery Worthington-Hammersmith 3";
let admin;
let samples: Record<string, string>;

beforeAll(async () => {
  admin = await guest(LONG_NAME);
  const rival = await guest(LONG_NAME.replaceAll(" ", "_"));
  const [finished, live, invitation] = [
    await newGame({ home: admin }),
    await newGame({ home: admin }),
    await newGame({ home: rival, opponent: "human" }),
  ];
  await playOn(finished.id, [admin]);
  await playOn(live.id, [admin], (game) => game.inning >= 2);
  const offer = { league_id: "demo", team_id: "owls", seat: "home", title: "W".repeat(80) };
  const challenge = await api("/challenges", { token: rival.token, body: offer });
  const { players } = await api("/admin/leagues/demo/file", { token: ADMIN });
  await vi.waitUntil(async () => (await api(`/games/${finished.id}/summary`)).status === "completed", 60_000);
  admin = await asAdmin(admin);

  samples = {
    "/games/[id]/join": `/games/${invitation.id}/join?code=${invitation.invite_code}`,
    "/games/[id]/": `/games/${finished.id}/`,
    "/games/[id]": `/games/${live.id}`,
    "/challenges/[id]": `/challenges/${challenge.id}`,
    "/leagues/[id]": "/leagues/demo",
    "[team]": "anvils",
    "[player]": players[0].id,
  };
});

async function sweep(path, who, status = 200) {
  const page = await phone(who, { viewport: SMALL_PHONE });
  expect((await visit(page, path)).status()).toBe(status);
  await page
    .getByRole("status")
    .filter({ hasText: /^\s*Loading/ })
    .first()
    .waitFor({ state: "hidden" });
  await page.evaluate(() => document.fonts.ready);
  const inLight = await audit(page);
  await page.emulateMedia({ colorScheme: "dark" });
  // The themes differ only in colour.
  const inDark = await axeProblems(page, ["color-contrast", "link-in-text-block"]);
  expect([...inLight, ...inDark.map((problem) => `dark ${problem}`)]).toEqual([]);
  return page;
}

async function pictures(page, name) {
  if (!process.env.SCREENSHOTS) return;
  for (const [viewport, colorScheme] of [
    [SMALL_PHONE, "light"],
    [PHONE, "dark"],
    [DESKTOP, "light"],
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await screenshot(page, `page${name.replace(/\W+/g, "-")}-${viewport.width}`, { fullPage: true });
  }
}

test("the audit notices a nameless button, faint text, a small target and a page that is too wide", async () => {
  const page = await phone(undefined, { viewport: SMALL_PHONE });
  await page.setContent(`<html lang="en"><title>Faults</title>
    <button style="width: 20px; height: 20px"></button><p style="width: 500px; color: #ccc">Faint</p>`);
  const found = (await audit(page)).map((problem) => problem.split(":")[0]);
  expect(found).toEqual(["button-name", "color-contrast", "target of 20x20", "the page scrolls 148 px sideways"]);
});

test.each(routes)("%s is accessible at 360 px, in light and dark", async (route) => {
  const path = Object.entries(samples).reduce((filled, [pattern, sample]) => filled.replace(pattern, sample), route);
  expect(path, "a route parameter has no sample").not.toContain("[");
  await pictures(await sweep(path, admin), route);
});

test.each(["/", "/games/new?with=challenge", "/account", "/admin"])("%s is accessible to a stranger", async (path) => {
  await pictures(await sweep(path), `${path}-stranger`);
});

test("a wrong address gives an accessible page that leads home", async () => {
  const page = await sweep("/bleachers", undefined, 404);
  await pictures(page, "/not-found");
  await page.getByRole("link", { name: "Back to the lobby" }).tap();
  await page.waitForURL("/");
});
