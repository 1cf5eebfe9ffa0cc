import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { entriesOf, rulesOf } from "../shared/src/scoring/recorded-game.ts";
import { leagueOf, sampleGame } from "../shared/src/scoring/sample-game.support.ts";
import { api, asAdmin, guest, newGame } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { phone, screenshot, SMALL_PHONE, visit } from "./harness/browser.support.ts";
import { ADMIN } from "./harness/server.support.ts";
import { act, eventsOf, HOME_RUN, smallLeague, started, STRIKEOUT } from "./table/table.support.ts";

const league_id = `book-${Date.now()}`;
const MARKUP = "<b>Rex</b> Quill";
let managers;
let id;

beforeAll(async () => {
  const game = sampleGame();
  const file = leagueOf(game, rulesOf(game));
  file.players = file.players.map((player) => ({
    ...player,
    bats: "R",
    throws: "R",
    ...(player.id === "h4" && { name: MARKUP }),
  }));
  await api(`/admin/leagues/${league_id}/file`, { method: "PUT", token: ADMIN, body: file });
  managers = { away: await guest("Abe"), home: await guest("Hattie") };
  ({ id } = await newGame({
    ...managers,
    league_id,
    away_team_id: "away",
    home_team_id: "home",
    resolution: "manual",
  }));
  for (const [index, { side, command }] of entriesOf(game).entries()) {
    const { prompt } = command.type === "submit_lineup" ? await api(`/games/${id}`, managers[side]) : {};
    const body = { id: `${index}`, prompt: prompt?.id, command };
    expect(await api(`/games/${id}/commands`, { ...managers[side], body })).toMatchObject({ type: "ack" });
  }
});

const cellsOf = async (row) => (await row.getByRole("cell").allInnerTexts()).join(" ");

test("a stranger reads the box score and the play-by-play, and cannot correct them", async () => {
  const page = await phone(undefined, { viewport: SMALL_PHONE });
  await visit(page, `/games/${id}/box`);
  expect(await page.getByRole("heading", { level: 1 }).innerText()).toBe("Millers 3, Herons 2");
  expect(await cellsOf(page.getByRole("row", { name: /^MLR/ }))).toBe("0 1 0 0 0 2 0 0 X 3 4 1");
  const batting = page.getByRole("table", { name: "Millers batting" });
  expect(await cellsOf(batting.getByRole("row", { name: MARKUP }))).toBe("3 1 1 1 0 1");
  await page.getByText("a-Singled for Hoyt in the 8th.").waitFor();
  expect(await page.getByRole("button", { name: "Correct the scoring" }).count()).toBe(0);
  expect(await audit(page)).toEqual([]);
  await screenshot(page, "box-score", { fullPage: true });

  await page.getByRole("tab", { name: "Play-by-play" }).click();
  await page.getByText("Ed Nash triples to right. Uhl and Vance score.").waitFor();
  expect(await audit(page)).toEqual([]);
  await screenshot(page, "play-by-play");
});

test("a manager gives the win to another pitcher, on the record", async () => {
  const page = await phone(managers.home);
  await visit(page, `/games/${id}/box`);
  await page.getByRole("button", { name: "Correct the scoring" }).click();
  await page.getByLabel("Pitcher").selectOption({ label: "Pat Young" });
  await page.getByLabel("Reason").fill("League rule");
  expect(await audit(page)).toEqual([]);
  await screenshot(page, "correct-scoring");
  await page.getByRole("button", { name: "Put it on the record" }).click();
  await page.getByText("Millers gave the win to Pat Young: League rule.").waitFor();
  await page.getByRole("rowheader", { name: "Pat Young W" }).waitFor();
});

test("the league's statistics lead from a leader board to a list that sorts and splits", async () => {
  await expect.poll(async () => (await api(`/leagues/${league_id}/stats`)).seasons.length, { timeout: 30_000 }).toBe(1);
  const page = await phone(undefined, { viewport: SMALL_PHONE });
  const leader = () => page.getByRole("rowheader").first().innerText();
  await visit(page, `/leagues/${league_id}/stats`);
  expect(await audit(page)).toEqual([]);
  await screenshot(page, "leaders");

  await page.getByRole("link", { name: "Runs batted in" }).click();
  await expect.poll(leader).toContain("Ed Nash");
  const name = page.getByRole("rowheader").getByText("Ed Nash");
  expect(
    await name.evaluate((span) => span.scrollWidth - span.clientWidth),
    "the part of his name that is cut off",
  ).toBe(0);
  await page.getByRole("link", { name: "HR", exact: true }).click();
  await expect.poll(leader).toContain(MARKUP);
  expect(await audit(page)).toEqual([]);
  await screenshot(page, "batting-list");

  await page.getByLabel("Against").selectOption("vs_l");
  await page.getByText("Nobody matches").waitFor();
});

test("a player's page sorts his game log, and says when the picture of his card does not load", async () => {
  const league_id = await smallLeague({
    rules: { innings: 1 },
    player: (man) => ({ ...man, image: "https://cards.test/lost.png" }),
  });
  const outs = Array(6).fill(STRIKEOUT);
  let leadoff;
  for (const plays of [[HOME_RUN, ...outs], outs.toSpliced(1, 0, HOME_RUN)]) {
    const table = await started({ league_id, resolution: "manual" });
    for (const play of plays) await act(table.id, table.away, play);
    leadoff ??= (await eventsOf(table.id, "play"))[0].batter;
  }
  await expect
    .poll(async () => (await api(`/leagues/${league_id}/stats/players/${leadoff}/games`)).games)
    .toHaveLength(2);

  const page = await phone(undefined, { viewport: SMALL_PHONE });
  await page.route("https://cards.test/**", (route) => route.fulfill({ status: 404 }));
  await visit(page, `/leagues/${league_id}/players/${leadoff}`);
  await page.getByText("The picture of his card did not load.").waitFor();
  const log = page.getByRole("group", { name: "Batting log" });
  async function hitsAfterTapping(name) {
    await log.getByRole("button", { name, exact: true }).click();
    return log.locator("td:nth-of-type(3)").allInnerTexts();
  }
  expect(await hitsAfterTapping("H")).toEqual(["1", "0"]);
  await screenshot(page, "game-log");
  expect(await audit(page)).toEqual([]);
  expect(await hitsAfterTapping("H")).toEqual(["0", "1"]);
  expect(await hitsAfterTapping("SO")).toEqual(["0", "1"]);
  expect(await hitsAfterTapping("HR")).toEqual(["1", "0"]);
  expect(await hitsAfterTapping("Game"), "newest first").toEqual(["0", "1"]);
});

test("an admin saves the log, is told why a damaged one is refused, loads a sound one and corrects it", async () => {
  const page = await phone(await asAdmin(await guest("Ada")));
  await visit(page, `/games/${id}/box`);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Full log" }).click(),
  ]);
  const saved = `${await buffer(await download.createReadStream())}`;

  await visit(page, "/admin/games/import");
  const load = async (text) => {
    await page
      .getByLabel("Log file")
      .setInputFiles({ name: "game.json", mimeType: "application/json", buffer: Buffer.from(text) });
    await page.getByRole("button", { name: "Load the game" }).click();
  };
  await load(saved.slice(0, 1000));
  await page.getByText("This is not JSON, or it is cut short").waitFor();
  await load(saved.replace(id, `copy-${id}`).replace(league_id, "elsewhere"));
  await page.getByText("Herons at Millers").waitFor();
  expect(await audit(page)).toEqual([]);
  await screenshot(page, "load-a-game");

  await page.getByRole("link", { name: "Open its box score" }).click();
  await page.getByRole("button", { name: "Correct the scoring" }).click();
  await page.getByText("Earned runs").click();
  await page.getByLabel("Earned, of the 3 runs").fill("2");
  await page.getByLabel("Reason").fill("A passed ball");
  await page.getByRole("button", { name: "Put it on the record" }).click();
  await page.getByText("An admin charged Joe Judd with 2 earned runs: A passed ball.").waitFor();
});
