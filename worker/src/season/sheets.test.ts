import { bytesOf, csvOf, gridOf, hitter, leagueSheets, workbookOf } from "@dugout/shared/sheets/sheets.support";
import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { guest } from "../api/call.support.ts";
import { commissioner } from "../people/people.support.ts";
import { syncedLeague } from "../sync/connected.support.ts";
import { emptyLeague, failure, gameOf, leagueAt } from "./season.support.ts";

const { hitters, pitchers } = leagueSheets();
const FILE = { headers: { "content-type": "text/csv" } };
const upload = (league, path, records, more = {}) => league.ok(path, csvOf(records), { ...FILE, ...more });
const playerOf = async (league, id) => (await league.ok(`/players/${id}`)).player;

async function rostered(preset?) {
  const league = await emptyLeague(preset);
  for (const sheet of [hitters, pitchers]) await upload(league, "/rosters?save=true", sheet);
  return league;
}

test("a preview reports every row and saves nothing", async () => {
  const league = await rostered();
  const sheet = [hitter({ Name: "Abara,A", SPD: "fast" }), hitter({ Name: "Nobody,N" })];
  expect(await upload(league, "/ratings", sheet)).toMatchObject({
    ...{ saved: false, imported: 1, skipped: 0, failed: 1 },
    problems: [
      { row: 2, column: "SPD" },
      { row: 3, message: "Nobody in the league is called Nobody,N." },
    ],
  });
  expect(await playerOf(league, "abara-a")).not.toHaveProperty("batting");
  expect((await upload(league, "/rosters", [{ Team: "COR", Name: "Ada Ruiz" }])).saved).toBe(false);
  expect((await league.ok("")).teams.map(({ code }) => code)).toEqual(["ASH", "BAY"]);
});

test("a league with no service goes from two sheets to a finished game on their cards", async () => {
  const league = await rostered("sba");
  await league.schedule({ weeks: 1 });
  const [fixture] = await league.fixtures();
  expect((await league.call(`/schedule/${fixture.id}/computer`, {})).body.error.message).toContain("import ratings");

  await league.ok("/ratings?save=true", workbookOf({ Bats: gridOf(hitters) }), FILE);
  expect(await upload(league, "/ratings?save=true", pitchers)).toMatchObject({
    saved: true,
    imported: 6,
    problems: [],
  });
  expect(await playerOf(league, "jory-b")).toMatchObject({
    positions: ["SP", "RP"],
    throws: "R",
    injury_rating: "4p50",
  });

  const { setup, status } = await gameOf((await league.playOut(fixture)).game.id);
  const catcher = setup.teams.home.players.find(({ name }) => name.endsWith("Abara"));
  expect([status, catcher.batting.estimated, catcher.batting.vs_l.chances.strikeout]).toEqual(["completed", true, 24]);

  expect(setup.run_model.runs).toHaveLength(24);

  const [, next] = await league.fixtures();
  const manual = await gameOf(
    (await league.ok(`/schedule/${next.id}/play`, { seat: "home" }, { who: await guest() })).id,
  );
  expect([manual.setup.resolution, manual.setup.teams.home.players[0].fielding.C.arm]).toEqual(["manual", -1]);
});

test("an existing card is updated or skipped", async () => {
  const league = await rostered();
  const runs = async (SPD, existing) => {
    await upload(league, `/ratings?save=true&existing=${existing}`, [hitter({ Name: "Dunn,A", SPD })]);
    return (await playerOf(league, "dunn-a")).running;
  };
  expect([await runs(12, "skip"), await runs(13, "skip"), await runs(14, "update")]).toEqual([12, 12, 14]);
});

test("a batch with an unknown player or a card that does not add up saves none of it", async () => {
  const league = await rostered();
  const put = (card) =>
    league.call(
      "/ratings",
      { kind: "hitters", cards: [{ player_id: "dunn-a", ratings: { running: 17 } }, card] },
      { method: "PUT" },
    );
  const short = { chances: { strikeout: 50 } };
  expect(failure(await put({ player_id: "nobody", ratings: {} }))).toEqual([404, "not_found"]);
  expect(failure(await put({ player_id: "goto-a", ratings: { batting: { vs_l: short, vs_r: short } } }))).toEqual([
    400,
    "invalid_card",
  ]);
  expect(await playerOf(league, "dunn-a")).not.toHaveProperty("running");
});

test("a file comes as the body or in a form, in any encoding, and a wrong one is refused by name", async () => {
  const league = await rostered();
  const text = csvOf([hitter({ Name: "Castaño,A" })], ";");
  expect(
    (
      await league.ok(
        "/ratings",
        Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
        FILE,
      )
    ).imported,
  ).toBe(1);
  const form = `--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n${text}\r\n--x--\r\n`;
  expect(
    (await league.ok("/ratings", bytesOf(form), { headers: { "content-type": "multipart/form-data; boundary=x" } }))
      .imported,
  ).toBe(1);
  expect((await league.call("/ratings?name=bats.pdf", "%PDF-1.7", FILE)).body.error).toMatchObject({
    code: "unreadable_sheet",
    message: "bats.pdf: This is a PDF. Save the sheet as CSV or xlsx.",
  });
});

test("only the league's commissioners import", async () => {
  const league = await rostered();
  const callers = [null, await guest(), await commissioner("another"), await commissioner(league.id)];
  for (const path of ["/ratings", "/rosters"]) {
    const replies = await Promise.all(callers.map((who) => league.call(path, csvOf(hitters), { ...FILE, who })));
    expect(replies.map(({ status }) => status)).toEqual([401, 403, 403, 200]);
  }
});

test("a sheet of 1,500 players stays inside D1's limit on parameters", async () => {
  const league = await emptyLeague();
  const sheet = Array.from({ length: 1500 }, (_, id) => ({
    Team: `T${id % 16}`,
    player_id: id,
    Name: `Player ${id}`,
    Bats: "L",
  }));
  expect((await upload(league, "/rosters?save=true", sheet)).imported).toBe(1500);
  const first = await league.ok("/players?limit=500");
  expect([
    first.players.length,
    (await league.ok(`/players?cursor=${first.next}`)).players[0].id > first.players[499].id,
  ]).toEqual([500, true]);
});

test("a roster sheet that fails halfway saves nothing", async () => {
  const league = await emptyLeague();
  await env.DB.exec(
    `create trigger jam before insert on roster_spots when new.league_id = '${league.id}' begin select raise(abort, 'jam'); end`,
  );
  expect((await league.call("/rosters?save=true", csvOf(hitters), FILE)).status).toBe(500);
  expect([(await league.ok("")).teams, (await league.ok("/players")).players]).toEqual([[], []]);
});

test("during a season a roster sheet's changes are transactions, and keep a player's ratings", async () => {
  const league = await rostered();
  await upload(league, "/ratings?save=true", hitters);
  expect((await league.ok("/transactions")).transactions).toEqual([]);
  await league.schedule({ weeks: 2 });
  await upload(league, "/rosters?save=true", [{ Team: "BAY", player_id: "dunn-a", Name: "Alma Dunn", Bats: "S" }]);
  expect(await league.ok("/players/dunn-a")).toMatchObject({
    player: { name: "Alma Dunn", bats: "S", running: 15 },
    teams: [{ id: "bay" }],
  });
  expect((await league.ok("/transactions")).transactions).toMatchObject([
    { week: 1, from: { team_id: "ash" }, to: { team_id: "bay" } },
  ]);
  await upload(league, "/rosters?save=true&unlisted=release", [{ Team: "ASH", Name: "Goto,A" }]);
  expect((await league.ok("/teams/ash")).roster.map(({ player }) => player.id)).toEqual(["goto-a"]);
});

test("a synced league takes ratings that outlast a sync, and no rosters or schedule", async () => {
  const synced = await syncedLeague();
  const league = leagueAt(synced.id);
  await upload(league, "/ratings?save=true", [hitter({ player_id: 1, hand: "S" })]);
  await synced.sync();
  expect(await playerOf(league, "1")).toMatchObject({
    bats: "S",
    running: 15,
    positions: expect.arrayContaining(["C"]),
  });
  expect(failure(await league.call("/rosters", csvOf(hitters), FILE))).toEqual([409, "kept_by_service"]);
  expect(failure(await league.call("/schedule", { weeks: 1 }, { method: "PUT" }))).toEqual([409, "kept_by_service"]);
});
