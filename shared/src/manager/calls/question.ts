import { baseName, battingSide, type Side } from "../../game/baseball.ts";
import { questionPrompt } from "../../game/prompts/question.ts";
import type { Pending, Question } from "../../game/question.ts";
import { participant } from "../../game/setup.ts";
import type { GameState } from "../../game/state.ts";
import { ofAction, overChoices } from "../chain/explore.ts";
import type { Level } from "../levels.ts";
import type { Style } from "../style.ts";
import { type Advice, because, bestOf, runnerUp, type Weighed } from "./advice.ts";
import { Outlook } from "./outlook.ts";

export interface WeighedChoice extends Weighed {
  choice: string;
}

/** Whether the question is a manager's own decision about a runner, and not a card to be read or a ruling. */
export const isRunningDecision = ({ question }: Pending): boolean =>
  "suggested" in question && question.kind !== "allow_override";

/** Away from its question, "Send him home" does not say who. */
function runnersLabel(game: GameState, question: Question, choice: string): string | undefined {
  const odds = "choices" in question ? question.choices.find((each) => each.odds)?.odds : undefined;
  if (!odds) return undefined;
  const { name } = participant(game.setup, odds.runner);
  if (choice !== "send") return `Hold ${name}`;
  return `Send ${name} ${odds.to === 4 ? "home" : `to ${baseName(odds.to)}`}${question.kind === "steal_without_lead" ? " without a lead" : ""}`;
}

/** Each answer to a running decision, played out by the engine with the actual runners, arms and catcher. */
export function weighChoices(
  outlook: Outlook,
  { action, rolls, answers, question }: Pending,
  side: Side,
): WeighedChoice[] {
  const { game } = outlook;
  const replies = overChoices(ofAction(game, action, outlook.worth), rolls, answers, question);
  if (side !== battingSide(game))
    return replies.map(({ choice, label, value }) => ({ choice, label, value: 1 - value }));
  return replies.map(({ choice, label, value }) => ({
    choice,
    label: runnersLabel(game, question, choice) ?? label,
    value,
  }));
}

/** Null where a person must read a card. */
export function answerQuestion(
  game: GameState,
  pending: Pending,
  side: Side,
  level: Level,
  style: Style,
): Advice | null {
  const { question } = pending;
  if (!isRunningDecision(pending)) {
    const command = questionPrompt(game, question).suggested;
    return command && { command, reason: "The computer plays every X-check as the charts give it." };
  }
  const outlook = new Outlook(game, level.horizon);
  const choices = weighChoices(outlook, pending, side);
  const eagerness = question.kind === "steal_without_lead" ? style.steal * outlook.runValue : 0;
  const chosen = bestOf(choices, ({ choice, value }) => value + (choice === "send" ? eagerness : 0));
  if (!chosen) return null;
  return {
    command: { type: "submit_choice", choice: chosen.choice },
    reason: because(chosen, runnerUp(choices, chosen)),
  };
}
