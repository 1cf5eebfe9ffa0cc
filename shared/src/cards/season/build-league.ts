import { checkLeague } from "../../league/check-league.ts";
import type { LeagueFile } from "../../league/league-file.ts";
import { leagueModel } from "../../manager/league-model.ts";
import type { Workloads } from "../../simulation/workload.ts";
import { playTrial, turnDials } from "./calibrate.ts";
import { type Dials, FIRST_DIALS } from "./dials.ts";
import { leagueMaker } from "./make-league.ts";
import { readSeason } from "./read-season.ts";
import { realTotals } from "./real-totals.ts";
import type { SeasonFile } from "./table-names.ts";

export const TRIAL_GAMES = 2400;

/** Each trial's share of the games, and how much of its miss is corrected. */
const TRIALS = [
  { share: 0.2, trust: 1 },
  { share: 0.2, trust: 0.8 },
  { share: 0.3, trust: 0.55 },
  { share: 0.3, trust: 0.4 },
];
/** Fewer games than this in all would turn the dials by chance. */
const FEWEST_TRIAL_GAMES = 200;
/** Far from the seeds that people type, so that a simulation never replays the games that the cards were tuned on. */
const TRIAL_SEED = 1_871_000_000;

export interface BuildOptions {
  year?: number | undefined;
  name?: string | undefined;
  credit?: string | undefined;
  /** Games played to calibrate the cards; 0 skips that. */
  trialGames?: number | undefined;
  /** Called after each trial game. */
  onProgress?: (done: number, total: number) => void;
}

/** Builds a league file from a season's files. The same files always give the same league. */
export function buildLeague(
  files: readonly SeasonFile[],
  options: BuildOptions = {},
): { league: LeagueFile; warnings: string[] } {
  const { year, name, credit, trialGames = TRIAL_GAMES, onProgress } = options;
  const { season, warnings } = readSeason(files, year);
  const real = realTotals(season);
  const makeCards = leagueMaker(season, real);
  const make = (dials: Dials): LeagueFile => {
    const league = makeCards(dials);
    return { ...league, run_model: leagueModel(league) ?? undefined };
  };

  const trials =
    trialGames > 0
      ? TRIALS.map(({ share, trust }) => ({
          trust,
          games: Math.ceil(share * Math.max(FEWEST_TRIAL_GAMES, trialGames)),
        }))
      : [];
  const total = trials.reduce((games, trial) => games + trial.games, 0);
  let [dials, done] = [FIRST_DIALS, 0];
  const workloads: Workloads = new Map();
  const onGame = () => onProgress?.(++done, total);
  for (const [index, { games, trust }] of trials.entries()) {
    const trial = playTrial(make(dials), { games, seed: TRIAL_SEED + index, workloads, onGame });
    dials = turnDials(dials, real, trial, trust);
  }
  return { league: checkLeague({ ...make(dials), ...(name && { name }), ...(credit && { credit }) }).league, warnings };
}
