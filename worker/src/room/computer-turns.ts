import { SIDES, type Side } from "@dugout/shared/game/baseball";
import { prompt } from "@dugout/shared/game/prompt";
import type { GameState } from "@dugout/shared/game/state";
import { computerTurn } from "@dugout/shared/manager/computer";
import type { Command } from "@dugout/shared/protocol/commands";
import { log } from "../log.ts";
import { MOST_COMMANDS } from "./journal.ts";
import type { LiveGame } from "./live-game.ts";

/** More than any half-inning. The alarm takes the rest, so a game between two computers goes in steps. */
const MOVES_AT_ONCE = 50;

type Chooser = (state: GameState, side: Side) => { command: Command; reason: string } | null;

/** Makes the computer's choice for a side, and says whether it made one. If it errs, the plain default is played. */
export function decideFor(game: LiveGame, side: Side, choose: Chooser, preface = ""): boolean {
  const { status, managers } = game.state;
  const open = status !== "pending" && (preface !== "" || managers[side]?.user_id === null);
  const because = (text: string) => (text ? { reason: { text, only: open ? undefined : side } } : {});
  try {
    const choice = choose(game.state, side);
    if (!choice) return false;
    const refusal = game.act(side, choice.command, because(`${preface} ${choice.reason}`.trim()));
    if (!refusal) return true;
    log.warn("computer_refused", { game_id: game.id, command: choice.command.type, code: refusal.code });
  } catch (error) {
    log.error("computer_failed", error, { game_id: game.id });
  }
  const plain = prompt(game.state, side)?.suggested;
  return !!plain && !game.act(side, plain, because(preface));
}

const hasComputer = ({ managers, orders }: GameState, side: Side): boolean =>
  !!managers[side]?.ai_difficulty || !!orders[side]?.delegate.length;

/** Plays for computer seats and standing orders until a person is needed. It never throws: the alarm tries again. */
export function playComputer(game: LiveGame): void {
  try {
    for (let moves = 0; moves < MOVES_AT_ONCE; moves++) {
      if (game.journal.head.seq >= MOST_COMMANDS) return;
      if (!SIDES.some((side) => hasComputer(game.state, side) && decideFor(game, side, computerTurn))) return;
    }
    game.alarm.ringBy(Date.now());
  } catch (error) {
    log.error("computer_failed", error, { game_id: game.id });
    game.alarm.ringSoon();
  }
}
