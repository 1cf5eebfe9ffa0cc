import { prompt } from "@dugout/shared/game/prompt";
import type { GameState } from "@dugout/shared/game/state";
import { advise } from "@dugout/shared/manager/computer";
import type { Advice } from "@dugout/shared/protocol/game-details";
import { ApiError } from "../api/api-error.ts";
import { seatOf, type Viewer } from "./viewer.ts";

/** What the computer manager would answer to the viewer's prompt. */
export function adviceFor(state: GameState, viewer: Viewer): Advice {
  const seat = seatOf(state, viewer);
  if (!seat) throw new ApiError(403, "not_authorized", "Only this game's managers can ask for advice.");
  if (state.setup.game_mode === "ranked") throw new ApiError(403, "not_allowed", "A ranked game has no advice.");
  const asked = prompt(state, seat);
  if (!asked) throw new ApiError(409, "not_your_turn", "You have nothing to decide just now.");
  const advice = advise(state, seat, "expert");
  if (!advice) throw new ApiError(409, "not_allowed", "This is for you to read off the card.");
  return { prompt: asked.id, command: advice.command, reason: advice.reason };
}
