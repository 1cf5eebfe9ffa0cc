import { expect, test } from "vitest";
import { buildLeague } from "../cards/season/build-league.ts";
import { filesOf, lahmanTables } from "../cards/season/made-up-season.support.ts";
import { seededDraw } from "../dice/draw.ts";
import { SIDES } from "../game/baseball.ts";
import { restNeeded } from "../league/rest.ts";
import { seasonFixtures } from "./fixtures.ts";
import { playSeasons } from "./season.ts";
import { Totals } from "./totals.ts";

const { league } = buildLeague(filesOf(lahmanTables()), { trialGames: 0 });
const games = [...playSeasons(league, 1, 3)];
const totals = new Totals();
for (const game of games) totals.add(game);

test("every club plays its own number of games, under the home club's DH rule", () => {
  expect([...totals.teams.values()].map((team) => team.games)).toEqual([100, 100, 100, 100]);
  const withDh = games.filter(({ setup }) => setup.rules.dh).map(({ setup }) => setup.teams.home.id);
  expect(new Set(withDh)).toEqual(new Set(["AAA", "BBB"]));
});

test("the same seed gives the same games, and another seed others", () => {
  const opening = (seed) =>
    playSeasons(league, 1, seed)
      .take(3)
      .map((game) => game.log)
      .toArray();
  expect(opening(3)).toEqual(games.slice(0, 3).map((game) => game.log));
  expect(opening(4)).not.toEqual(opening(3));
});

test("the book balances", () => {
  const { batting, pitching } = totals;
  expect([pitching.bf, pitching.h, pitching.r, pitching.w]).toEqual([batting.pa, batting.h, batting.r, 200]);
});

test("players are used about as much as they really played", () => {
  const spots = league.teams.flatMap((team) => team.roster);
  const batters = spots.filter(({ player }) => player.includes("-b"));
  const misses = batters.map(({ player, usage }) => Math.abs(totals.batters.of(player).pa - usage.pa));
  expect(misses.reduce((a, b) => a + b) / misses.length).toBeLessThan(25);
  for (const { player, usage } of spots.filter((spot) => spot.usage.starts)) {
    expect(Math.abs(totals.pitchers.of(player).gs - usage.starts)).toBeLessThanOrEqual(2);
  }
});

test("a starter is never used again before he has rested", () => {
  const [days, ready] = [new Map(), new Map()];
  const early = [];
  for (const { setup, box } of games) {
    for (const side of SIDES) {
      const day = days.get(setup.teams[side].id) ?? 0;
      const [starter] = box.pitchers[side];
      early.push(...box.pitchers[side].filter((pitcher) => ready.get(pitcher) > day));
      ready.set(starter, day + 1 + Math.min(3, restNeeded(box.pitching[starter].outs)));
      days.set(setup.teams[side].id, day + 1);
    }
  }
  expect(early).toEqual([]);
});

test("a league without cards is refused with the club's name", () => {
  const pictures = { ...league, players: league.players.map(({ id, name }) => ({ id, name })) };
  expect(() => playSeasons(pictures, 1, 1).next()).toThrow(/Club have fewer than nine players with cards/);
});

test.each([
  ["two circuits that never met", [8, 8], 154, 0],
  ["circuits of odd size", [15, 15], 162, 0.12],
  ["circuits of unequal size", [14, 16], 162, 0.1],
  ["one pool", [15, 15], 162, undefined],
])("the fixtures of %s give every club its games, half of them at home", (_, sizes, length, interleague) => {
  const teams = sizes.flatMap((size, circuit) =>
    Array.from({ length: size }, (_, index) => ({ id: `${circuit}-${index}`, circuit: `${circuit}`, games: length })),
  );
  const fixtures = seasonFixtures({ teams, replay: { interleague } }, seededDraw(1));
  expect(fixtures.length / ((teams.length * length) / 2)).toBeGreaterThan(0.995);
  for (const { id } of teams)
    expect(Math.abs(fixtures.filter(({ home }) => home === id).length - length / 2)).toBeLessThan(8);
  const across = fixtures.filter(({ away, home }) => away[0] !== home[0]).length / fixtures.length;
  expect(across).toBeCloseTo(interleague ?? 15 / 29, 1);
});
