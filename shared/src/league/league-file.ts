import { z } from "zod";
import { id, parkSchema, playerSchema } from "../cards/card.ts";
import { runModelSchema } from "../manager/run-model-schema.ts";
import { rulesSchema } from "./rules.ts";

export const color = z.string().regex(/^#[0-9a-fA-F]{6}$/, "A colour reads like #1a4d2e.");

export const LEAGUE_LIMITS = { teams: 200, players: 10_000, roster: 500 };

const count = z.number().min(0).max(100_000);

/** How much a player really played for a team. A simulated season uses him about as much. */
const usageSchema = z
  .object({ games: count, pa: count, pitched: count, starts: count, outs_pitched: count, saves: count })
  .partial();

const liking = z.number().min(-10).max(10);

/** What a simulation needs to know of the season that a league was made from. */
const replaySchema = z.object({
  /** The share of games between teams of different circuits. Left out, everyone plays everyone alike. */
  interleague: z.number().min(0).max(1).optional(),
  /** For one team in one game. A count that the era did not record is left out. */
  tendencies: z.object({ steals: count, sacrifices: count, intentional_walks: count, pitchers: count }).partial(),
  /** The computer manager's style that came nearest to those tendencies. */
  style: z.object({ steal: liking, bunt: liking, walk: liking, hook: liking }).optional(),
});

export const ROSTER_STATUSES = ["active", "reserve", "injured_list"] as const;

const rosterSpotSchema = z.object({
  player: id,
  status: z.enum(ROSTER_STATUSES),
  usage: usageSchema.optional(),
});

export const teamSchema = z.object({
  id,
  code: z.string().min(1).max(10),
  name: z.string().min(1).max(80),
  color,
  /** Its major league, where the file holds several. */
  circuit: z.string().max(20).optional(),
  division: z.string().max(80).optional(),
  /** Whether games in its park have a DH, where that differs from the league's rule. */
  dh: z.boolean().optional(),
  /** Its games in a simulated season: 162 if left out. */
  games: z.int().min(1).max(500).optional(),
  /** A line on the club's character, for a newcomer who is choosing one. */
  description: z.string().max(200).optional(),
  park: parkSchema.optional(),
  rotation: z.array(id).max(10).optional(),
  /** A player can be on several rosters. */
  roster: z.array(rosterSpotSchema).max(LEAGUE_LIMITS.roster),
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
  /** Worked out from the cards when it is left out. */
  run_model: runModelSchema.optional(),
  replay: replaySchema.optional(),
  teams: z.array(teamSchema).min(2).max(LEAGUE_LIMITS.teams),
  players: z.array(playerSchema).max(LEAGUE_LIMITS.players),
});

export type Team = z.infer<typeof teamSchema>;
export type LeagueFile = z.infer<typeof leagueFileSchema>;
export type Usage = z.infer<typeof usageSchema>;
export type Replay = z.infer<typeof replaySchema>;
