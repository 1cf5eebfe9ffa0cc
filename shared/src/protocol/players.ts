import { z } from "zod";
import { playerSchema } from "../cards/card.ts";
import { ROSTER_STATUSES } from "../league/league-file.ts";
import { Injury } from "./injuries.ts";
import { Next, PageQuery } from "./paging.ts";
import { GameDate } from "./season.ts";
import { orNull } from "./values.ts";

export const ListedPlayer = z
  .object({
    id: z.string(),
    name: z.string(),
    positions: z.array(z.string()),
    teams: z.array(z.object({ id: z.string(), code: z.string(), status: z.enum(ROSTER_STATUSES) })),
    cards: z.array(z.enum(["batting", "pitching"])),
  })
  .meta({ id: "ListedPlayer" });
export type ListedPlayer = z.infer<typeof ListedPlayer>;

export const PlayersQuery = PageQuery.extend({
  q: z.string().max(80).optional().describe("Parts of a name. Gives one page of the best matches, own team first"),
});

export const PlayerList = z.object({ players: z.array(ListedPlayer), next: Next });
export type PlayerList = z.infer<typeof PlayerList>;

export const PlayerProfile = z.object({
  player: playerSchema,
  teams: ListedPlayer.shape.teams,
  injuries: z.array(Injury).describe("His history, the latest first"),
  may_keep_records: z.boolean().describe("Whether the caller may record and clear his injuries"),
});
export type PlayerProfile = z.infer<typeof PlayerProfile>;

export const RosterLine = z.object({
  player: playerSchema,
  status: z.enum(ROSTER_STATUSES),
  injury: orNull(Injury),
  rests_until: GameDate.nullable().describe("If he cannot pitch in the club's next game, the first in which he can"),
});
export type RosterLine = z.infer<typeof RosterLine>;

export const TeamProfile = z.object({
  roster: z.array(RosterLine),
  next_game: GameDate.nullable(),
  may_keep_records: z.boolean(),
});
export type TeamProfile = z.infer<typeof TeamProfile>;
