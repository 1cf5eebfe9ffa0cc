import { join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect, inject } from "vitest";
import { freshAddress, url } from "./api.support.ts";

export const SMALL_PHONE = { width: 360, height: 640 };
export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

const browser = await chromium.connect(inject("browser"));
const faults = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(faults.splice(0), "uncaught errors and blocked content in the page").toEqual([]);
});
afterAll(() => browser.close());

/**
 * A page on a phone of its own, signed in as `who` (from `guest`) or as nobody. It is closed after the test, which fails
 * if the page threw or broke the content security policy. `options` are Playwright's for a context.
 */
export async function phone(who?, options = {}) {
  const context = await browser.newContext({
    baseURL: url,
    viewport: PHONE,
    hasTouch: true,
    reducedMotion: "reduce",
    serviceWorkers: "block",
    extraHTTPHeaders: freshAddress(),
    ...options,
  });
  context.setDefaultTimeout(60_000);
  context.on("weberror", (thrown) => faults.push(thrown.error().message));
  context.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
  if (who) await context.addCookies(who.cookies);
  return context.newPage();
}

/** Goes to a path and waits until the page answers to taps. Use it for a reload too. */
export async function visit(page, path = page.url()) {
  const reply = await page.goto(path);
  await page.locator("html[data-ready]").waitFor({ state: "attached" });
  return reply;
}

/** Saves a picture into the folder named by SCREENSHOTS. Without that variable it costs nothing. */
export async function screenshot(page, name, options = {}) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), ...options });
}
