import type { Ratings } from "../cards/card.ts";
import { battingCard } from "../cards/hitting-cards.ts";
import type { LeagueFile } from "../league/league-file.ts";
import { LEADING_OFF } from "./base-out.ts";
import type { Scout } from "./calls/scout.ts";
import { mean, meanCard, playingTime, total } from "./playing-time.ts";
import { MOST_TILT, runExpectancy, type RunModel } from "./run-model.ts";

const average = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A club's bats less its arms, in runs a plate appearance, and the variance that its choice of starter adds. */
function strength(club: LeagueFile, scout: Scout): { edge: number; variance: number } | null {
  const { batters, pitchers } = playingTime(club);
  if (batters.length === 0 || pitchers.length === 0) return null;
  const arm = (pitcher: Ratings) => (scout.arm(pitcher, "L", false, false) + scout.arm(pitcher, "R", false, false)) / 2;
  const bats = scout.bat({ batting: meanCard(batters, (player) => battingCard(player).vs_r) }, "R");
  const starters = pitchers.filter(([player]) => player.starter_rating);
  const usualStarter = mean(starters, arm, 0);
  const share = total(starters) / total(pitchers);
  return {
    edge: bats - mean(pitchers, arm, 0),
    variance: share ** 2 * mean(starters, (starter) => (arm(starter) - usualStarter) ** 2, 0),
  };
}

/** The tilt that gives the usual gap between two of the league's clubs, with their starters of the day. */
export function leagueTilt(file: LeagueFile, scout: Scout, model: RunModel): number {
  const clubs = file.teams.flatMap((team) => strength({ ...file, teams: [team] }, scout) ?? []);
  if (clubs.length === 0) return 0;
  const middle = average(clubs.map(({ edge }) => edge));
  const gapInAnInning =
    Math.sqrt(2 * average(clubs.map(({ edge, variance }) => (edge - middle) ** 2 + variance))) /
    (model.visits[LEADING_OFF] || 1);

  // A small tilt moves a side's mean by the tilt times its variance, and the two sides move apart.
  const expected = runExpectancy(model, LEADING_OFF);
  const variance = model.runs[LEADING_OFF]?.reduce((sum, chance, runs) => sum + chance * (runs - expected) ** 2, 0);
  return variance ? Math.min(MOST_TILT, Math.round((1e4 * gapInAnInning) / (2 * variance)) / 1e4) : 0;
}
