import type { Side } from "@dugout/shared/game/baseball";
import { prompt } from "@dugout/shared/game/prompt";
import type { Difficulty, GameState } from "@dugout/shared/game/state";

export function advise(state: GameState, side: Side, _difficulty?: Difficulty) {
  const command = prompt(state, side)?.suggested;
  return command ? { command, reason: "The usual move." } : null;
}

export function computerTurn(state: GameState, side: Side) {
  const area = prompt(state, side)?.area;
  const delegated = area && state.orders[side]?.delegate.includes(area);
  return delegated || state.managers[side]?.ai_difficulty ? advise(state, side) : null;
}
