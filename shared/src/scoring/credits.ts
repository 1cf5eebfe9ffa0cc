/** What rule 9 credits on a single play. */
import { type Bases, isForced, isOutfield } from "../game/baseball.ts";
import { hitValue, type Move, outsOn, type Play } from "../game/play.ts";

/** A play, with the outs and runners that it began with. */
export interface PlayInContext {
  play: Play;
  outs: number;
  bases: Bases;
}

export const scores = (move: Move): boolean => move.to === 4 && !move.out;
export const batterMove = ({ moves }: Play): Move | undefined => moves.find((move) => move.from === 0);
export const isWalk = ({ result }: Play): boolean => result === "walk" || result === "intentional_walk";

/** The batter is given first base. */
export const isAward = (play: Play): boolean =>
  isWalk(play) || play.result === "hit_by_pitch" || play.result === "interference";

export const hasCause = (play: Play, cause: "wild_pitch" | "passed_ball"): boolean =>
  play.result === cause || play.moves.some((move) => move.cause === cause);

/** Out before he reached the base that he had to run to. The batter counts, at first. */
export const isForceOut = (move: Move, bases: Bases): boolean =>
  move.out && move.to <= move.from + 1 && isForced(bases, move.from);

/** A runner who is thrown out going for a further base has stolen the first one. */
export const isStolenBase = (move: Move): boolean =>
  move.cause === "steal" && move.error_from !== "out" && (!move.out || move.to > move.from + 1);

export const isCaughtStealing = (move: Move): boolean => move.cause === "steal" && !isStolenBase(move);

/** 9.02(a)(17): a force double play or a reverse one, on a ground ball. A triple play is neither. */
export function isGroundedIntoDoublePlay({ play, bases }: PlayInContext): boolean {
  const grounded = play.result === "ground_out" || (play.result === "fielders_choice" && play.batted === "ground");
  return grounded && outsOn(play) === 2 && play.moves.every((move) => !move.out || isForceOut(move, bases));
}

/** He came home on the batter's own doing, whatever else happened on the play. */
const cameHomeOnTheBall = (move: Move): boolean =>
  scores(move) && (move.error_from === undefined ? !move.cause : move.error_from === 4 && move.cause === "error");

/** 9.08(d): a run on a caught fly, or on a dropped one that would have scored it anyway. */
export function isSacrificeFly({ play, outs }: PlayInContext): boolean {
  if (outs === 2) return false;
  const { result, batted, fielder } = play;
  const inTheAir = batted === "fly" || batted === "pop" || (batted === "line" && (!fielder || isOutfield(fielder)));
  return (result === "air_out" || (result === "error" && inTheAir)) && play.moves.some(cameHomeOnTheBall);
}

/** 9.04: the runs with which the batter is credited. */
export function runsBattedIn(context: PlayInContext): Move[] {
  const { play, outs, bases } = context;
  const runs = play.moves.filter(scores);
  if (runs.length === 0) return runs;
  if (!batterMove(play) || play.result === "strikeout" || isGroundedIntoDoublePlay(context)) return [];
  if (isAward(play)) return runs.filter((move) => move.from === 3 && isForced(bases, 3));
  // But for the error the side was out, and nobody would have scored.
  const missedOut = play.result === "error" || play.moves.some((move) => move.error_from === "out");
  if (outs === 2 && missedOut && !hitValue(play.result)) return [];
  return runs.filter((move) => cameHomeOnTheBall(move) && (move.from > 0 || play.result === "homerun"));
}

/** 9.02(a)(1). */
export function isAtBat(context: PlayInContext): boolean {
  const { play } = context;
  return !!batterMove(play) && !isAward(play) && play.result !== "sacrifice_bunt" && !isSacrificeFly(context);
}
