import { z } from "zod";
import { id } from "../cards/card.ts";
import { ROLES } from "../game/baseball.ts";

/** The nine batters in order, by their ids in the league. The pitcher's place holds whoever starts that day. */
export const BattingOrder = z
  .array(z.strictObject({ player: id, position: z.enum(ROLES).exclude(["PH", "PR"]) }))
  .length(9, "A batting order has nine players.")
  .refine((slots) => new Set(slots.map((slot) => slot.player)).size === slots.length, "A player is listed twice.")
  .refine((slots) => new Set(slots.map((slot) => slot.position)).size === slots.length, "A position is listed twice.");

export const SaveLineup = z.strictObject({ slots: BattingOrder });

/** By the hand of the opposing starter. */
export const SavedLineups = z.object({ L: BattingOrder.nullable(), R: BattingOrder.nullable() });

export type BattingOrder = z.infer<typeof BattingOrder>;
export type SavedLineups = z.infer<typeof SavedLineups>;
