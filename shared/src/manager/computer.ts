import type { Side } from "../game/baseball.ts";
import { prompt } from "../game/prompt.ts";
import { type Area, AREAS, type Difficulty, type GameState } from "../game/state.ts";
import { injuredInPlay, promptKind, type PromptKind } from "../game/turn.ts";
import type { Advice } from "./calls/advice.ts";
import {
  defensiveReplacement,
  doubleSwitch,
  fillDefense,
  pinchHitter,
  pinchRunner,
  replaceHurt,
} from "./calls/bench.ts";
import { type Change, pitchingChange } from "./calls/bullpen.ts";
import { changeAdvice, gainAdvice } from "./calls/changes.ts";
import { defensiveCall } from "./calls/defense.ts";
import { lineupAdvice } from "./calls/lineup.ts";
import { offensiveCall } from "./calls/offense.ts";
import { answerQuestion } from "./calls/question.ts";
import { type Level, LEVELS } from "./levels.ts";
import { ONE_GAME, type Plan } from "./style.ts";

/*
 * The computer reads the set-up, the field and its own side's orders. It is handed no dice, the state holds no seed
 * while a game is on, and it never looks at the other side's lineup or orders.
 */

export type { Advice };

/** The substitution that the computer would make before it answers a prompt for the next pitch. */
export function changeBeforePitch(
  game: GameState,
  side: Side,
  kind: PromptKind,
  level: Level,
  plan: Plan,
  areas: readonly Area[],
): Change | null {
  if (!level.manages) return null;
  const hasBench = areas.includes("lineup");
  if (kind === "offense") return hasBench ? (pinchHitter(game, level, plan) ?? pinchRunner(game, level, plan)) : null;
  if (kind !== "defense") return null;
  const relief = areas.includes("bullpen") ? pitchingChange(game, side, level, plan) : null;
  if (!hasBench) return relief;
  return relief ? doubleSwitch(game, side, relief, level) : defensiveReplacement(game, side, level, plan);
}

function plainly(game: GameState, side: Side, reason: string): Advice | null {
  const command = prompt(game, side)?.suggested;
  return command ? { command, reason } : null;
}

function answer(game: GameState, side: Side, kind: PromptKind, level: Level, plan: Plan): Advice | null {
  if (kind === "lineup") return lineupAdvice(game, side, level, plan);
  if (kind === "request") return plainly(game, side, "A play stands unless both managers agree to undo it.");
  if (game.pending) return answerQuestion(game, game.pending, side, level, plan.style);
  if (kind === "offense") return offensiveCall(game, level, plan.style);
  if (kind === "defense") {
    const relieves = !level.manages && game.clubs[side].outing?.tired && prompt(game, side)?.area === "bullpen";
    return relieves
      ? plainly(game, side, "The pitcher is tired, so the best arm left comes in.")
      : defensiveCall(game, level, plan.style);
  }
  if (!level.manages) return plainly(game, side, "The best man left takes the open place.");
  if (kind === "fill_defense")
    return changeAdvice(game, side, fillDefense(game, side, level, plan), "every position needs a man");
  const change = replaceHurt(game, side, injuredInPlay(game, side) ?? "", level, plan);
  return change ? changeAdvice(game, side, [change], "he is the best man left for the hurt one's place") : null;
}

function manage(game: GameState, side: Side, level: Level, plan: Plan, areas: readonly Area[]): Advice | null {
  const kind = promptKind(game, side);
  if (!kind) return null;
  const change = changeBeforePitch(game, side, kind, level, plan, areas);
  if (change) return gainAdvice(game, side, change);
  if (areas === AREAS) return answer(game, side, kind, level, plan);

  // A computer that has the bullpen, and has chosen to stay with a tired man, leaves only the fielders to be placed.
  const { area } = prompt(game, side) ?? {};
  const keptPitcher = kind === "defense" && level.manages && areas.includes("bullpen");
  return area && areas.includes(keptPitcher ? "positioning" : area) ? answer(game, side, kind, level, plan) : null;
}

/** The computer's answer to this side's prompt. Null if there is none, or if a person must read a card. */
export function advise(game: GameState, side: Side, difficulty: Difficulty = "expert"): Advice | null {
  return manage(game, side, LEVELS[difficulty], ONE_GAME, AREAS);
}

const EVERY_BATTER: Advice = {
  command: { type: "set_orders", every_batter: true },
  reason: "The expert sets its defence and weighs its bullpen for every batter.",
};

/** What the computer does now for a seat that it has, or for an area in that side's orders. */
export function computerTurn(game: GameState, side: Side, plan: Plan = ONE_GAME): Advice | null {
  const [seated, orders] = [game.managers[side]?.ai_difficulty, game.orders[side]];
  if (!seated)
    return orders?.delegate.length ? manage(game, side, LEVELS[orders.ai_difficulty], plan, orders.delegate) : null;
  if (LEVELS[seated].anticipates && orders?.every_batter === false && promptKind(game, side)) return EVERY_BATTER;
  return manage(game, side, LEVELS[seated], plan, AREAS);
}
