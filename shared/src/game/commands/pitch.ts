import type { Dice } from "../../dice/roll.ts";
import type { CommandOf } from "../../protocol/commands.ts";
import { aftermath } from "../aftermath.ts";
import { baseName, fieldingSide, runnerOn } from "../baseball.ts";
import type { GameEvent } from "../event.ts";
import type { Action } from "../play.ts";
import { resolve } from "../plays/resolve.ts";
import { stealFault } from "../plays/steal.ts";
import type { Pending } from "../question.ts";
import { type Refusal, refuse } from "../refusal.ts";
import type { Game, GameState } from "../state.ts";

/** The two sides' decisions before a pitch. */

const NO_EXTENDED_STRATEGY = "This league plays without extended strategy";

/** Takes a play as far as it goes. */
export function run(
  game: GameState,
  { action, rolls, answers }: Pick<Pending, "action" | "rolls" | "answers">,
  dice: Dice,
): GameEvent[] {
  const event = resolve(game, action, rolls, answers, dice);
  return event.type === "play" ? aftermath(game, event) : [event];
}

export const begin = (game: GameState, action: Action, dice: Dice): GameEvent[] =>
  run(game, { action, rolls: [], answers: [] }, dice);

export function setDefense(game: Game, command: CommandOf<"submit_defensive_decision">): GameEvent[] | Refusal {
  const old = game.clubs[fieldingSide(game)].defense;
  const {
    infield_depth = old.infield_depth,
    outfield_depth = old.outfield_depth,
    alignment = old.alignment,
    hold_runners,
  } = command;
  if (!game.setup.rules.extended_strategy && (outfield_depth !== "normal" || alignment !== "normal")) {
    return refuse("illegal_decision", `${NO_EXTENDED_STRATEGY}: leave the alignment and the outfield normal.`);
  }
  const empty = hold_runners?.find((base) => !runnerOn(game.bases, base));
  if (empty) return refuse("no_runner", `Nobody is on ${baseName(empty)} to hold.`);
  const held = hold_runners ? [...new Set(hold_runners)].sort() : old.hold_runners;
  return [{ type: "defense_set", defense: { infield_depth, outfield_depth, alignment, hold_runners: held } }];
}

function actionFault(game: Game, action: Action): string | null {
  if (action.type === "swing")
    return action.approach && !game.setup.rules.extended_strategy
      ? `${NO_EXTENDED_STRATEGY}: leave the approach normal.`
      : null;
  if (game.must_swing) return "After a missed hit-and-run the batter hits normally. Swing away.";
  if (action.type === "steal") return stealFault(game, action.bases);
  if (game.outs === 2) return `A ${action.type === "bunt" ? "bunt" : "hit-and-run"} needs fewer than two outs.`;
  if (action.type === "bunt") return action.squeeze && !game.bases[2] ? "A squeeze needs a runner on third." : null;
  return game.bases[0] ? null : "A hit-and-run needs a runner on first.";
}

/** The one play that an offensive decision calls for. */
export function actionFor(game: Game, command: CommandOf<"submit_offensive_decision">): Action | Refusal {
  const { approach = "normal", steal_attempts = [], hit_and_run, bunt_attempt, squeeze = false } = command;
  const called: Action[] = [];
  if (steal_attempts.length > 0)
    called.push({ type: "steal", bases: [...new Set(steal_attempts)].sort((a, b) => b - a) });
  if (hit_and_run) called.push({ type: "hit_and_run" });
  if (bunt_attempt || squeeze) called.push({ type: "bunt", squeeze });
  if (approach !== "normal") called.push({ type: "swing", approach });
  if (called.length > 1)
    return refuse("illegal_decision", "Call one play at a time: a steal, a bunt, a hit-and-run or an approach.");
  const action = called[0] ?? { type: "swing" };
  const fault = actionFault(game, action);
  return fault ? refuse("illegal_decision", fault) : action;
}
