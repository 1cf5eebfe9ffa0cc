import { runsToWin } from "../club.ts";
import { HITS, hitValue, type Move, type Play } from "../play.ts";
import type { Game } from "../state.ts";

const onError = (move: Move) => move.error_from !== undefined || move.cause === "error";

function stopAt(move: Move, base: number): Move {
  if (move.to <= base) return move;
  const { from, cause, error_from } = move;
  const neededNoError = typeof error_from === "number" && error_from >= base;
  if (!neededNoError && onError(move)) return { from, to: base, out: false, cause, error_from };
  return cause && cause !== "error" && cause !== "throw"
    ? { from, to: base, out: false, cause }
    : { from, to: base, out: false };
}

/**
 * Rules 7.01(e) and 9.06(f): the game ends as the winning run scores, unless on a home run. Those behind the winner go
 * no further than he did, and the hit is worth no more than that.
 */
export function cutBack(game: Game, play: Play): Play {
  const needed = runsToWin(game);
  if (needed > 4 || play.result === "homerun") return play;
  const scorers = play.moves.filter((move) => move.to === 4 && !move.out);
  const winner = scorers[needed - 1];
  if (!winner) return play;
  const [distance, value] = [4 - winner.from, hitValue(play.result)];
  if (scorers.length === needed && value <= distance) return play;
  const moves = play.moves.map((move) => (move.from < winner.from ? stopAt(move, move.from + distance) : move));
  const errorCameTooLate = play.moves.some(onError) && !moves.some(onError);
  return {
    ...play,
    result: (value > distance && HITS[distance - 1]) || play.result,
    moves,
    errors: errorCameTooLate ? [] : play.errors,
  };
}
