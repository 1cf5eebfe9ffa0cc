import { expect, test } from "vitest";
import { STANDARD_CHARTS } from "../charts/charts.ts";
import { quickDice } from "../dice/quick.ts";
import { demoLeague } from "../league/demo.ts";
import { LEADING_OFF } from "./base-out.ts";
import { calibration } from "./calibration.ts";
import { fixtures } from "./duel.ts";
import { playOut } from "./play-out.ts";
import { leagueModel, standardModel } from "./league-model.ts";
import { runExpectancy } from "./run-model.ts";
import { runModelSchema } from "./run-model-schema.ts";
import { STANDARD_MODEL } from "./win-probability.ts";

const league = demoLeague();
const model = leagueModel(league);
const runsAGame = (changes) => 9 * runExpectancy(leagueModel({ ...league, ...changes }), LEADING_OFF);

// After a change to the rules or the standard cards, `vitest run league-model -u` writes the file again.
test("the stored standard model is what the engine makes of the standard cards", async () => {
  await expect(`${JSON.stringify(standardModel(STANDARD_CHARTS))}\n`).toMatchFileSnapshot("standard-model.json");
  expect(9 * runExpectancy(STANDARD_MODEL, LEADING_OFF)).toBeCloseTo(4.6, 0);
});

test("a league's model is valid, and a league without cards has none", () => {
  expect(runModelSchema.safeParse(model).success).toBe(true);
  expect(
    leagueModel({ ...league, players: league.players.map(({ batting, pitching, ...player }) => player) }),
  ).toBeNull();
});

test("the model follows the league's cards, parks and rules", () => {
  const usual = runsAGame({});
  const park = { homerun: { L: 20, R: 20 }, single: { L: 20, R: 20 } };
  const bandboxes = league.teams.map((team) => ({ ...team, park }));
  expect(runsAGame({ teams: bandboxes })).toBeGreaterThan(usual + 0.5);
  expect(runsAGame({ teams: bandboxes, rules: { ...league.rules, ballparks: false } })).toBeCloseTo(usual, 0);
  expect(runsAGame({ rules: { ...league.rules, dh: false } })).toBeLessThan(usual - 0.2);
});

test("a card counts as much as its player really played", () => {
  const [whiffer, ...others] = league.players;
  const side = { chances: { strikeout: 108 } };
  const players = [{ ...whiffer, batting: { vs_l: side, vs_r: side } }, ...others];
  const given = (pa) =>
    league.teams.map((team) => ({
      ...team,
      roster: team.roster.map((spot) => ({
        ...spot,
        usage: {
          pa: spot.player === whiffer.id ? pa : players.find(({ id }) => id === spot.player).batting ? 100 : 0,
          outs_pitched: 100,
        },
      })),
    }));
  expect(runsAGame({ players, teams: given(0) })).toBeGreaterThan(4);
  expect(runsAGame({ players, teams: given(10_000) })).toBeLessThan(2.5);
});

test("over games that the engine plays, the runs and the chances come true", () => {
  const fixture = fixtures({ ...league, run_model: model, rules: { ...league.rules, extended_strategy: false } });
  const games = Array.from({ length: 400 }, (_, game) => {
    const setup = fixture(game, game + 1 + (game % 7), game);
    return { setup, ...playOut(setup, { away: "balanced", home: "balanced" }, quickDice(7, game)) };
  });
  // Three standard errors, at this many games.
  const firstEight = games.flatMap(({ game }) => [...game.line.away.slice(0, 8), ...game.line.home.slice(0, 8)]);
  const mean = firstEight.reduce((sum, runs) => sum + runs) / firstEight.length;
  expect(Math.abs(mean - runExpectancy(model, LEADING_OFF))).toBeLessThan(0.04);
  const tenths = calibration(games);
  expect(tenths).toHaveLength(11);
  for (const { given, won } of tenths) expect(Math.abs(won - given)).toBeLessThan(0.07);
});
