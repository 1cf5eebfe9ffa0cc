import { scoreGame } from "@dugout/shared/scoring/scorebook";
import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { playStatements } from "../db/play-copy.ts";
import { adminCommand, rebuildRows } from "../room/rooms.ts";
import { ringAlarm } from "../room/table.support.ts";
import { ADMIN, call, ok } from "./call.support.ts";
import { enterSample, storeSampleLeague } from "./scoring.support.ts";

let table;
let file;

/** Another playing of the sample game, by way of its log. */
async function playAgain(league_id, { visibility = "public", ...changes } = {}) {
  const setup = { ...file.setup, id: crypto.randomUUID(), league_id, ...changes };
  return (await ok("/admin/games/import", { token: ADMIN, body: { ...file, visibility, setup } })).id;
}

async function leagueWithGame(id, changes) {
  await storeSampleLeague(id, changes);
  return playAgain(id);
}

const statsOf = async (league, kind, player, query = "") =>
  (await ok(`/leagues/${league}/stats/${kind}?player_id=${player}${query}`)).players[0]?.stats;

beforeAll(async () => {
  await storeSampleLeague("twice", { season: 12 });
  table = await enterSample("twice");
  file = await ok(`/games/${table.id}/export`);
  await playAgain("twice");
});

describe("after two games", () => {
  test("the league has one season", async () => {
    expect((await ok("/leagues/twice/stats")).seasons).toMatchObject([
      { season: 12, competition: "exhibition", games: 2, teams: [{ code: "HER", games: 2 }, { name: "Millers" }] },
    ]);
  });

  test("the totals are added up, with their rates", async () => {
    expect(await statsOf("twice", "batting", "h1")).toMatchObject({
      g: 2,
      ab: 8,
      h: 2,
      avg: 0.25,
      obp: 0.25,
      slg: 0.75,
      ops: 1,
    });
    expect(await statsOf("twice", "pitching", "ap")).toMatchObject({ gs: 2, l: 2, outs: 30, era: 5.4, whip: 1 });
    expect(await statsOf("twice", "fielding", "h5", "&position=SS")).toMatchObject({ g: 2, outs: 54, e: 2 });
    expect((await statsOf("twice", "batting", "ab2")).avg).toBeNull();
  });

  test("a platoon split has only the plate appearances against that hand", async () => {
    expect(await statsOf("twice", "batting", "h1", "&split=vs_l")).toMatchObject({ pa: 4, "3b": 2, avg: 0.5 });
    expect(await statsOf("twice", "batting", "h1", "&split=vs_r")).toMatchObject({ pa: 4, h: 0 });
    expect(await statsOf("twice", "pitching", "hp", "&split=vs_l")).toBeUndefined();
  });

  test("a list sorts best first, filters, and comes in pages", async () => {
    const ids = async (query) => (await ok(`/leagues/twice/stats/${query}`)).players.map((line) => line.player_id);
    expect(await ids("pitching?sort=era&qualified=true&team_id=away")).toEqual(["ar1", "ap"]);
    expect(await ids("batting?sort=avg&limit=1")).toEqual(["ab1"]);
    expect(await ids("batting?sort=avg&qualified=true&order=desc")).not.toContain("ab1");
    const first = await ok("/leagues/twice/stats/pitching?sort=name&limit=3");
    expect([
      ...first.players.map((line) => line.player_id),
      ...(await ids(`pitching?sort=name&cursor=${first.next}`)),
    ]).toEqual(["hp", "ar1", "ap", "hr1", "hr2"]);
  });

  test("the leaders leave out those who have none", async () => {
    const { leaders } = await ok("/leagues/twice/stats/leaders");
    expect(leaders.find(({ stat }) => stat === "hr").players).toEqual([
      { player_id: "h4", name: "Rex Quill", teams: ["MLR"], value: 2 },
    ]);
    expect(leaders.find(({ stat }) => stat === "era").players.map(({ value }) => value)).toEqual([0, 0, 0, 1.5, 5.4]);
  });

  test("a player has his seasons, his splits and a game log", async () => {
    const career = await ok("/leagues/twice/stats/players/h1");
    expect(career).toMatchObject({ name: "Ed Nash", pitching: [], fielding: [{ position: "C" }] });
    expect(career.batting.map(({ split, stats }) => [split, stats.pa])).toEqual([
      [undefined, 8],
      ["vs_l", 4],
      ["vs_r", 4],
    ]);
    const first = await ok("/leagues/twice/stats/players/h1/games?limit=1");
    const second = await ok(`/leagues/twice/stats/players/h1/games?limit=1&cursor=${first.next}`);
    expect(first.games).toMatchObject([{ opponent_code: "HER", won: true, runs_for: 3, batting: { rbi: 2 } }]);
    expect([second.games[0].game_id, second.next]).toEqual([table.id, null]);
  });

  test.each([
    ["twice/stats/batting?sort=era", 400, "sort"],
    ['twice/stats/batting?sort=h";drop', 400, "sort"],
    ["twice/stats/fielding?split=vs_l", 400, "split"],
    ["twice/stats/batting?position=SS", 400, "position"],
    ["twice/stats/running", 400, "kind"],
    ["nowhere/stats/leaders", 404, undefined],
  ])("%s is refused", async (path, status, field) => {
    const reply = await call(`/leagues/${path}`);
    expect([reply.status, reply.body.error.field]).toEqual([status, field]);
  });
});

describe("the totals follow", () => {
  test("a manager's correction", async () => {
    await table.must(table.home, {
      type: "correct_scoring",
      judgement: "earned_runs",
      player: "hp",
      value: 2,
      reason: "A hit",
    });
    await ringAlarm(table.id);
    expect(await statsOf("twice", "pitching", "hp")).toMatchObject({ g: 2, r: 4, er: 3 });
    expect((await ok(`/games/${table.id}/plays`)).plays.find((row) => row.error).e_run).toBe(1);
  });

  test("an admin's correction, which nobody else may make for him", async () => {
    const id = await leagueWithGame("corrected");
    const correct = (token, player) =>
      call(`/admin/games/${id}/scoring`, { token, body: { judgement: "win", player } });
    const replies = [
      await correct(table.home.who.token, "hr1"),
      await correct(ADMIN, "ap"),
      await correct(ADMIN, "hr1"),
    ];
    expect(replies.map((reply) => reply.status)).toEqual([403, 409, 200]);
    expect([
      (await statsOf("corrected", "pitching", "hp")).w,
      (await statsOf("corrected", "pitching", "hr1")).w,
    ]).toEqual([0, 1]);
  });

  test.each([
    ["voided", { type: "cancel" }],
    ["reopened", { type: "roll_back", play: 30 }],
  ])("a game that is %s", async (league, command) => {
    await adminCommand(env, await leagueWithGame(league), command);
    expect(await ok(`/leagues/${league}/stats`)).toEqual({ seasons: [] });
    expect((await ok(`/leagues/${league}/stats/batting`)).players).toEqual([]);
    expect((await ok(`/leagues/${league}/stats/players/h1/games`)).games).toEqual([]);
  });

  test("a rebuild in a later season, which counts the game once and where it was", async () => {
    const id = await leagueWithGame("rebuilt", { season: 1 });
    await storeSampleLeague("rebuilt", { season: 2 });
    await rebuildRows(env, id);
    await playAgain("rebuilt");
    expect((await ok("/leagues/rebuilt/stats")).seasons).toMatchObject([
      { season: 2, games: 1 },
      { season: 1, games: 1 },
    ]);
    expect(await statsOf("rebuilt", "batting", "h1", "&season=1")).toMatchObject({ g: 1, pa: 4 });
  });
});

test("practice games and private exhibitions do not count", async () => {
  await storeSampleLeague("quiet");
  await playAgain("quiet", { game_mode: "practice" });
  await playAgain("quiet", { visibility: "private" });
  expect(await ok("/leagues/quiet/stats")).toEqual({ seasons: [] });
});

test("a scheduled game counts in its own season and competition, ahead of exhibitions", async () => {
  const [id] = [await leagueWithGame("fixtures", { season: 3 }), await playAgain("fixtures")];
  await adminCommand(env, id, { type: "roll_back", play: table.game.plays });
  await env.DB.batch([
    env.DB.prepare(
      "insert into schedule (league_id, id, season, week, away_team_id, home_team_id) values ('fixtures', 'w1', 3, 1, 'away', 'home')",
    ),
    env.DB.prepare("update games set scheduled_game_id = 'w1', visibility = 'private' where id = ?").bind(id),
    ...playStatements(env.DB, {
      book: scoreGame({ ...file.setup, id }, file.events),
      fresh: file.events,
      status: "completed",
    }),
  ]);
  expect(await ok("/leagues/fixtures/stats/leaders")).toMatchObject({ season: 3, competition: "regular" });
  expect(await statsOf("fixtures", "batting", "h1", "&competition=exhibition")).toMatchObject({ g: 1 });
});
