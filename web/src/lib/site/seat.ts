import { type BySide, type Side, SIDES } from "@dugout/shared/game/baseball";
import type { Account } from "@dugout/shared/protocol/auth";

/** The side that is his, under his own id or one that he had as a guest. */
export const seatOf = (
  user: Pick<Account, "ids"> | null | undefined,
  managers: BySide<{ user_id: string | null } | null>,
): Side | undefined => SIDES.find((side) => user?.ids.includes(managers[side]?.user_id ?? ""));
