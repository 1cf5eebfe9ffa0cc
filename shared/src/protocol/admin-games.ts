import { z } from "zod";
import { id } from "../cards/card.ts";
import { STATUSES } from "../game/state.ts";
import { LeagueFilter } from "./admin.ts";
import { Appointee } from "./admin-people.ts";
import { typedLine } from "./auth.ts";
import { side } from "./values.ts";

export const AdminGamesQuery = LeagueFilter.extend({ status: z.enum(STATUSES).optional() });

export const CountsQuery = z.object({ league_id: id.optional() });

export const GameCounts = z.object({
  counts: z.array(z.object({ league_id: z.string(), status: z.enum(STATUSES), games: z.int() })),
});
export type GameCounts = z.infer<typeof GameCounts>;

export const Reason = z.strictObject({
  reason: z.string().trim().max(200).optional().describe("Shown to the managers"),
});

export const RollBack = Reason.extend({ play: z.int().min(1).describe("The first play that will no longer stand") });

export const Announcement = z.strictObject({ text: typedLine("An announcement", 500) });

export const Seating = z.strictObject({
  side,
  manager: z.union([z.literal("computer"), Appointee], 'A manager is "computer", {"user_id"} or {"discord_id"}.'),
});
export type Seating = z.infer<typeof Seating>;

export const Applied = z.object({ seq: z.int().describe("The game's `seq` with the change in it") });
