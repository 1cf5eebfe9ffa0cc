import { battingSide, type Side } from "../../game/baseball.ts";
import { questionPrompt } from "../../game/prompts/question.ts";
import type { Pending } from "../../game/question.ts";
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

/** Each answer to a running decision, played out by the engine with the actual runners, arms and catcher. */
export function weighChoices(
  outlook: Outlook,
  { action, rolls, answers, question }: Pending,
  side: Side,
): WeighedChoice[] {
  const replies = overChoices(ofAction(outlook.game, action, outlook.worth), rolls, answers, question);
  return replies.map(({ choice, label, value }) => ({
    choice,
    label,
    value: side === battingSide(outlook.game) ? value : 1 - value,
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
