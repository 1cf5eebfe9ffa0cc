import { commitmentTo } from "@dugout/shared/dice/seeded";
import type { GameEvent } from "@dugout/shared/game/event";
import { resultStands } from "@dugout/shared/game/log";
import type { GameState } from "@dugout/shared/game/state";
import { bytesToHex } from "@noble/hashes/utils.js";
import { isOver } from "./viewer.ts";

export interface SeedStep {
  event: GameEvent;
  /** A new secret, to be stored beside the event. */
  seed: string | null;
}

export function drawSeed(): SeedStep {
  const seed = bytesToHex(crypto.getRandomValues(new Uint8Array(32)));
  return { event: { type: "dice_committed", commitment: commitmentTo(seed) }, seed };
}

/** The seed is secret exactly as long as a die can still be rolled with it. An imported game comes without one. */
export function seedStep(state: GameState, seed: string): SeedStep | null {
  if (state.dice.seed !== null || !seed) return isOver(state) ? null : drawSeed();
  const done = state.status === "cancelled" || resultStands(state);
  return done ? { event: { type: "seed_revealed", seed }, seed: null } : null;
}
