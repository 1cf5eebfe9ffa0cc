import { baseName, type Bases, isForced, occupied, runnerOn } from "./baseball.ts";
import { runsToWin } from "./club.ts";
import { endsPlateAppearance, hitValue, type Move, outsOn, type Play, type Result, runsOn } from "./play.ts";
import { type Refusal, refuse } from "./refusal.ts";
import type { Game, Situation } from "./state.ts";

const who = (from: number) => (from === 0 ? "the batter" : `the runner on ${baseName(from)}`);
const scores = (move: Move) => move.to === 4 && !move.out;

const AWARDS: readonly Result[] = ["walk", "intentional_walk", "hit_by_pitch", "interference"];
const BATTER_IS_OUT_FIRST: readonly Result[] = ["air_out", "strikeout"];

function orders<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item) => orders(items.filter((each) => each !== item)).map((rest) => [item, ...rest]));
}

/** The orders in which the outs can have been made. */
function outOrders({ result, moves }: Play): Move[][] {
  return orders(moves.filter((move) => move.out)).filter((order) =>
    order.every(
      (move, index) =>
        (move.out_order ?? index + 1) === index + 1 &&
        !(index > 0 && move.from === 0 && move.to === 1 && BATTER_IS_OUT_FIRST.includes(result)),
    ),
  );
}

/**
 * Rule 5.08(a): no run scores when the third out is the batter before first, a force, or a runner ahead of the scorer.
 * With `overran`, a man who is out at the base that he had to reach is taken to have touched it and been tagged after.
 */
export function runsCount(bases: Bases, play: Play, overran = false): boolean {
  const batterRuns = endsPlateAppearance(play.result) && !AWARDS.includes(play.result) && !overran;
  return outOrders(play).some((order) => {
    const last = order.at(-1);
    if (!last) return true;
    if (last.from === 0) return last.to > 1 || overran || hitValue(play.result) > 0 || AWARDS.includes(play.result);
    // An out behind a runner, the batter's included, takes the force off.
    const isForce =
      batterRuns &&
      last.to === last.from + 1 &&
      isForced(bases, last.from) &&
      !order.some((move) => move.from < last.from);
    return !isForce && !play.moves.some((move) => scores(move) && move.from < last.from);
  });
}

function moveFault({ bases }: Situation, play: Play): string | null {
  for (const move of play.moves) {
    const { from, to } = move;
    if (from > 0 && !runnerOn(bases, from)) return `Nobody is on ${baseName(from)}. Remove that move.`;
    if (play.moves.some((other) => other !== move && other.from === from))
      return `There are two moves for ${who(from)}. Keep one.`;
    if (to < from) return `A runner cannot go back from ${baseName(from)} to ${baseName(to)}.`;
    if ((move.cause === "error" || move.error_from !== undefined) && play.errors.length === 0)
      return `Name the fielder whose error moved ${who(from)}.`;
  }
  if (outOrders(play).length === 0)
    return "Number the outs from 1 in the order they were made. A catch or a strikeout comes first.";
  return null;
}

/** The winning run is in, so whatever else was going on was left unfinished. */
const endsGame = (game: Game, play: Play): boolean => runsOn(play) >= runsToWin(game);

function resultFault(game: Game, play: Play): string | null {
  const { bases, outs } = game;
  const { result, moves, errors } = play;
  const batter = moves.find((move) => move.from === 0);
  const runners = occupied(bases);
  const name = result.replaceAll("_", " ");
  if ((result === "error" || result === "foul_error" || result === "interference") && errors.length === 0)
    return "Name the fielder who made the error.";
  if (!endsPlateAppearance(result)) {
    if (batter) return `The batter stays up after "${name}". Remove his move.`;
    if (result === "foul_error")
      return moves.some((move) => move.out || move.to > move.from) ? "Nobody moves on a dropped foul." : null;
    if (runners.length === 0 || (moves.length === 0 && errors.length === 0)) return `"${name}" needs a runner's move.`;
    if (result === "caught_stealing" && errors.length === 0 && !moves.some((move) => move.out))
      return "Say who was caught stealing: mark him out.";
    // He may steal one base and be thrown out going for the next.
    if (result === "stolen_base" && moves.every((move) => move.out && move.to <= move.from + 1))
      return "On a stolen base a runner is safe. Record this one as caught stealing.";
    const movesUp = (from: number) => moves.some((move) => move.from === from && move.to > from);
    if (result === "balk" && !runners.every(movesUp) && !endsGame(game, play))
      return "On a balk every runner moves up.";
    return null;
  }
  if (!batter) return `"${name}" ends the plate appearance. Add the batter's move, from 0.`;
  const outAtFirst = batter.out && batter.to === 1;
  if ((result === "ground_out" || result === "air_out") && !outAtFirst)
    return "The batter is out at first on that result. If he was safe, it is a fielder's choice or an error.";
  if (batter.to < hitValue(result) && (batter.out || !endsGame(game, play)))
    return `On a ${name} the batter reaches ${baseName(hitValue(result))}.`;
  if (result === "homerun" && moves.filter(scores).length <= runners.length)
    return "On a home run the batter and every runner score.";
  if ((result === "fielders_choice" || result === "sacrifice_bunt") && runners.length === 0)
    return `"${name}" needs a runner on base.`;
  if (result === "sacrifice_bunt" && outs === 2) return "There is no sacrifice with two outs.";
  if (result === "strikeout" && !outAtFirst && bases[0] && outs < 2)
    return "With first occupied and fewer than two outs, the batter is out on a dropped third strike.";
  return null;
}

function trafficFault(game: Game, play: Play): string | null {
  const { bases, outs } = game;
  const inningEnds = outs + outsOn(play) === 3 || endsGame(game, play);
  const stays = occupied(bases).filter((from) => !play.moves.some((move) => move.from === from));
  const safe = [...play.moves.filter((move) => !move.out), ...stays.map((from) => ({ from, to: from }))].sort(
    (a, b) => b.from - a.from,
  );
  for (const [index, behind] of safe.entries()) {
    const ahead = safe[index - 1];
    if (!ahead || ahead.to === 4) continue;
    // Once the side is out, or has won, it does not matter where the others stood, short of scoring.
    if (behind.to > ahead.to && (!inningEnds || behind.to === 4))
      return `That takes ${who(behind.from)} past ${who(ahead.from)}.`;
    if (behind.to === ahead.to && !inningEnds)
      return `Two men would stand on ${baseName(ahead.to)}. Move ${who(ahead.from)} up, or put one of them out.`;
  }
  return null;
}

function outsFault({ bases, outs }: Situation, play: Play): string | null {
  const total = outs + outsOn(play);
  if (total > 3) return `That makes ${total} outs. The half-inning ends at three.`;
  // 9.05(b): had anyone been forced out, the play would not have been scored as a hit or an error.
  const overran = hitValue(play.result) > 0 || play.result === "error";
  if (total === 3 && play.moves.some(scores) && !runsCount(bases, play, overran)) {
    return "No run scores when the third out is a force, the batter before first, or a runner ahead of him. Remove the run.";
  }
  return null;
}

/** Holds a play, given as runners' moves, against baseball sense. */
export function checkPlay(game: Game, play: Play): Refusal | null {
  const fault = moveFault(game, play) ?? resultFault(game, play) ?? outsFault(game, play) ?? trafficFault(game, play);
  return fault ? refuse("illegal_play", fault) : null;
}
