import { runnerOn, SIDES } from "../game/baseball.ts";
import {
  batterMove,
  isAtBat,
  isCaughtStealing,
  isGroundedIntoDoublePlay,
  isSacrificeFly,
  isStolenBase,
  isWalk,
  type PlayInContext,
  runsBattedIn,
} from "./credits.ts";
import { hitValue } from "../game/play.ts";
import { BATTING, type BattingLine, Ledger } from "./lines.ts";
import type { Scorebook } from "./scorebook.ts";

/** Adds a finished plate appearance to a line. */
export function creditBatter(line: BattingLine, context: PlayInContext): void {
  const { play } = context;
  const { result } = play;
  line.pa++;
  line.rbi += runsBattedIn(context).length;
  if (isAtBat(context)) line.ab++;
  if (hitValue(result)) line.h++;
  if (isWalk(play)) line.bb++;
  if (result === "strikeout") line.so++;
  else if (result === "double") line["2b"]++;
  else if (result === "triple") line["3b"]++;
  else if (result === "homerun") line.hr++;
  else if (result === "intentional_walk") line.ibb++;
  else if (result === "hit_by_pitch") line.hbp++;
  else if (result === "sacrifice_bunt") line.sh++;
  else if (isSacrificeFly(context)) line.sf++;
  else if (play.moves.length > 1 && isGroundedIntoDoublePlay(context)) line.gidp++;
}

/** A line for everyone who held a batting slot, whether or not he came up. */
export function battingLines({ halves, lineups }: Scorebook): Ledger<typeof BATTING> {
  const lines = new Ledger(BATTING);
  for (const side of SIDES) for (const { player, order } of lineups[side].stints) if (order) lines.of(player);
  for (const half of halves) {
    for (const scored of half.plays) {
      const { play, bases } = scored;
      if (batterMove(play)) creditBatter(lines.of(play.batter), scored);
      for (const run of scored.runs) lines.of(run.player).r++;
      for (const move of play.moves) {
        const runner = runnerOn(bases, move.from);
        if (runner && isStolenBase(move)) lines.of(runner).sb++;
        if (runner && isCaughtStealing(move)) lines.of(runner).cs++;
      }
    }
  }
  return lines;
}
