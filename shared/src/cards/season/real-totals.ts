import { clamp } from "../../game/baseball.ts";
import { recordedRate } from "./measure.ts";
import { addCounts, type BattingStint, type Counts, plateAppearances, type Season, sum } from "./season.ts";

/** Double plays off ground balls, as a share of all double plays, where a season counted only the latter. */
const GROUNDED_SHARE = 0.8;
/** Steals that succeeded in the years before anyone counted the failures, judged by the first years that did. */
const EARLY_STEAL_SUCCESS = 0.58;

/** What a league did. Counts are for one team in one game, and null where the season did not record them. */
export interface RealTotals {
  team_games: number;
  counts: Counts;
  pa: number;
  at_bats: number;
  runs: number;
  steals: number | null;
  steal_success: number;
  sacrifices: number | null;
  sacrifice_flies: number | null;
  intentional_walks: number | null;
  gidp: number | null;
  errors: number | null;
  wild_pitches: number | null;
  passed_balls: number | null;
  balks: number | null;
  pitchers: number;
}

export function realTotals({ clubs, players, double_plays, errors }: Season): RealTotals {
  const team_games = sum(clubs, (club) => club.games);
  const batting = players.flatMap((player) => player.batting);
  const pitching = players.flatMap((player) => player.pitching);
  const fielding = players.flatMap((player) => player.fielding);
  const pa = sum(batting, plateAppearances) / team_games;

  /** A count that only some leagues recorded is taken to hold for the others. A column of zeros was not recorded. */
  const perGame = <Stint>(
    stints: readonly Stint[],
    count: (stint: Stint) => number | null,
    chances: (stint: Stint) => number,
  ) => ((recordedRate(stints, count, chances) ?? 0) * sum(stints, chances)) / team_games || null;
  const batted = (count: (stint: BattingStint) => number | null) => perGame(batting, count, plateAppearances);
  const outs = (stint: { outs: number }) => stint.outs;
  const catching = fielding.filter((stint) => stint.position === "C");
  const caught = recordedRate(
    batting,
    (stint) => stint.caught_stealing,
    (stint) => (stint.steals ?? 0) + (stint.caught_stealing ?? 0),
  );

  return {
    team_games,
    counts: addCounts(batting.map((stint) => stint.counts)),
    pa,
    at_bats: sum(batting, (stint) => stint.at_bats) / team_games,
    runs: sum(batting, (stint) => stint.runs) / team_games,
    steals: batted((stint) => stint.steals),
    steal_success: caught ? clamp(1 - caught, 0.45, 0.9) : EARLY_STEAL_SUCCESS,
    sacrifices: batted((stint) => stint.sacrifices),
    sacrifice_flies: batted((stint) => stint.sacrifice_flies),
    intentional_walks: batted((stint) => stint.intentional_walks),
    gidp: batted((stint) => stint.gidp) ?? (double_plays && (double_plays * GROUNDED_SHARE) / team_games),
    errors: errors ? errors / team_games : perGame(fielding, (stint) => stint.errors, outs),
    wild_pitches: perGame(pitching, (stint) => stint.wild_pitches, outs),
    passed_balls: perGame(catching, (stint) => stint.passed_balls, outs),
    balks: perGame(pitching, (stint) => stint.balks, outs),
    pitchers: sum(pitching, (stint) => stint.games) / team_games,
  };
}
