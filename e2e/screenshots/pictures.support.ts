import { join } from "node:path";
import { expect, test } from "vitest";
import { playOn } from "../harness/api.support.ts";
import { DESKTOP, phone, visit } from "../harness/browser.support.ts";
import { eventsOf, sit, started } from "../table/table.support.ts";

const path = (name) => join(import.meta.dirname, `../../docs/images/${name}.png`);
const MOST_GAMES = 20;

const isRally = ({ inning, half, bases, outs, score, time, pending }) =>
  inning >= 5 &&
  half === "top" &&
  bases[0] &&
  outs < 2 &&
  score.away + score.home >= 3 &&
  Math.abs(score.away - score.home) <= 2 &&
  !time &&
  !pending;

/** A close demo game, stopped just after a hit. The dice are real, so it may take a few games. */
async function rally() {
  for (let games = 0; games < MOST_GAMES; games++) {
    const table = await started({}, ["Home manager", "Away manager"]);
    const { status } = await playOn(table.id, [table.home, table.away], isRally);
    if (status === "active" && (await eventsOf(table.id, "play")).at(-1).result === "single") return table;
  }
  throw new Error(`No rally in ${MOST_GAMES} games. Run it again.`);
}

async function picture(page) {
  await page.evaluate(() => document.fonts.ready);
  return `data:image/png;base64,${(await page.screenshot()).toString("base64")}`;
}

test("the pictures of the README", async () => {
  const { id, home, away } = await rally();
  const [desktop, handheld] = await Promise.all([
    sit(id, home, { viewport: DESKTOP, hasTouch: false, deviceScaleFactor: 1.25 }),
    sit(id, away, { viewport: { width: 390, height: 800 }, colorScheme: "dark", deviceScaleFactor: 1.25 }),
  ]);
  await desktop.getByRole("tabpanel").getByRole("button").first().waitFor();
  await handheld.locator("[data-play]").waitFor();

  const page = await phone(undefined, { viewport: { width: 1700, height: 806 }, deviceScaleFactor: 1.25 });
  const frame = "height: 800px; border: 3px solid #1e2621; border-radius: 18px";
  const pictures = [await picture(handheld), await picture(desktop)].map(
    (url) => `<img src="${url}" style="${frame}">`,
  );
  await page.setContent(`<body style="display: flex; gap: 18px; margin: 0">${pictures.join("")}`);
  await page.screenshot({ path: path("game"), omitBackground: true });

  await Promise.all([desktop.close(), handheld.close()]);
  expect((await playOn(id, [home, away])).status).toBe("completed");
  await page.setViewportSize({ width: 1100, height: 860 });
  for (const [name, route] of Object.entries({ review: "review", "box-score": "box" })) {
    await visit(page, `/games/${id}/${route}`);
    await page.waitForLoadState("networkidle");
    await page.screenshot({ path: path(name) });
  }
});
