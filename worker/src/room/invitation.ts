import type { Side } from "@dugout/shared/game/baseball";
import { ApiError } from "../api/api-error.ts";
import { sameSecret } from "../people/secrets.ts";
import type { LiveGame } from "./live-game.ts";
import { openSeat, seatOf, type Viewer } from "./viewer.ts";

function checkCode({ journal }: LiveGame, code: string): void {
  const { invite } = journal.charter;
  if (invite && sameSecret(code.trim(), invite.code)) return;
  throw new ApiError(403, "invalid_invite", "That is not this game's invite code. Check the link.", "invite_code");
}

/** The seat that the code opens. */
export function invitedSeat(game: LiveGame, code: string): Side {
  checkCode(game, code);
  const seat = openSeat(game.state);
  if (seat) return seat;
  const { managers, reason } = game.state;
  if (managers.away && managers.home) throw new ApiError(409, "seat_taken", "That invitation has been taken already.");
  throw new ApiError(410, "invite_expired", `This game was called off. ${reason ?? ""}`.trim());
}

export function takeSeat(game: LiveGame, viewer: Viewer, code: string): Side {
  const side = invitedSeat(game, code);
  if (seatOf(game.state, viewer)) {
    throw new ApiError(409, "already_seated", "You manage the other side. Send the invitation to your opponent.");
  }
  const manager = { user_id: viewer.user_id, name: viewer.name, ai_difficulty: null };
  const refusal = game.act("admin", { type: "seat_manager", side, manager });
  if (refusal) throw new ApiError(409, refusal.code, refusal.message);
  return side;
}
