import type { Command } from "../protocol/commands.ts";
import type { Side } from "./baseball.ts";
import { defaultLineup } from "./defaults.ts";
import { defensePrompt, fillDefensePrompt, replaceInjuredPrompt } from "./prompts/defense.ts";
import { offensePrompt } from "./prompts/offense.ts";
import { questionPrompt } from "./prompts/question.ts";
import type { Odds } from "./question.ts";
import { type Refusal, refuse } from "./refusal.ts";
import type { Area, Game, Request } from "./state.ts";
import { promptId, promptKind, type PromptKind } from "./turn.ts";

/** A whole command that is legal now. The options are the usual answers; others may be legal too. */
export interface Option {
  label: string;
  command: Command;
  odds?: Odds;
}

export interface PromptBody {
  text: string;
  /** The part of the job that it belongs to; null for what a manager cannot hand to the computer. */
  area: Area | null;
  options: readonly Option[];
  /** The plain default. Null only when a person must read a card. */
  suggested: Command | null;
}

export interface Prompt extends PromptBody {
  id: string;
  kind: PromptKind;
}

function lineupPrompt(game: Game, side: Side): PromptBody {
  const command: Command = { type: "submit_lineup", lineup: defaultLineup(game, side) };
  return {
    text: "Set your lineup.",
    area: "lineup",
    options: [{ label: "Use this lineup", command }],
    suggested: command,
  };
}

function requestPrompt(game: Game, { by, kind, play, reason }: Request): PromptBody {
  const wish =
    kind === "takeback" ? `go back to play ${play}, with fresh dice` : `enter play ${play} again, with the same dice`;
  const decline: Command = { type: "answer_request", accept: false };
  return {
    text: `${game.managers[by]?.name ?? "The other manager"} asks to ${wish}${reason ? `: ${reason}` : "."}`,
    area: null,
    options: [
      { label: "Agree", command: { type: "answer_request", accept: true } },
      { label: "Decline", command: decline },
    ],
    suggested: decline,
  };
}

function body(game: Game, side: Side, kind: PromptKind): PromptBody {
  if (kind === "lineup") return lineupPrompt(game, side);
  if (game.request) return requestPrompt(game, game.request);
  if (game.pending) return questionPrompt(game, game.pending.question);
  if (kind === "fill_defense") return fillDefensePrompt(game, side);
  if (kind === "replace_injured") return replaceInjuredPrompt(game, side);
  return kind === "defense" ? defensePrompt(game, side) : offensePrompt(game);
}

/** What this seat may do now. */
export function prompt(game: Game, side: Side): Prompt | null {
  const kind = promptKind(game, side);
  if (!kind) return null;
  const { text, area, options, suggested } = body(game, side, kind);
  return { id: promptId(game, side), kind, text, area, options, suggested };
}

const ANSWERS = new Set<Command["type"]>([
  "submit_lineup",
  "submit_defensive_decision",
  "intentional_walk",
  "roll_dice",
  "submit_offensive_decision",
  "submit_choice",
  "submit_manual_outcome",
  "submit_x_check_manual",
  "confirm_x_check_result",
  "answer_request",
]);

/** A command that names a prompt must name the seat's current one, and one that answers a prompt must name it. */
export function checkPrompt(game: Game, side: Side, command: Command, id: string | null | undefined): Refusal | null {
  const isAsked = promptKind(game, side) !== null;
  if (id === undefined || id === null) {
    // With no prompt to answer, `decide` has the better explanation.
    return isAsked && ANSWERS.has(command.type)
      ? refuse("stale_prompt", `Say which prompt this answers: send "prompt": "${promptId(game, side)}".`)
      : null;
  }
  if (isAsked && id === promptId(game, side)) return null;
  if (!id.startsWith(`${side}-`) && !isAsked)
    return refuse("not_your_turn", "That prompt is not yours. Wait for your own.");
  return refuse("stale_prompt", "That prompt has been answered or withdrawn. Act on the latest one.");
}
