import { type Bases, OUTFIELD, type Position } from "../baseball.ts";
import { runsToWin } from "../club.ts";
import { type Move, type Play, runsOn } from "../play.ts";
import { allAdvance, BATTER_OUT, except, out, play, safe } from "./moves.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { rollFor, runnerFrom, sends, tagUpOdds } from "./throws.ts";

export type Fly = "A" | "B" | "B?" | "C";

/** The fly with nobody trying for more: on A everyone moves up, and on B the runner on third scores. */
export function routineFly(bases: Bases, outs: number, fly: Fly, fielder?: Position): Play {
  let moves: Move[] = [];
  if (outs < 2 && fly === "A") moves = allAdvance(bases, 1);
  if (outs < 2 && fly === "B" && bases[2]) moves = [safe(3, 4)];
  return play("air_out", [...moves, BATTER_OUT], "fly", fielder);
}

export function* flyBall(at: Resolution, fly: Fly): Asking<Play> {
  const { game, bases } = at;
  const routine = routineFly(bases, game.outs, fly, at.location);
  const from = fly === "B" && bases[1] ? 2 : fly === "B?" && bases[2] ? 3 : 0;
  if (!from || game.outs === 2 || runsOn(routine) >= runsToWin(game)) return routine;

  const fielder = yield* at.locate(OUTFIELD);
  const caught = { ...routine, fielder };
  if (from === 2 && fielder !== "RF") return caught;
  yield* at.need(runnerFrom(game, from), "running");
  yield* at.need(at.fielder(fielder), "arm", fielder);
  const odds = tagUpOdds(game, from, fielder);
  if (!(yield* sends(at, "tag_up", odds))) return caught;

  const d20 = rollFor(at, "tag_up", odds);
  if (d20 <= odds.safe_up_to) return { ...caught, moves: except(caught.moves, safe(from, from + 1)) };
  return from === 2 && d20 < 20 ? caught : { ...caught, moves: except(caught.moves, out(from, from + 1)) };
}
