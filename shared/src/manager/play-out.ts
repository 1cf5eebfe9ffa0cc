import type { Dice } from "../dice/roll.ts";
import { applyAll } from "../game/apply.ts";
import { type BySide, type Side, SIDES } from "../game/baseball.ts";
import { decide } from "../game/decide.ts";
import type { GameEvent } from "../game/event.ts";
import { prompt } from "../game/prompt.ts";
import { isRefusal } from "../game/refusal.ts";
import type { GameSetup } from "../game/setup.ts";
import { type Difficulty, type GameState, newGame } from "../game/state.ts";
import { waitingOn } from "../game/turn.ts";
import type { Command } from "../protocol/commands.ts";
import { computerTurn } from "./computer.ts";
import type { Plan } from "./style.ts";

/** A level of the computer, or the plain default: whatever each prompt suggests. */
export type Contestant = Difficulty | "plain";

/** Cards can be written on which nobody ever scores, or nobody is ever out. */
const MOST_EVENTS = 20_000;

export function contestantsCommand(game: GameState, side: Side, plan?: Plan): Command | null {
  const isComputer = game.managers[side]?.ai_difficulty;
  return (isComputer ? computerTurn(game, side, plan)?.command : prompt(game, side)?.suggested) ?? null;
}

function seating(side: Side, seat: Contestant): GameEvent {
  const manager = { user_id: null, name: seat, ai_difficulty: seat === "plain" ? null : seat };
  return { type: "manager_seated", side, manager };
}

/** Plays an automatic game through the engine that people play on. `choose` can add a plan, or watch the decisions. */
export function playOut(
  setup: GameSetup,
  seats: BySide<Contestant>,
  dice: Dice,
  choose: (game: GameState, side: Side) => Command | null = contestantsCommand,
): { game: GameState; log: GameEvent[] } {
  const log = SIDES.map((side) => seating(side, seats[side]));
  const matchup = () => `${setup.teams.away.name} at ${setup.teams.home.name}`;
  let game: GameState = applyAll(newGame(setup), log);
  while (game.status !== "completed") {
    if (log.length > MOST_EVENTS)
      throw new Error(`${matchup()} does not end. Check that their cards have both hits and outs.`);
    const [side] = waitingOn(game);
    const command = side && choose(game, side);
    if (!command) throw new Error(`In ${matchup()}, the computer has no move in inning ${game.inning}.`);
    const events = decide(game, side, command, dice);
    if (isRefusal(events))
      throw new Error(`In ${matchup()}, the computer's ${command.type} was refused: ${events.message}`);
    game = applyAll(game, events);
    log.push(...events);
  }
  return { game, log };
}
