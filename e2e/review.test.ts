import { beforeAll, expect, test } from "vitest";
import { api, guest, newGame, playOn } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { DESKTOP, phone, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";

let manager, id, review;

beforeAll(async () => {
  manager = await guest("<b>Casey</b> & co");
  ({ id } = await newGame({ home: manager, ai_difficulty: "expert" }));
  await playOn(id, [manager]);
  ({ review } = await api(`/games/${id}/review`));
});

test("a link to the review has its title, its story and a picture without any script", async () => {
  const page = await phone(undefined, { javaScriptEnabled: false });
  await page.goto(`/games/${id}/review`);
  const meta = (property) => page.locator(`meta[property="og:${property}"]`).getAttribute("content");
  expect(await meta("title")).toBe(review.title);
  expect(await meta("description")).toBe(review.summary);
  await page.getByRole("heading", { name: "Turning points" }).waitFor();

  const viewer = await phone(undefined, { viewport: { width: 1200, height: 630 } });
  await visit(viewer, "/guide");
  const size = await viewer.evaluate(
    async (source) => {
      const { width, height } = await createImageBitmap(await (await fetch(source)).blob());
      return [width, height];
    },
    await meta("image"),
  );
  expect(size).toEqual([1200, 630]);
});

test("a manager sees his own decisions first, and reads any play off the chart", async () => {
  const page = await phone(manager, { viewport: SMALL_PHONE });
  await visit(page, `/games/${id}/review`);
  await page.getByRole("heading", { level: 1, name: review.title }).waitFor();
  await page.getByRole("main").getByText("<b>Casey</b> & co").waitFor();
  await screenshot(page, "review-small", { fullPage: true });

  const { away, home } = review.sides;
  await page.getByRole("radio", { name: home.name, checked: true }).waitFor();
  await page.getByText(`${home.sound} of ${home.decisions}`).waitFor();
  await page.getByRole("radio", { name: away.name }).check();
  await page.getByText(`${away.sound} of ${away.decisions}`).waitFor();

  const chart = page.getByRole("slider");
  const caption = page.locator("figcaption");
  const { play } = review.turning_points[1];
  await page.locator("section", { hasText: "Turning points" }).getByRole("button").nth(1).click();
  await expect.poll(() => chart.inputValue()).toBe(`${play}`);
  await caption.getByText(review.curve[play - 1].text).waitFor();
  await chart.press("Home");
  await caption.getByText("First pitch", { exact: true }).waitFor();
  await chart.press("ArrowRight");
  await caption.getByText(review.curve[0].text).waitFor();
  await chart.press("End");
  await caption.getByText(`${review.sides[review.winner].code} 100%`).waitFor();
  expect(await audit(page)).toEqual([]);
});

test("the review reads as well in the dark, on a desktop", async () => {
  const page = await phone(undefined, { viewport: DESKTOP, colorScheme: "dark" });
  await visit(page, `/games/${id}/review`);
  expect(await page.getByLabel("Share this review").inputValue()).toBe(page.url());
  await screenshot(page, "review-desktop-dark", { fullPage: true });
  expect(await audit(page)).toEqual([]);
});

test("before the last out the page says when the review will be ready", async () => {
  const unfinished = await newGame({ home: manager });
  const page = await phone();
  await visit(page, `/games/${unfinished.id}/review`);
  await page.getByText("The review is ready as soon as the game is over.").waitFor();
  await screenshot(page, "review-unfinished");
  expect(await page.getByRole("link", { name: "Go to the game" }).getAttribute("href")).toBe(`/games/${unfinished.id}`);
});
