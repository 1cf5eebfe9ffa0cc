import type { Dice } from "../dice/roll.ts";
import type { Command } from "../protocol/commands.ts";
import type { Side } from "./baseball.ts";
import { answer } from "./commands/answer.ts";
import { callInjury, enterRating, recordPlay } from "./commands/entry.ts";
import { actionFor, begin, setDefense } from "./commands/pitch.ts";
import { substitute } from "./commands/substitute.ts";
import * as table from "./commands/table.ts";
import { answerRequest, type Log, requestUndo, rollBack, withdrawRequest } from "./commands/undo.ts";
import type { GameEvent } from "./event.ts";
import { isRefusal, type Refusal, refuse } from "./refusal.ts";
import type { Actor, GameState } from "./state.ts";
import { changeFor } from "./substitution.ts";
import { promptKind } from "./turn.ts";

type Decision = GameEvent[] | Refusal;

const NO_LOG: Log = () => {
  throw new Error("This command needs the game's log.");
};

const MANUAL_ONLY = refuse("not_allowed", "That is for manual games. In this one the dice read the cards.");

function outOfTurn(game: GameState, side: Side, wanted: "offense" | "defense"): Refusal | null {
  const kind = promptKind(game, side);
  if (kind === wanted) return null;
  if (game.pending) return refuse("play_in_progress", `Finish the play first. ${game.pending.question.text}`);
  if (kind === "fill_defense") return refuse("defense_incomplete", "Fill all nine positions before the next pitch.");
  if (kind === "replace_injured") return refuse("not_allowed", "Replace the injured player first.");
  if (kind)
    return refuse(
      "not_your_turn",
      `That is a decision for the side ${kind === "offense" ? "in the field" : "at bat"}.`,
    );
  return refuse(
    "not_your_turn",
    "The other manager is deciding. Wait for your prompt, or call time if you are in the field.",
  );
}

/** The commands of a game that is being played. */
function onTheField(game: GameState, side: Side, command: Command, dice: Dice, log: Log): Decision {
  const isManual = game.setup.resolution === "manual";
  switch (command.type) {
    case "roll_dice":
      return outOfTurn(game, side, "offense") ?? begin(game, { type: "swing" }, dice);
    case "submit_offensive_decision": {
      const action = outOfTurn(game, side, "offense") ?? actionFor(game, command);
      return isRefusal(action) ? action : begin(game, action, dice);
    }
    case "submit_defensive_decision":
      return outOfTurn(game, side, "defense") ?? setDefense(game, command);
    case "intentional_walk":
      return outOfTurn(game, side, "defense") ?? begin(game, { type: "intentional_walk" }, dice);
    case "submit_choice":
    case "submit_manual_outcome":
    case "submit_x_check_manual":
    case "confirm_x_check_result":
      return game.pending
        ? answer(game, game.pending, side, command, dice)
        : refuse("no_pending_roll", "No roll is waiting to be read. Roll the dice first.");
    case "request_pinch_hitter":
    case "request_pinch_runner":
    case "request_defensive_replacement":
    case "request_pitching_change": {
      const change = changeFor(game, side, command);
      return substitute(game, side, isRefusal(change) ? change : [change], log);
    }
    case "substitute":
      return substitute(game, side, command.changes, log);
    case "call_time":
      return table.callTime(game, side);
    case "record_play":
      return isManual ? recordPlay(game, side, command) : MANUAL_ONLY;
    case "submit_rating":
      return isManual ? enterRating(game, side, command, dice) : MANUAL_ONLY;
    case "call_injury":
      if (game.pending) return refuse("play_in_progress", "Call the injury when this play is over.");
      return isManual ? callInjury(game, command, dice) : MANUAL_ONLY;
    default:
      return refuse("not_authorized", `Only an admin can send ${command.type}.`);
  }
}

function forManager(game: GameState, side: Side, command: Command, dice: Dice, log: Log): Decision {
  switch (command.type) {
    case "submit_lineup":
      return table.submitLineup(game, side, command);
    case "set_orders":
      return table.setOrders(game, side, command);
    case "resign":
      return table.resign(game, side);
    case "confirm_result":
      return table.confirmResult(game, side);
    case "request_takeback":
    case "request_correction":
      return requestUndo(game, side, command, dice, log);
    case "withdraw_request":
      return withdrawRequest(game, side);
    case "answer_request":
      return game.status === "paused"
        ? table.notNow(game, "answer")
        : answerRequest(game, side, command.accept, dice, log);
    default:
      if (game.status !== "active") return table.notNow(game, "do that");
      if (game.request)
        return refuse("request_pending", "Play waits until the request to undo is answered or withdrawn.");
      return onTheField(game, side, command, dice, log);
  }
}

function forAdmin(game: GameState, command: Command, dice: Dice, log: Log): Decision {
  switch (command.type) {
    case "seat_manager":
      return [{ type: "manager_seated", side: command.side, manager: command.manager }];
    case "announce":
      return [{ type: "announcement", text: command.text }];
    case "roll_back":
      return rollBack(game, command, dice, log);
    default:
      return refuse("not_authorized", `Only one of the game's managers can send ${command.type}.`);
  }
}

/** Checks a command against every rule, and says what happens. It changes nothing: `apply` records the events. */
export function decide(game: GameState, actor: Actor, command: Command, dice: Dice, log: Log = NO_LOG): Decision {
  switch (command.type) {
    case "pause":
      return table.pause(game, actor, command);
    case "resume":
      return table.resume(game, actor);
    case "cancel":
      return table.cancel(game, actor, command);
    case "correct_scoring":
      return table.correctScoring(game, actor, command, log);
    default:
      return actor === "admin" ? forAdmin(game, command, dice, log) : forManager(game, actor, command, dice, log);
  }
}
