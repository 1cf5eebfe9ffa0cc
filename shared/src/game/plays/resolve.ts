import type { Dice, Roll } from "../../dice/roll.ts";
import { batterUp, pitcherOf } from "../club.ts";
import type { EventOf, PlayEvent } from "../event.ts";
import { runsCount } from "../legality.ts";
import { type Action, outsOn, type Play, type Step } from "../play.ts";
import type { Answer } from "../question.ts";
import type { Game, GameState } from "../state.ts";
import { bunt } from "./bunt.ts";
import { hitAndRun } from "./hit-and-run.ts";
import { award } from "./outcome.ts";
import { type Asking, Resolution } from "./resolution.ts";
import { steal } from "./steal.ts";
import { swing } from "./swing.ts";
import { runnerFrom } from "./throws.ts";
import { cutBack } from "./walk-off.ts";

function* start(at: Resolution, action: Action): Asking<Play | null> {
  switch (action.type) {
    case "swing":
      return yield* swing(at, action.approach ?? "normal");
    case "bunt":
      return yield* bunt(at, action.squeeze);
    case "hit_and_run":
      return yield* hitAndRun(at);
    case "steal":
      return yield* steal(at, action.bases);
    case "intentional_walk":
      return award(at, "intentional_walk");
    case "recorded":
      throw new Error("A recorded play has nothing to resolve.");
  }
}

/** When the third out takes the runs away, the other runners have gone nowhere. */
function afterThirdOut(game: Game, play: Play): Play {
  if (play.moves.length < 2 || game.outs + outsOn(play) < 3 || runsCount(game.bases, play)) return play;
  return { ...play, moves: play.moves.filter((move) => move.out || move.from === 0) };
}

export function playEvent(
  game: Game,
  play: Play,
  action: Action,
  rolls: readonly Roll[],
  trail: readonly Step[],
): PlayEvent {
  const { result, moves, errors, batted, fielder } = cutBack(game, play);
  const event: PlayEvent = {
    type: "play",
    number: game.plays + 1,
    inning: game.inning,
    half: game.half,
    outs_before: game.outs,
    batter: batterUp(game),
    pitcher: pitcherOf(game),
    action,
    result,
    moves,
    errors,
    rolls,
    trail,
  };
  if (batted) event.batted = batted;
  if (fielder) event.fielder = fielder;
  return event;
}

/**
 * Runs a play from its start to its end or its next question. `rolls` and `answers` are those it has had so far; dice
 * are thrown only for what they do not cover.
 */
export function resolve(
  game: GameState,
  action: Action,
  rolls: readonly Roll[],
  answers: readonly Answer[],
  dice: Dice,
): EventOf<"play" | "play_pending" | "no_play"> {
  const at = new Resolution(game, rolls, answers, dice);
  const step = start(at, action).next();
  if (!step.done) {
    return {
      type: "play_pending",
      pending: { action, rolls: [...at.rolls, ...at.kept], answers: at.answers, trail: at.trail, question: step.value },
    };
  }
  if (!step.value) {
    const lead = action.type === "steal" ? (action.bases[0] ?? 2) - 1 : 1;
    return { type: "no_play", runner: runnerFrom(game, lead), rolls: at.rolls, trail: at.trail };
  }
  const event = Object.assign(playEvent(game, afterThirdOut(game, step.value), action, at.rolls, at.trail), at.ruling);
  if (at.answers.length > 0) event.answers = at.answers;
  return event;
}
