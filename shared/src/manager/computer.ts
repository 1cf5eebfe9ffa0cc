import type { Side } from "../game/baseball.ts";
import { prompt } from "../game/prompt.ts";
import type { Difficulty, GameState } from "../game/state.ts";
import type { Command } from "../protocol/commands.ts";
import type { Plan } from "./style.ts";

export interface Advice {
  command: Command;
  reason: string;
}

/** The computer's answer to this side's prompt. Null if there is none, or if a person must read a card. */
export function advise(game: GameState, side: Side, _difficulty: Difficulty = "expert"): Advice | null {
  const command = prompt(game, side)?.suggested;
  return command ? { command, reason: "This is the plain default." } : null;
}

/** What the computer does now for a seat that it has, or for an area in that side's orders. */
export function computerTurn(game: GameState, side: Side, _plan?: Plan): Advice | null {
  if (game.managers[side]?.ai_difficulty) return advise(game, side);
  const area = prompt(game, side)?.area;
  return area && game.orders[side]?.delegate.includes(area) ? advise(game, side) : null;
}
