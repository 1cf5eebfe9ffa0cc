import type { Charts } from "../../charts/schema.ts";
import { type Bases, baseState, INFIELD, isForced, occupied, type Position } from "../baseball.ts";
import { runsToWin } from "../club.ts";
import type { Move, Play } from "../play.ts";
import type { GameState } from "../state.ts";
import { allAdvance, BATTER_OUT, BATTER_SAFE, except, forcedAdvance, out, play, safe } from "./moves.ts";
import { isPlayingIn } from "./positioning.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { grounderOdds, rollFor, runnerFrom, sends, throwFor } from "./throws.ts";

export type Grounder = keyof Charts["ground_ball"];

/** The results that depend on who fields the ball. */
const BY_LOCATION = [5, 6, 12, 13];

/** Results 5, 6, 12 and 13 turn into another, by who fields the ball. */
function located(result: number, bases: Bases, fielder: Position | undefined): number {
  const rightSide = fielder === "1B" || fielder === "2B";
  if (result === 5) return fielder === "2B" || fielder === "SS" ? 3 : 1;
  if (result === 6) return rightSide ? 3 : 1;
  if (result === 13) return fielder === "C" || fielder === "3B" ? 13 : 2;
  if (result === 12 && !bases[2]) return rightSide ? 3 : fielder === "3B" ? 1 : 12;
  return result;
}

function movesOf(result: number, bases: Bases): Move[] {
  const upOne = allAdvance(bases, 1);
  const lead = occupied(bases)[0] ?? 1;
  switch (result) {
    case 2:
      return except(upOne, out(1, 2, 1), out(0, 1, 2));
    case 3:
      return [...upOne, BATTER_OUT];
    case 4:
      return except(upOne, out(1, 2), BATTER_SAFE);
    case 7:
    case 8:
      return [...forcedAdvance(bases), BATTER_OUT];
    case 9:
      return [safe(1, 2), BATTER_OUT];
    case 10:
      return except(upOne, out(3, 4, 1), out(0, 1, 2));
    case 11:
      return except(upOne, out(lead, lead + 1), BATTER_SAFE);
    // With the lead runner held. A runner on first always moves up, and pushes on anyone in his way.
    case 12:
      return [...forcedAdvance(bases), BATTER_OUT];
    case 13:
      return except(upOne, out(2, 3, 1), out(1, 2, 2), BATTER_SAFE);
    default:
      return [BATTER_OUT];
  }
}

function grounder(moves: readonly Move[], fielder: Position | undefined): Play {
  return play(moves.at(-1)?.out ? "ground_out" : "fielders_choice", moves, "ground", fielder);
}

/** One of the thirteen results, with nobody sent. With two outs the batter is out. */
export function groundResult({ bases, outs }: GameState, result: number, fielder: Position | undefined): Play {
  return grounder(outs === 2 ? [BATTER_OUT] : movesOf(located(result, bases, fielder), bases), fielder);
}

export const chartedResult = ({ setup, bases }: GameState, type: Grounder, playingIn: boolean): number =>
  setup.charts.ground_ball[type][playingIn ? "in" : "back"][baseState(bases)];

/** Result 12: the offence may send the lead runner, and the defence then takes the out at first or throws for him. */
function* decide(at: Resolution, fielder: Position): Asking<Play> {
  const { game, bases } = at;
  const lead = bases[2] ? 3 : 2;
  yield* at.need(runnerFrom(game, lead), "running");
  yield* at.need(at.fielder(fielder), "range", fielder);
  const odds = grounderOdds(game, lead, fielder);
  if (!isForced(bases, lead) && !(yield* sends(at, "send_on_grounder", odds))) return groundResult(game, 12, fielder);

  if (lead === 2 || runsToWin(game) > 1) {
    const choices = [throwFor(at, "throw", odds), { choice: "first", label: "Take the out at first" }];
    const choice = yield* at.choose(
      "play_on_grounder",
      at.defense,
      `${at.name(odds.runner)} is going. Where is the play?`,
      choices,
      "throw",
    );
    if (choice === "first") return groundResult(game, 3, fielder);
  }
  const move = rollFor(at, "throw", odds) <= odds.safe_up_to ? safe : out;
  return grounder(except(allAdvance(bases, 1), move(lead, lead + 1), BATTER_SAFE), fielder);
}

export function* groundBall(at: Resolution, type: Grounder): Asking<Play> {
  const { game, bases, settings } = at;
  if (game.outs === 2 || occupied(bases).length === 0) return grounder([BATTER_OUT], at.location);

  // Under corners in, the depth itself depends on who fields the ball.
  if (settings.infield_depth === "corners_in" && chartedResult(game, type, true) !== chartedResult(game, type, false))
    yield* at.locate(INFIELD);
  const playingIn = isPlayingIn(settings, at.location ?? "SS");
  const charted = chartedResult(game, type, playingIn);
  at.trail.push({
    step: "chart",
    chart: "ground_ball",
    keys: [type, playingIn ? "in" : "back", baseState(bases)],
    result: charted,
  });
  if (!BY_LOCATION.includes(charted)) return groundResult(game, charted, at.location);

  const fielder = yield* at.locate(INFIELD);
  const result = located(charted, bases, fielder);
  if (result !== charted) at.change(`hit to ${fielder}`, `result ${charted}`, `result ${result}`);
  return result === 12 ? yield* decide(at, fielder) : groundResult(game, result, fielder);
}
