import { describe, expect, test } from "vitest";
import { STANDARD_CHARTS } from "../charts/charts.ts";
import { quickDice } from "../dice/quick.ts";
import { demoLeague } from "../league/demo.ts";
import { PRESETS } from "../league/rules.ts";
import { SLUGGER } from "../manager/cards.support.ts";
import { playOut } from "../manager/play-out.ts";
import { defaultLineup } from "./defaults.ts";
import { checkLineup } from "./lineup.ts";
import { NEUTRAL_PARK, newSetup } from "./new-setup.ts";
import { isPitcher } from "./ratings.ts";
import { newGame } from "./state.ts";
import { playGame } from "./whole-game.support.ts";

const league = demoLeague();
const club = (index, change = (players) => players) => {
  const team = league.teams[index];
  return { ...team, players: change(team.roster.map((spot) => league.players.find(({ id }) => id === spot.player))) };
};
const setUp = (away, more) =>
  newSetup({
    id: "g",
    league_id: "demo",
    resolution: "auto",
    rules: PRESETS.standard,
    charts: STANDARD_CHARTS,
    teams: { away, home: club(1) },
    ...more,
  });
const withoutCards = (players) => players.map(({ id, name }) => ({ id, name }));

test("ids are the source's unless both teams field the man, and a team can play itself", () => {
  expect(setUp(club(0)).teams.away.players.map(({ id }) => id)).toEqual(
    league.teams[0].roster.map(({ player }) => player),
  );
  const mirror = setUp(club(1));
  const [first] = league.teams[1].roster;
  expect([mirror.teams.away.players[0], mirror.teams.home.players[0]]).toMatchObject([
    { id: `${first.player}@away`, source_id: first.player },
    { id: `${first.player}@home` },
  ]);
  expect(playGame(1, { setup: mirror }).state.status).toBe("completed");
});

test("the starter is the first of the rotation who can play", () => {
  const [ace, second] = league.teams[0].rotation;
  const rested = club(0, (players) =>
    players.map((player) => (player.id === ace ? { ...player, unavailable: "resting" } : player)),
  );
  expect([setUp(club(0)), setUp(rested)].map(({ teams }) => teams.away.starter)).toEqual([ace, second]);
});

test("a shared man's id is one that a command can name, and that nobody else has", () => {
  const ids = ["x".repeat(80), "ruth", "ruth@away"];
  const both = club(1, (players) => players.map((player, at) => ({ ...player, id: ids[at] ?? player.id })));
  const { teams } = setUp(both, { teams: { away: both, home: both } });
  expect(teams.away.players.slice(0, 3).map(({ id }) => id)).toEqual(["1@away", "2@away", "ruth@away@away"]);
});

describe("a resting two-way player", () => {
  const [star, second] = league.teams[0].rotation;
  const twoWay = { positions: ["SP", "DH"], batting: SLUGGER, unavailable: "resting" };
  const setup = setUp(
    club(0, (players) => players.map((player) => (player.id === star ? { ...player, ...twoWay } : player))),
  );

  test.each(["plain", "expert"])("bats and does not pitch, for the %s manager", (level) => {
    const { game, log } = playOut(setup, { away: level, home: "plain" }, quickDice(1));
    expect(log.some((event) => event.batter === star)).toBe(true);
    expect(game.clubs.away.pitchers[0]).toBe(second);
    expect(game.clubs.away.pitchers).not.toContain(star);
  });

  test("is refused as the starter, with the reason", () => {
    const lineup = defaultLineup(newGame(setup), "away").with(9, { player: star, order: null, position: "P" });
    expect(checkLineup(newGame(setup), "away", lineup)).toEqual({
      code: "player_unavailable",
      message: expect.stringMatching(/can bat and field, but needs more rest/),
    });
  });
});

test("a collection is trimmed to an active roster with a bench and a bullpen", () => {
  const { players } = setUp(club(0, (own) => [...own, ...club(2).players, ...club(3).players])).teams.away;
  expect([players.length, players.filter(isPitcher).length]).toEqual([26, 13]);
});

test("cards from other sets cannot play, and of two cards of one man the earlier set's does", () => {
  const away = club(0, (players) => [
    ...players.map((player) => ({ ...player, cardset_id: "b" })),
    { ...players[0], id: "prime", cardset_id: "a" },
    { ...players[1], id: "promo", cardset_id: "c" },
  ]);
  const home = club(1, (players) => players.map((player) => ({ ...player, cardset_id: "a" })));
  const { teams } = setUp(away, { cardsets: ["a", "b"], teams: { away, home } });
  expect(teams.away.players.filter((player) => player.unavailable === "cardset").map(({ id }) => id)).toEqual([
    away.players[0].id,
    "promo",
  ]);
});

test("an automatic game needs cards, and a manual one does not", () => {
  expect(setUp(club(0, withoutCards)).message).toMatch(/needs digital cards/);
  expect(setUp(club(0, withoutCards), { resolution: "manual" }).teams.away.players).toHaveLength(26);
  expect(setUp(club(0, (players) => players.slice(0, 8))).message).toMatch(/have 8 players/);
  expect(setUp(club(0), { rules: PRESETS.sba }).message).toMatch(/does not play automatic/);
});

test("nine men are enough to finish a game", () => {
  expect(playGame(1, { choose: "random", setup: setUp(club(0, (players) => players.slice(0, 9))) }).state.status).toBe(
    "completed",
  );
});

test("the park is the home side's, or neutral where ballparks are off", () => {
  const rules = { ...PRESETS.standard, ballparks: false };
  expect(
    [setUp(club(0)), setUp(club(0), { rules }), setUp(club(0), { rules, resolution: "manual" })].map(
      ({ park }) => park,
    ),
  ).toEqual([league.teams[1].park, NEUTRAL_PARK, null]);
});
