import { expect, test } from "vitest";
import { POSITIONS } from "../game/baseball.ts";
import { checkLeague } from "./check-league.ts";
import { demoLeague } from "./demo.ts";

const league = demoLeague();
const players = new Map(league.players.map((player) => [player.id, player]));
const rosterOf = (team) => team.roster.map((spot) => players.get(spot.player));

test("the demo league is a valid league file, the same every time", () => {
  expect(checkLeague(league)).toEqual({ league: demoLeague(), warnings: [] });
  expect(demoLeague(2).players).not.toEqual(league.players);
});

test("each of eight clubs has 26 men, five starters and two men for every position", () => {
  expect(league.teams).toHaveLength(8);
  for (const team of league.teams) {
    expect([team.roster.length, team.rotation.length]).toEqual([26, 5]);
    const thin = POSITIONS.filter(
      (position) => rosterOf(team).filter((player) => player.fielding[position]).length < 2,
    );
    expect(thin).toEqual([]);
  }
});

test.each([
  ["anvils", "home runs", (player) => player.batting?.vs_r.chances.homerun],
  ["owls", "walks", (player) => player.batting?.vs_r.chances.walk],
  ["jackrabbits", "running", (player) => player.batting && player.running],
  ["otters", "range", (player) => -Object.values(player.fielding)[0].range],
  ["keepers", "starters' strikeouts", (player) => player.starter_rating && player.pitching.vs_r.chances.strikeout],
  ["smokejumpers", "relievers' strikeouts", (player) => player.relief_rating && player.pitching.vs_r.chances.strikeout],
  ["fiddlers", "left-handers", (player) => Number(player.bats === "L")],
])("the %s lead the league in %s", (id, _, figure) => {
  const total = (team) => rosterOf(team).reduce((sum, player) => sum + (figure(player) ?? 0), 0);
  expect(league.teams.toSorted((a, b) => total(b) - total(a))[0].id).toBe(id);
});
