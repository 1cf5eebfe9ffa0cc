import { z } from "zod";
import { parkSchema } from "../cards/card.ts";
import { rulesSchema } from "../league/rules.ts";
import { Next } from "./paging.ts";

export const NewLeagueId = z
  .string()
  .regex(
    /^[A-Za-z0-9][\w-]{0,39}$/,
    "A league's id is 1 to 40 letters, digits, hyphens or underscores, such as mlb-1998.",
  );

export const LeagueSummary = z.object({
  id: z.string(),
  name: z.string(),
  color: z.string().nullable(),
  second_color: z.string().nullable(),
  season: z.int().nullable(),
  week: z.int().nullable(),
  credit: z.string().nullable().describe("Show it wherever the league is shown"),
  rules: rulesSchema,
  teams: z.int(),
});
export type LeagueSummary = z.infer<typeof LeagueSummary>;

export const LeagueList = z.object({ leagues: z.array(LeagueSummary), next: Next });
export type LeagueList = z.infer<typeof LeagueList>;

export const TeamSummary = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  color: z.string(),
  division: z.string().nullable(),
  description: z.string().nullable(),
  logo: z.string().nullable(),
  park: parkSchema.nullable(),
  owned: z.boolean().describe("An owned team is only for its managers"),
});
export type TeamSummary = z.infer<typeof TeamSummary>;

export const TeamList = z.object({ teams: z.array(TeamSummary), credit: z.string().nullable() });
export type TeamList = z.infer<typeof TeamList>;

export const LeagueImported = z.object({
  id: z.string(),
  name: z.string(),
  teams: z.int(),
  players: z.int(),
  replaced: z.boolean().describe("Whether a league had this id before"),
  warnings: z.array(z.string()),
});
export type LeagueImported = z.infer<typeof LeagueImported>;
