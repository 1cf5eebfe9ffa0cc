import { SIDES, type Side } from "@dugout/shared/game/baseball";
import type { Game } from "@dugout/shared/game/state";

/** Who is asking. The Worker checks his sign-in; a room takes its word. */
export interface Viewer {
  /** Null for a stranger. */
  user_id: string | null;
  /** Every id that he has had. A seat that he took as a guest stays his after he signs in. */
  ids: readonly string[];
  name: string;
  admin: boolean;
}

export const STRANGER: Viewer = { user_id: null, ids: [], name: "", admin: false };

/** The Worker's own jobs. They may read any game, and see it as a spectator does. */
export const SERVER: Viewer = { ...STRANGER, admin: true };

export function seatOf({ managers }: Pick<Game, "managers">, { ids }: Viewer): Side | null {
  for (const side of SIDES) {
    const user = managers[side]?.user_id;
    if (user && ids.includes(user)) return side;
  }
  return null;
}

export const openSeat = ({ managers, status }: Game): Side | null =>
  status === "pending" ? (SIDES.find((side) => !managers[side]) ?? null) : null;

/** Both managers have confirmed the result. The computer disputes nothing. */
export const isConfirmed = ({ status, confirmed, managers }: Game): boolean =>
  status === "completed" && SIDES.every((side) => confirmed[side] || managers[side]?.user_id === null);

export const isOver = ({ status }: Pick<Game, "status">): boolean => status === "completed" || status === "cancelled";
