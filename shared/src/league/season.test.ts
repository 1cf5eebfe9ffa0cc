import { describe, expect, test } from "vitest";
import { dateOf, dayOf, formatDate, injuryDates } from "./calendar.ts";
import { readyOn, restNeeded } from "./rest.ts";
import { generateSchedule, weeksInRoundRobin } from "./schedule.ts";
import { standings } from "./standings.ts";

test.each([
  [5, 1, 2, "w05g2", "w05g4"],
  [5, 3, 3, "w05g4", "w06g3"],
  [5, 2, 8, "w05g3", "w07g3"],
  [5, 4, 2, "w06g1", "w06g3"],
  [5, 3, 1, "w05g4", "w06g1"],
])("hurt in week %i, game %i for %i games, he sits from %s and returns in %s", (week, game, games, start, back) => {
  expect(Object.values(injuryDates({ week, game }, games)).map(formatDate)).toEqual([start, back]);
  expect(dateOf(dayOf({ week, game }))).toEqual({ week, game });
});

describe("rest", () => {
  test("goes by outs", () => {
    expect([0, 5, 6, 9, 12, 14, 15, 27].map(restNeeded)).toEqual([0, 0, 1, 2, 3, 3, 4, 4]);
  });

  test("lets a starter take every fifth game", () => {
    expect(readyOn([{ day: 1, outs: 18 }])).toBe(6);
  });

  test("comes after three games running, however short", () => {
    const pitchedOn = (...days) => readyOn(days.map((day) => ({ day, outs: 1 })));
    expect([pitchedOn(), pitchedOn(1, 2), pitchedOn(1, 2, 3), pitchedOn(1, 3, 4)]).toEqual([0, 3, 5, 5]);
  });
});

describe.each([2, 3, 5, 8, 16])("a schedule for %i clubs", (count) => {
  const teams = Array.from({ length: count }, (_, index) => `t${index}`);
  const round = weeksInRoundRobin(count);

  test("has every club host every other once in two round robins", () => {
    const meetings = generateSchedule(teams, 2 * round, 1).map(({ away, home }) => `${away} ${home}`);
    expect([meetings.length, new Set(meetings).size]).toEqual([count * (count - 1), count * (count - 1)]);
  });

  test("never has a club in two places, and keeps home and away even", () => {
    const fixtures = generateSchedule(teams, round, 4);
    const engagements = fixtures.flatMap(({ week, game, away, home }) => [
      `${week} ${game} ${away}`,
      `${week} ${game} ${home}`,
    ]);
    expect(new Set(engagements).size).toBe(engagements.length);
    for (const team of teams) {
      const series = (side) => fixtures.filter((fixture) => fixture[side] === team).length / 4;
      expect(Math.abs(series("home") - series("away"))).toBeLessThanOrEqual(1);
    }
  });
});

describe("standings", () => {
  const table = (teams, ...games) =>
    standings(
      teams.map((team) => (typeof team === "string" ? { id: team } : team)),
      games.map((game) => {
        const [away_team_id, away_score, home_team_id, home_score] = game.split(" ");
        return { away_team_id, home_team_id, away_score: +away_score, home_score: +home_score };
      }),
    );

  test("count each club's record, runs, streak and games behind", () => {
    const [{ teams }] = table(["a", "b", "c"], "a 5 b 3", "b 4 a 2", "a 1 b 6");
    expect(teams).toMatchObject([
      {
        team_id: "b",
        wins: 2,
        losses: 1,
        games_behind: 0,
        runs_scored: 13,
        runs_allowed: 8,
        streak: 2,
        home: { wins: 1, losses: 1 },
      },
      { team_id: "c", wins: 0, losses: 0, games_behind: 0.5, streak: 0 },
      { team_id: "a", wins: 1, losses: 2, games_behind: 1, streak: -2, away: { wins: 1, losses: 1 } },
    ]);
  });

  test("break a tie head to head before run differential", () => {
    const [{ teams }] = table(["a", "b", "c", "d"], "a 9 c 0", "b 1 a 0", "d 1 b 0");
    expect(teams.map(({ team_id }) => team_id)).toEqual(["d", "b", "a", "c"]);
  });

  test("are by division, and count games between divisions", () => {
    const clubs = [
      { id: "a", circuit: "NL", division: "West" },
      { id: "b", circuit: "AL", division: "West" },
    ];
    expect(table(clubs, "a 2 b 1")).toMatchObject([
      { name: "AL West", teams: [{ losses: 1, games_behind: 0 }] },
      { name: "NL West", teams: [{ wins: 1 }] },
    ]);
  });
});
