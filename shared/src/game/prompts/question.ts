import { OUTCOME_NAMES } from "../../cards/outcome.ts";
import { battingSide } from "../baseball.ts";
import type { Option, PromptBody } from "../prompt.ts";
import { type Choice, type Question, RATING_VALUES } from "../question.ts";
import type { Game } from "../state.ts";

const chosen = ({ choice, label, odds }: Choice): Option => ({
  label,
  command: { type: "submit_choice", choice },
  ...(odds && { odds }),
});

/** The prompt for a play in progress. There is no suggestion where a person must read a card. */
export function questionPrompt(game: Game, question: Question): PromptBody {
  const { text } = question;
  const reading = (options: Option[]): PromptBody => ({ text, area: null, options, suggested: null });
  switch (question.kind) {
    case "outcome":
      return reading(
        question.outcomes.map((outcome) => ({
          label: OUTCOME_NAMES[outcome],
          command: { type: "submit_manual_outcome", outcome },
        })),
      );
    case "hit_location":
    case "which_runner":
      return reading(question.choices.map(chosen));
    case "rating": {
      const { player, rating, position } = question;
      const option = (label: string, value: string | number): Option => ({
        label,
        command: { type: "submit_rating", player, rating, value, ...(position && { position }) },
      });
      return reading(
        rating === "steal"
          ? [option("Cannot steal", "-/- (---)")]
          : RATING_VALUES[rating].map((value) => option(`${value}`, value)),
      );
    }
    case "x_check_result": {
      const options = question.results.map((result): Option => ({
        label: result,
        command: { type: "submit_x_check_manual", result },
      }));
      return question.charted
        ? { text, area: "positioning", options, suggested: { type: "submit_x_check_manual", result: question.charted } }
        : reading(options);
    }
    case "confirm_x_check": {
      const accept: Option = {
        label: `Accept ${question.charted}`,
        command: { type: "confirm_x_check_result", accepted: true },
      };
      const overrides = question.results
        .filter((result) => result !== question.charted)
        .map((result): Option => ({
          label: result,
          command: { type: "confirm_x_check_result", accepted: false, override_outcome: result },
        }));
      return { text, area: "positioning", options: [accept, ...overrides], suggested: accept.command };
    }
    default: {
      const area =
        question.kind === "allow_override" ? null : question.side === battingSide(game) ? "running" : "positioning";
      return {
        text,
        area,
        options: question.choices.map(chosen),
        suggested: { type: "submit_choice", choice: question.suggested },
      };
    }
  }
}
