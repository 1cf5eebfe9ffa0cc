import type { Dice } from "../dice/roll.ts";
import { applyAll } from "../game/apply.ts";
import { type BySide, SIDES } from "../game/baseball.ts";
import { decide } from "../game/decide.ts";
import type { GameEvent } from "../game/event.ts";
import { isRefusal } from "../game/refusal.ts";
import type { GameSetup } from "../game/setup.ts";
import { type Actor, type GameState, type Manager, newGame } from "../game/state.ts";
import { waitingOn } from "../game/turn.ts";
import { computerTurn } from "../manager/computer.ts";
import type { Plan } from "../manager/style.ts";
import type { Command } from "../protocol/commands.ts";

const COMPUTER: Manager = { user_id: null, name: "Computer", ai_difficulty: "balanced" };
/** Cards can be written on which nobody ever scores, or nobody is ever out. */
const MOST_EVENTS = 20_000;

/** Plays one game with the computer in both seats, through the engine that people play on. */
export function playOut(setup: GameSetup, dice: Dice, plans: BySide<Plan>): GameEvent[] {
  const log: GameEvent[] = [];
  let state: GameState = newGame(setup);
  const matchup = () => `${setup.teams.away.name} at ${setup.teams.home.name}`;
  const send = (actor: Actor, command: Command) => {
    const events = decide(state, actor, command, dice);
    if (isRefusal(events))
      throw new Error(`In ${matchup()}, the computer's ${command.type} was refused: ${events.message}`);
    state = applyAll(state, events);
    log.push(...events);
  };

  for (const side of SIDES) send("admin", { type: "seat_manager", side, manager: COMPUTER });
  while (state.status !== "completed") {
    if (log.length > MOST_EVENTS)
      throw new Error(`${matchup()} does not end. Check that their cards have both hits and outs.`);
    const [side] = waitingOn(state);
    const turn = side && computerTurn(state, side, plans[side]);
    if (!turn) throw new Error(`In ${matchup()}, the computer has no move in inning ${state.inning}.`);
    send(side, turn.command);
  }
  return log;
}
