import type { Side } from "@dugout/shared/game/baseball";
import { promptKind, waitingOn } from "@dugout/shared/game/turn";
import { advise } from "@dugout/shared/manager/computer";
import { DAY } from "../durations.ts";
import { decideFor } from "./computer-turns.ts";
import { MOST_COMMANDS } from "./journal.ts";
import type { LiveGame } from "./live-game.ts";
import { turnDeadline } from "./turn-clock.ts";
import { openSeat } from "./viewer.ts";

export const INVITATION_DAYS = 7;
export const IDLE_DAYS = 7;
const UNSTARTED_DAYS = 30;
const MOST_CHANGES = 9;

/** The one thing that happens to a game if nobody does anything, and when. */
export interface Timeout {
  at: number;
  /** Changes the game, so that this timeout is not due again. */
  run(): void;
}

/** A game that has not begun cannot pause. Either manager can resume one that has. */
function stop(game: LiveGame, reason: string): void {
  const begun = game.state.status !== "pending";
  const refusal = game.act("admin", begun ? { type: "pause", reason, idle: true } : { type: "cancel", reason });
  if (refusal) throw new Error(`The room could not stop its game: ${refusal.message}`);
}

/** A substitution leaves the prompt open, so the computer goes on until it has answered. */
function decideLate(game: LiveGame, side: Side): boolean {
  const before = game.journal.head.seq;
  const asked = promptKind(game.state, side);
  while (decideFor(game, side, advise, "Time ran out.")) {
    const [latest] = game.journal.after(game.journal.head.seq - 1);
    const substituted = latest?.events.some((event) => event.type === "substitution");
    if (!substituted || promptKind(game.state, side) !== asked || game.journal.head.seq > before + MOST_CHANGES) break;
  }
  return game.journal.head.seq > before;
}

function clockRanOut(game: LiveGame): void {
  const late = game.journal.head.seq < MOST_COMMANDS ? waitingOn(game.state) : [];
  // Both owe a lineup at the same time. Any other prompt that both hold takes one answer.
  const both = game.state.status === "pending";
  let decided = false;
  for (const side of late) if (both || !decided) decided = decideLate(game, side) || decided;
  if (!decided) stop(game, "Time ran out on an entry that only a manager can make.");
}

export function nextTimeout(game: LiveGame): Timeout | null {
  const { head, charter } = game.journal;
  const { state, times, seed } = head;

  if (openSeat(state)) {
    const at = charter.invite?.expires_at ?? charter.created_at + INVITATION_DAYS * DAY;
    return { at, run: () => stop(game, "Nobody took the invitation in time.") };
  }
  const deadline = turnDeadline(head, charter);
  if (deadline) return { at: deadline, run: () => clockRanOut(game) };

  if (state.status === "pending") {
    const reason = `The lineups were not in after ${UNSTARTED_DAYS} days.`;
    return { at: times.updated + UNSTARTED_DAYS * DAY, run: () => stop(game, reason) };
  }
  if (state.status === "active") {
    return { at: times.updated + IDLE_DAYS * DAY, run: () => stop(game, `Nobody has played for ${IDLE_DAYS} days.`) };
  }
  // A manual game's result stands after a day, confirmed or not.
  if (times.ended && seed && state.dice.seed === null) {
    return { at: times.ended + DAY, run: () => game.record([{ type: "seed_revealed", seed }]) };
  }
  return null;
}
