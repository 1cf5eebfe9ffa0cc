import { z } from "zod";
import { id } from "../cards/card.ts";
import { INJURY_RATING_FORM, isInjuryRating } from "../charts/injury.ts";
import { Next, PageQuery } from "./paging.ts";
import { GameDate } from "./season.ts";
import { flag } from "./values.ts";

const written = z.string().describe("Such as w05g2");

export const Injury = z
  .object({
    id: z.string(),
    player_id: z.string(),
    player_name: z.string(),
    team_ids: z.array(z.string()),
    season: z.int(),
    games: z.int(),
    starts: written,
    returns: written,
    is_active: z.boolean(),
    unsent: z.boolean().describe("The league's service has not taken the latest change yet"),
    game_id: z.string().nullable(),
  })
  .meta({ id: "Injury" });
export type Injury = z.infer<typeof Injury>;

export const InjuriesQuery = PageQuery.extend({
  team_id: id.optional(),
  player_id: id.optional(),
  active: flag.optional().describe("`true` gives this season's injury report"),
});

export const InjuryList = z.object({ injuries: z.array(Injury), next: Next });
export type InjuryList = z.infer<typeof InjuryList>;

export const NewInjuryRoll = z.strictObject({
  player_id: id,
  rating: z
    .string()
    .trim()
    .toLowerCase()
    .refine(isInjuryRating, INJURY_RATING_FORM)
    .optional()
    .describe("In place of his own"),
});

export const InjuryRoll = z.object({
  rating: z.string(),
  dice: z.array(z.int()),
  result: z.union([z.enum(["OK", "REM"]), z.int()]).describe("REM is the rest of the game; a number is games missed"),
});
export type InjuryRoll = z.infer<typeof InjuryRoll>;

const LENGTH = "An injury lasts a whole number of games, from 1 to 200.";

export const NewInjury = GameDate.extend({
  player_id: id,
  games: z.int(LENGTH).min(1, LENGTH).max(200, LENGTH),
  game_id: id.optional().describe("The game that offered it"),
})
  .strict()
  .describe("`week` and `game` are those in which he was hurt");
export type NewInjury = z.infer<typeof NewInjury>;

export const SavedInjury = z.object({
  injury: Injury,
  service_problem: z.string().nullable().describe("Why the league's service lacks it. The next sync sends it again"),
});
export type SavedInjury = z.infer<typeof SavedInjury>;

export const InjuryOffer = z.object({
  game_id: z.string(),
  player_id: z.string(),
  player_name: z.string(),
  team_id: z.string(),
  games: z.int(),
  hurt: GameDate.nullable().describe("Null if the game was not on the schedule"),
});
export type InjuryOffer = z.infer<typeof InjuryOffer>;

export const InjuryOfferList = z.object({ offers: z.array(InjuryOffer), next: Next });
export type InjuryOfferList = z.infer<typeof InjuryOfferList>;
