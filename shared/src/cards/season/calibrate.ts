import { clamp } from "../../game/baseball.ts";
import type { LeagueFile } from "../../league/league-file.ts";
import type { Style } from "../../manager/style.ts";
import { STANDARD_MODEL } from "../../manager/win-probability.ts";
import { playSeasons } from "../../simulation/season.ts";
import { Totals } from "../../simulation/totals.ts";
import type { Workloads } from "../../simulation/workload.ts";
import { EVENTS, type Line, lineOf } from "../make-side.ts";
import { ADVANCE_EFFECT, ADVANCE_OVERRUN, type Dials, hitLeeway } from "./dials.ts";
import { Luck } from "./luck.ts";
import type { RealTotals } from "./real-totals.ts";
import { sum } from "./season.ts";

/*
 * The cards alone fix the batting line only until fatigue, bunts, platoons and the bullpen have had their say, and
 * they say nothing of runs. So trial games are played, and each dial is turned by how far its count missed.
 */

export interface Trial {
  totals: Totals;
  luck: Luck;
  style: Style;
}

interface TrialPlan {
  games: number;
  seed: number;
  /** Shared by all the trials. Regulars get ahead of their pace in a season's first weeks, which would inflate each. */
  workloads: Workloads;
  onGame: () => void;
}

export function playTrial(league: LeagueFile, { games, seed, workloads, onGame }: TrialPlan): Trial {
  const [totals, luck] = [new Totals(), new Luck(league.run_model ?? STANDARD_MODEL)];
  let style: Style | undefined;
  for (const game of playSeasons(league, games, seed, workloads)) {
    totals.add(game);
    luck.add(game);
    style = game.style;
    onGame();
    if (totals.league.games >= games) break;
  }
  if (!style) throw new Error("These teams have no games against each other.");
  return { totals, luck, style };
}

/** A count this small says little, so it is added to both sides of a ratio. */
const TOO_FEW = 15;
/** X-checks turn some double plays whatever the cards say, so this dial must move further than its count should. */
const DOUBLE_PLAY_LEVERAGE = 1.4;
/** The runs that one more error, double play, steal or time caught stealing adds. */
const RUNS = { error: 0.7, gidp: -0.4, steal: 0.2, caught: -0.5 };
/** The runs that an event adds in place of an out. */
const EVENT_RUNS: Line = { single: 0.75, double: 1.05, triple: 1.35, homerun: 1.7, walk: 0.6, hbp: 0.6, strikeout: 0 };

/**
 * Where a season's sacrifices cannot be matched, at-bats and plate appearances cannot both be. Hits are then aimed
 * halfway between the right batting average and the right on-base rate.
 */
function wantedEvents(real: RealTotals, { batting }: Totals, dials: Dials): Line {
  const forPa = batting.pa / real.pa;
  const forAtBats = batting.ab / real.at_bats;
  const forOnBase = (batting.pa - batting.sh) / (real.pa - (real.sacrifices ?? 0));
  const hits = ((forAtBats + forOnBase) / 2) * hitLeeway(dials);
  const games: Line = {
    single: hits,
    double: hits,
    triple: hits,
    homerun: hits,
    walk: forPa,
    hbp: forPa,
    strikeout: forPa,
  };
  const intentional = (real.intentional_walks ?? 0) * forPa;
  return lineOf(
    (event) => (real.counts[event] / real.team_games) * games[event] + (event === "walk" ? intentional : 0),
  );
}

/** `trust` is the share of each miss to correct: 1 at first, and less once earlier trials have had their say. */
export function turnDials(dials: Dials, real: RealTotals, { totals, luck, style }: Trial, trust: number): Dials {
  const { batting, pitching, league } = totals;
  const games = 2 * league.games;
  const correction = (wanted: number, seen: number) => clamp((wanted + TOO_FEW) / (seen + TOO_FEW), 0.5, 2) ** trust;
  const towards = (perGame: number | null, seen: number) => (perGame === null ? 1 : correction(perGame * games, seen));
  const turned = (dial: number, factor: number) => clamp(dial * factor, 0.1, 6);

  const { h, hr, bb, hbp, so, sb, cs } = batting;
  const counted: Line = {
    single: h - batting["2b"] - batting["3b"] - hr,
    double: batting["2b"],
    triple: batting["3b"],
    homerun: hr,
    walk: bb,
    hbp,
    strikeout: so,
  };
  const seen = lineOf((event) => counted[event] - luck.events[event]);
  const wanted = wantedEvents(real, totals, dials);

  // Runs are judged as they will be once the other dials have been turned.
  const missing = (perGame: number | null, count: number) => (perGame === null ? 0 : perGame * games - count);
  const caught = real.steals && real.steals * (1 / real.steal_success - 1);
  const runs =
    batting.r -
    luck.runs +
    sum(EVENTS, (event) => EVENT_RUNS[event] * (wanted[event] - seen[event])) +
    RUNS.error * missing(real.errors, league.errors) +
    RUNS.gidp * missing(real.gidp, batting.gidp) +
    RUNS.steal * missing(real.steals, sb) +
    RUNS.caught * missing(caught, cs);
  const success = (sb + TOO_FEW * real.steal_success) / (sb + cs + TOO_FEW);

  return {
    events: lineOf((event) => clamp(dials.events[event] * correction(wanted[event], seen[event]), 0.5, 1.5)),
    advance: clamp(
      dials.advance + (trust * ((real.runs * games) / Math.max(1, runs) - 1)) / ADVANCE_EFFECT,
      -ADVANCE_OVERRUN,
      1 + ADVANCE_OVERRUN,
    ),
    errors: turned(dials.errors, towards(real.errors, league.errors)),
    double_plays: turned(dials.double_plays, towards(real.gidp, batting.gidp) ** DOUBLE_PLAY_LEVERAGE),
    wild_pitches: turned(dials.wild_pitches, towards(real.wild_pitches, pitching.wp)),
    passed_balls: turned(dials.passed_balls, towards(real.passed_balls, league.pb)),
    balks: turned(dials.balks, towards(real.balks, pitching.bk)),
    steal_safety: clamp(dials.steal_safety + trust * 20 * (real.steal_success - success), -3, 3),
    style,
  };
}
