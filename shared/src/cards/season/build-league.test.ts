import { expect, test } from "vitest";
import { STANDARD_CHARTS } from "../../charts/charts.ts";
import { errorTableName } from "../../charts/fielding.ts";
import { seasonReport } from "../../simulation/report.ts";
import { playSeasons } from "../../simulation/season.ts";
import { Totals } from "../../simulation/totals.ts";
import { onBaseRate } from "../on-base.ts";
import { sideTotal } from "../side-total.ts";
import { buildLeague } from "./build-league.ts";
import { ERAS, filesOf, lahmanTables, splitsTables } from "./made-up-season.support.ts";

const build = (tables, trialGames = 0) => buildLeague(filesOf(tables), { trialGames }).league;
const player = (league, id) => league.players.find((each) => each.id === id);
const tables = lahmanTables();
const league = build(tables);

/** The season with some rows changed, each table's by player id. */
function changed(changes, from = tables) {
  const edit = (name) => from[name].map((row) => ({ ...row, ...changes[name]?.[row.playerID ?? row.id] }));
  return Object.fromEntries(Object.keys(from).map((name) => [name, edit(name)]));
}

test.each([
  ["the Lahman database", league, /Sean Lahman/],
  ["a season with splits", build(splitsTables()), /copyrighted by Retrosheet/],
])("%s gives whole cards, trusted error ratings and its credit", (_, { players, credit }, source) => {
  expect(credit).toMatch(source);
  const sides = players.flatMap(({ batting, pitching }) =>
    [batting, pitching].flatMap((card) => (card ? [card.vs_l, card.vs_r] : [])),
  );
  expect(new Set(sides.map((side) => sideTotal(side).toFixed(6)))).toEqual(new Set(["108.000000"]));
  const doubtful = players.flatMap(({ fielding }) =>
    Object.entries(fielding).filter(([position, { error }]) =>
      STANDARD_CHARTS.doubtful_error_ratings[errorTableName(position)].includes(error),
    ),
  );
  expect(doubtful).toEqual([]);
});

test("each park keeps its own DH rule and its effect on hits", () => {
  expect(league.teams.map((team) => team.dh ?? league.rules.dh)).toEqual([true, true, false, false]);
  const [hitters, pitchers] = league.teams.map((team) => team.park);
  expect([hitters.homerun.R > 10, hitters.single.L > 10, pitchers.homerun.R < 10]).toEqual([true, true, true]);
});

test("starters are the rotation, the man with the saves closes, and pitchers bat with hitting cards", () => {
  expect(league.teams[2].rotation).toEqual([0, 1, 2, 3, 4].map((index) => `CCC-p${index}`));
  expect(player(league, "CCC-p0")).toMatchObject({
    positions: ["SP"],
    starter_rating: 6,
    batting_code: expect.stringMatching(/^[1-8]W/),
  });
  expect(player(league, "CCC-p5")).toMatchObject({ positions: ["CP"], relief_rating: 1, closer_rating: 5 });
  expect(league.teams.map((team) => team.roster.filter((spot) => spot.status === "active").length)).toEqual([
    25, 25, 25, 25,
  ]);
});

test("a small sample is pulled towards the league, and a regular's line is not", () => {
  const batting = (AB, H) => {
    const line = { AB, H, "2B": 0, "3B": 0, HR: 0, BB: 0, IBB: 0, HBP: 0, SO: 0, SF: 0 };
    return onBaseRate(player(build(changed({ Batting: { "BBB-b0": line } })), "BBB-b0"));
  };
  // A card is half of each matchup, so it shows twice the difference.
  expect(batting(500, 200) - batting(500, 150)).toBeCloseTo(0.2, 1);
  expect(batting(10, 4) - batting(10, 3)).toBeLessThan(0.03);
});

test("a batter's own platoon split shows on his card, and without one he has the usual split", () => {
  const lefty = player(league, "AAA-b1");
  expect(onBaseRate(lefty, "R")).toBeGreaterThan(onBaseRate(lefty, "L"));
  const backwards = player(build(changed({ batting: { "AAA-b1": { vsl_1b: 50 } } }, splitsTables())), "AAA-b1");
  expect(onBaseRate(backwards, "L")).toBeGreaterThan(onBaseRate(backwards, "R") + 0.1);
});

test("a traded player has one card and a place on both clubs", () => {
  const stint = {
    ...tables.Batting[0],
    stint: 2,
    teamID: "CCC",
    lgID: "NL",
    G: 10,
    AB: 30,
    H: 9,
    "2B": 1,
    "3B": 0,
    HR: 1,
    BB: 0,
    IBB: 0,
    HBP: 0,
    SH: 0,
    SF: 0,
    SO: 5,
  };
  const traded = build({ ...tables, Batting: [...tables.Batting, stint] });
  const spots = traded.teams.map((team) => team.roster.find((spot) => spot.player === "AAA-b0")?.usage.pa);
  expect([traded.players.length, spots]).toEqual([league.players.length, [342, undefined, 30, undefined]]);
});

test("a two-way player has both cards, and a fielder who mopped up once has only his own", () => {
  const pitched = (playerID, changes) => ({ ...tables.Pitching[0], playerID, ...changes });
  const mopUp = pitched("AAA-b2", { G: 1, GS: 0, IPouts: 3, H: 2, HR: 0, BB: 1, SO: 0, HBP: 0, BFP: 6 });
  const both = build({ ...tables, Pitching: [...tables.Pitching, pitched("AAA-b16"), mopUp] });
  expect(player(both, "AAA-b16")).toMatchObject({ positions: ["DH", "SP"], batting: {}, pitching: {} });
  expect(player(both, "AAA-b2").pitching).toBeUndefined();
});

test("steals, errors and wildness make their ratings", () => {
  const marked = build(
    changed({
      Batting: { "AAA-b4": { SB: 50, CS: 5 }, "AAA-b5": { SB: 0, CS: 0 } },
      Fielding: { "AAA-b4": { E: 35 } },
      Pitching: { "AAA-p0": { WP: 25 } },
    }),
  );
  const [burner, plodder] = [player(marked, "AAA-b4"), player(marked, "AAA-b5")];
  expect([burner.steal.auto, burner.steal.high, plodder.steal.lead.length]).toEqual([true, 18, 1]);
  expect(burner.running).toBeGreaterThan(plodder.running + 2);
  expect(burner.fielding.SS.error).toBeGreaterThan(1.5 * player(marked, "BBB-b4").fielding.SS.error);
  expect([player(marked, "AAA-p0").wild_pitch, player(marked, "AAA-p1").wild_pitch < 10]).toEqual([20, true]);
});

test("calibrated cards replay an era of contact, errors, bunts and complete games", () => {
  const era = ERAS.early;
  const early = build(lahmanTables({ year: 1925, era, dhIn: [] }), 240);
  const totals = new Totals();
  for (const game of playSeasons(early, 1, 1)) totals.add(game);
  const { runs_per_team_game, k_rate, per_team_game } = seasonReport(early, totals, { seasons: 1, seed: 1 });
  // 200 games measure runs to about 4%, and the rarer counts to about 7%.
  const misses = [
    [runs_per_team_game, era.runs, 0.15],
    [k_rate, era.so * 1.05, 0.15],
    [per_team_game.errors, era.errors, 0.25],
    [per_team_game.sh, era.bunts, 0.25],
    [per_team_game.pitchers, 1 + era.relievers, 0.15],
  ].filter(([seen, real, share]) => Math.abs(seen / real - 1) > share);
  expect(misses).toEqual([]);
});
