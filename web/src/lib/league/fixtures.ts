import { type Side, SIDES } from "@dugout/shared/game/baseball";
import type { Fixture, LeagueHome } from "@dugout/shared/protocol/season";
import { seatOf } from "#lib/site/seat.ts";
import { clubOf } from "./league.ts";

export const isPlayed = (fixture: Fixture): boolean => fixture.home_score !== null;

/** The games of one week between two clubs, each series in order of play. */
export function seriesOf(fixtures: readonly Fixture[]): [Fixture, ...Fixture[]][] {
  const series = new Map<string, [Fixture, ...Fixture[]]>();
  for (const fixture of fixtures) {
    const key = JSON.stringify([fixture.week, fixture.away_team_id, fixture.home_team_id]);
    const games = series.get(key);
    if (games) games.push(fixture);
    else series.set(key, [fixture]);
  }
  return [...series.values()];
}

export const involves = (fixture: Fixture, teamIds: readonly string[]): boolean =>
  SIDES.some((side) => teamIds.includes(fixture[`${side}_team_id`]));

/** The sides that the viewer may take: his own clubs or, if neither is his, those with no owner. */
export function sidesFor(league: LeagueHome, fixture: Fixture): Side[] {
  const own = SIDES.filter((side) => league.viewer.team_ids.includes(fixture[`${side}_team_id`]));
  return own.length ? own : SIDES.filter((side) => clubOf(league, fixture[`${side}_team_id`]).managers.length === 0);
}

/** What the viewer can do about a game that has been started and is not over. */
export function entryTo(league: LeagueHome, fixture: Fixture, user: App.PageData["user"]): "Join" | "Take over" | null {
  const { game } = fixture;
  if (!game || game.status === "completed" || seatOf(user, game)) return null;
  const sides = sidesFor(league, fixture).map((side) => game[side]);
  if (sides.some(({ manager }) => manager === null)) return "Join";
  return sides.some(({ computer, team_id }) => !computer && league.viewer.team_ids.includes(team_id))
    ? "Take over"
    : null;
}

export const matchup = (league: LeagueHome, { away_team_id, home_team_id }: Fixture): string =>
  `${clubOf(league, away_team_id).name} at ${clubOf(league, home_team_id).name}`;
