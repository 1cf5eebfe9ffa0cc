/** Rule 9.16: what one play would have been with no error or passed ball. */
import { isForced, isOutfield } from "../game/baseball.ts";
import { hitValue, type Move, outsOn, type Play } from "../game/play.ts";
import { batterMove, hasCause, isAward, type PlayInContext } from "./credits.ts";

const isHelped = (move: Move): boolean => move.cause === "error" || move.error_from !== undefined;

/** A fielder who goes for a runner, and errs, would have had him: that is why the play is not scored a hit. */
function missedRunner({ play, bases }: PlayInContext): Move | undefined {
  const named = play.moves.some((move) => move.error_from === "out");
  if (play.result !== "fielders_choice" || named || outsOn(play) > 0) return undefined;
  const helped = play.moves.filter((move) => move.from > 0 && isHelped(move));
  return helped.findLast((move) => isForced(bases, move.from)) ?? helped[0];
}

/** Where the play would have left a man who began it where he really did. */
export function withoutMisplay(context: PlayInContext, move: Move): number | "out" {
  const { result } = context.play;
  if (move.out || move === missedRunner(context)) return "out";
  if (move.cause === "passed_ball" || result === "passed_ball") {
    return move.from || (result === "strikeout" ? "out" : 1);
  }
  if (move.from === 0 && (result === "error" || (result === "strikeout" && move.cause === "error"))) return "out";
  if (move.error_from !== undefined) return move.error_from || "out";
  return move.cause === "error" ? Math.min(move.to, move.from + hitValue(result)) || 1 : move.to;
}

const toTheOutfield = ({ fielder }: Play): boolean => fielder !== undefined && isOutfield(fielder);

/** A man scores from third on a fly to the outfield, and on a grounder up the middle. */
function scoresFromThird(play: Play): boolean {
  if (play.result === "air_out") return toTheOutfield(play) && play.batted === "fly";
  const grounded = play.result === "ground_out" || play.result === "fielders_choice";
  return grounded && (play.fielder === "2B" || play.fielder === "SS");
}

/**
 * The bases that a play is worth to a man who would have been on `base`, when he was really further on or had scored.
 * The best evidence is what the real runners did. `own` is his own move, if he was still on base and made one.
 */
export function supposedAdvance(context: PlayInContext, base: number, outs: number, own: Move | undefined): number {
  const { play } = context;
  const gain = (move: Move | undefined) => {
    const to = move && move.from > 0 ? withoutMisplay(context, move) : "out";
    return move && to !== "out" ? to - move.from : 0;
  };
  const hit = hitValue(play.result);
  if (hit) {
    const onContact = outs === 2 && base === 2 && toTheOutfield(play);
    return Math.max(hit, onContact ? 2 : 0, gain(own), gain(play.moves.find((move) => move.from === base)));
  }
  if (hasCause(play, "wild_pitch") || play.result === "balk") return 1;
  const inPlay = batterMove(play) && !isAward(play) && play.result !== "strikeout";
  if (!inPlay) return own?.cause || !batterMove(play) ? gain(own) : 0;
  return Number(play.moves.some((move) => gain(move) > 0) || (base === 3 && scoresFromThird(play)));
}
