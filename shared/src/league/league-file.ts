import { z } from "zod";
import { id, parkSchema, playerSchema } from "../cards/card.ts";
import { rulesSchema } from "./rules.ts";

export const color = z.string().regex(/^#[0-9a-f]{6}$/i, "A colour reads like #1a4d2e.");

/** How much a player really played for a team. A simulated season uses him about as much. */
export const usageSchema = z
  .object({ games: z.number(), pa: z.number(), pitched: z.number(), starts: z.number(), outs_pitched: z.number(), saves: z.number() })
  .partial();

export const ROSTER_STATUSES = ["active", "reserve", "injured_list"] as const;

export const rosterSpotSchema = z.object({ player: id, status: z.enum(ROSTER_STATUSES), usage: usageSchema.optional() });

export const teamSchema = z.object({
  id,
  code: z.string().min(1).max(10),
  name: z.string().min(1).max(80),
  color,
  division: z.string().max(80).optional(),
  /** A line on the club's character, for a newcomer who is choosing one. */
  description: z.string().max(200).optional(),
  park: parkSchema.optional(),
  rotation: z.array(id).max(10).optional(),
  /** A player can be on several rosters. */
  roster: z.array(rosterSpotSchema).max(500),
});

export const leagueFileSchema = z.object({
  format: z.literal("dugout-league"),
  version: z.literal(1),
  name: z.string().min(1).max(80),
  season: z.int().optional(),
  /** Shown wherever the league is. */
  credit: z.string().max(1000).optional(),
  rules: rulesSchema,
  charts: z.union([z.enum(["standard", "alternate"]), z.record(z.string(), z.unknown())]).optional(),
  teams: z.array(teamSchema).min(2).max(200),
  players: z.array(playerSchema).max(10_000),
});

export type Team = z.infer<typeof teamSchema>;
export type LeagueFile = z.infer<typeof leagueFileSchema>;
