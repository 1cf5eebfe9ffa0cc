import { OUTCOME_NAMES } from "../../cards/outcome.ts";
import type { Dice } from "../../dice/roll.ts";
import type { CommandOf } from "../../protocol/commands.ts";
import type { Side } from "../baseball.ts";
import type { GameEvent } from "../event.ts";
import { locationsFor } from "../plays/outcome.ts";
import type { Answer, Pending, Question } from "../question.ts";
import { isRefusal, type Refusal, refuse } from "../refusal.ts";
import type { GameState } from "../state.ts";
import { run } from "./pitch.ts";

export type AnswerCommand = CommandOf<
  "submit_choice" | "submit_manual_outcome" | "submit_x_check_manual" | "confirm_x_check_result"
>;

type Given = Pick<Answer, "value" | "location">;

function xCheckResult(results: readonly string[], entered: string): Given | Refusal {
  const value = entered.toUpperCase().replace(/_NO$/, "");
  return results.includes(value)
    ? { value }
    : refuse("illegal_outcome", `"${entered}" is not possible at this position. Pick one of ${results.join(", ")}.`);
}

function given(question: Question, command: AnswerCommand): Given | Refusal {
  if (command.type === "submit_choice" && "choices" in question) {
    const choices = question.choices.map(({ choice }) => choice);
    return choices.includes(command.choice)
      ? { value: command.choice }
      : refuse("illegal_decision", `Choose one of ${choices.join(", ")}.`);
  }
  if (command.type === "submit_manual_outcome" && question.kind === "outcome") {
    const { outcome, hit_location } = command;
    const name = OUTCOME_NAMES[outcome];
    if (!question.outcomes.includes(outcome)) {
      const cause = outcome.startsWith("bp_")
        ? "Enter the ballpark home run or single, and the park's number decides."
        : "It needs a runner on base.";
      return refuse("illegal_outcome", `"${name}" cannot be entered now. ${cause}`);
    }
    if (!hit_location) return { value: outcome };
    // A ballpark home run that falls short is caught in the outfield.
    const locations = locationsFor(outcome === "bp_homerun" ? "bp_flyout" : outcome);
    return locations.includes(hit_location)
      ? { value: outcome, location: hit_location }
      : refuse("illegal_outcome", `"${name}" goes to one of ${locations.join(", ")}.`);
  }
  if (command.type === "submit_x_check_manual" && question.kind === "x_check_result")
    return xCheckResult(question.results, command.result);
  if (command.type === "confirm_x_check_result" && question.kind === "confirm_x_check") {
    if (command.accepted === (command.override_outcome !== undefined))
      return refuse("illegal_outcome", 'Either accept the result, or decline it and give an "override_outcome".');
    return xCheckResult(question.results, command.override_outcome ?? question.charted ?? "");
  }
  return refuse("play_in_progress", `That does not answer the question: ${question.text}`);
}

/** Answers the question of the play in progress, which then goes on. */
export function answer(
  game: GameState,
  pending: Pending,
  side: Side,
  command: AnswerCommand,
  dice: Dice,
): GameEvent[] | Refusal {
  const { question } = pending;
  if (question.side && question.side !== side)
    return refuse("not_your_turn", "The other manager is deciding. Wait for your prompt.");
  const reply = given(question, command);
  if (isRefusal(reply)) return reply;
  return run(
    game,
    { ...pending, answers: [...pending.answers, { question: question.kind, by: side, ...reply }] },
    dice,
  );
}
