import type { ErrorResult } from "../../charts/fielding.ts";
import type { RangeCode } from "../../charts/schema.ts";
import { type Bases, occupied, type Position } from "../baseball.ts";
import { runsToWin } from "../club.ts";
import { type Move, type Play, runsOn } from "../play.ts";
import { flyBall, routineFly } from "./fly-ball.ts";
import { chartedResult, groundBall, groundResult } from "./ground-ball.ts";
import { hit } from "./hit.ts";
import { allAdvance, BATTER_OUT, BATTER_SAFE, except, forcedAdvance, out, play, safe } from "./moves.ts";
import { isPlayingIn } from "./positioning.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { fielderRating } from "./throws.ts";

export type FinalCode = Exclude<RangeCode, "G2#" | "G3#" | "SPD">;
type Misplay = "E1" | "E2" | "E3";

const FLIES = { F1: "A", F2: "B", F3: "C" } as const;
const ERROR_BASES = { E1: 1, E2: 2, E3: 3 };

/** The play as it goes with an error. `clean`, the play without it, tells the scorer where each man would have been. */
export function withError(clean: Play, bases: Bases, batterTo: number, advance: number, fielder: Position): Play {
  const batterWasOut = clean.moves.some((move) => move.out);
  const moves = [...allAdvance(bases, advance), safe(0, batterTo)].map((move): Move => {
    // A double play is never assumed: the batter is the out that was missed.
    const error_from =
      move.from === 0 && batterWasOut ? "out" : (clean.moves.find((each) => each.from === move.from)?.to ?? move.from);
    return error_from === "out" || error_from < move.to ? { ...move, cause: "error", error_from } : move;
  });
  return play(batterWasOut ? "error" : clean.result, moves, clean.batted, fielder, [fielder]);
}

const misplayed = (at: Resolution, clean: Play, error: Misplay, fielder: Position) =>
  withError(clean, at.bases, ERROR_BASES[error], ERROR_BASES[error], fielder);

function* grounder(at: Resolution, fielder: Position, code: "G1" | "G2" | "G3", error: ErrorResult): Asking<Play> {
  const { game } = at;
  if (error === "NO") return yield* groundBall(at, code);
  if (error !== "RP")
    return misplayed(
      at,
      groundResult(game, chartedResult(game, code, isPlayingIn(at.settings, fielder)), fielder),
      error,
      fielder,
    );
  // The runner interferes: he and the batter are out, and the ball is dead.
  if (code === "G1" && at.bases[0] && game.outs < 2)
    return play("ground_out", [out(1, 2, 1), out(0, 1, 2)], "ground", fielder);
  return groundResult(game, { G1: 1, G2: 7, G3: 3 }[code], fielder);
}

function* fly(at: Resolution, fielder: Position, code: keyof typeof FLIES, error: ErrorResult): Asking<Play> {
  const { bases, game } = at;
  if (error !== "NO" && error !== "RP")
    return misplayed(at, routineFly(bases, game.outs, FLIES[code], fielder), error, fielder);
  const lead = occupied(bases)[0];
  if (error === "RP" && game.outs < 2 && lead) {
    if (code === "F1") return play("air_out", [...allAdvance(bases, 2), BATTER_OUT], "fly", fielder);
    if (code === "F3" || lead === 3) return play("air_out", [out(lead, lead), BATTER_OUT], "fly", fielder);
  }
  return yield* flyBall(at, FLIES[code]);
}

function rareHit({ bases }: Resolution, clean: Play, code: string): Play {
  const value = clean.moves.at(-1)?.to ?? 1;
  // The runner on first is hit by the ball.
  if (code === "SI1")
    return bases[0] ? { ...clean, moves: except(forcedAdvance(bases), out(1, 2), BATTER_SAFE) } : clean;
  // The batter is caught off the bag.
  if (code === "SI2" || code === "DO2") return { ...clean, moves: except(clean.moves, out(0, value)) };
  // The batter misses first, and is out on appeal.
  if (code === "DO3")
    return occupied(bases).length === 0 ? { ...clean, result: "ground_out", moves: [BATTER_OUT] } : clean;
  return { ...hit(bases, 4, 3), fielder: clean.fielder };
}

function baseHit(
  at: Resolution,
  fielder: Position,
  code: "SI1" | "SI2" | "DO2" | "DO3" | "TR3",
  error: ErrorResult,
): Play {
  const row = at.game.setup.charts.x_check_hit[code];
  const clean = hit(at.bases, ...row.NO, fielder);
  const [batterTo, advance] = row[error === "RP" ? "NO" : error];
  at.trail.push({
    step: "chart",
    chart: "x_check_hit",
    keys: [code, error],
    result: `batter ${batterTo}, runners ${advance}`,
  });
  // Whatever would follow a hit that wins the game never happens.
  if (error === "NO" || runsOn(clean) >= runsToWin(at.game)) return clean;
  return error === "RP" ? rareHit(at, clean, code) : withError(clean, at.bases, batterTo, advance, fielder);
}

function popOut(at: Resolution, fielder: Position, error: ErrorResult): Play {
  const clean = play("air_out", [BATTER_OUT], "pop", fielder);
  if (error === "NO") return clean;
  if (error === "RP") return { ...hit(at.bases, 1, 1, fielder), batted: "pop" };
  return error === "E1" ? misplayed(at, clean, error, fielder) : withError(clean, at.bases, 2, 3, fielder);
}

function* foul(at: Resolution, fielder: Position, error: ErrorResult): Asking<Play | null> {
  if (error === "RP")
    return play("interference", [...forcedAdvance(at.bases), BATTER_SAFE], undefined, undefined, ["C"]);
  if (error !== "NO") return play("foul_error", [], "pop", fielder, [fielder]);
  if (occupied(at.bases).length === 0) return play("air_out", [BATTER_OUT], "pop", fielder);
  const catcher = at.fielder("C");
  yield* at.need(catcher, "pb", "C");
  const getsAway = at.check("passed_ball", [["pb", fielderRating(at.game, "C", "pb")]], catcher);
  return getsAway ? play("passed_ball", allAdvance(at.bases, 1, "passed_ball")) : null;
}

/** Null when the batter rolls again. A rare play that the situation does not allow is the plain result. */
export function* xCheckPlay(
  at: Resolution,
  fielder: Position,
  code: FinalCode,
  error: ErrorResult,
): Asking<Play | null> {
  switch (code) {
    case "G1":
    case "G2":
    case "G3":
      return yield* grounder(at, fielder, code, error);
    case "F1":
    case "F2":
    case "F3":
      return yield* fly(at, fielder, code, error);
    case "PO":
      return popOut(at, fielder, error);
    case "FO":
      return yield* foul(at, fielder, error);
    default:
      return baseHit(at, fielder, code, error);
  }
}
