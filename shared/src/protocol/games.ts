import { z } from "zod";
import { id } from "../cards/card.ts";
import type { GameEvent } from "../game/event.ts";
import { GAME_MODES, RESOLUTIONS, type PublicSetup } from "../game/setup.ts";
import { DIFFICULTIES, STATUSES } from "../game/state.ts";
import { Next, PageQuery } from "./paging.ts";
import { half, occupiedBases, side, time } from "./values.ts";

export const VISIBILITIES = ["public", "private"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

const MAX_CLOCK_MINUTES = 14 * 24 * 60;
const CLOCK_RANGE = "A turn clock is a whole number of minutes, from 1 minute to 14 days.";
export const ClockMinutes = z.int(CLOCK_RANGE).min(1, CLOCK_RANGE).max(MAX_CLOCK_MINUTES, CLOCK_RANGE);

export const NewGame = z
  .strictObject({
    league_id: id,
    away_team_id: id,
    home_team_id: id,
    seat: side,
    opponent: z.enum(["human", "computer"]),
    resolution: z.enum(RESOLUTIONS),
    visibility: z.enum(VISIBILITIES).default("public"),
    game_mode: z.enum(GAME_MODES).default("friendly"),
    ai_difficulty: z.enum(DIFFICULTIES).default("balanced"),
    clock_minutes: ClockMinutes.nullish().describe("The computer makes any decision that takes longer"),
    cardsets: z.array(id).max(100).optional().describe("The legal cardsets, in a league that has them"),
  })
  .meta({ id: "NewGame" });
export type NewGame = z.input<typeof NewGame>;

export const CreatedGame = z.object({
  id: z.string(),
  invite_code: z.string().nullable().describe("Null when no seat is open"),
});
export type CreatedGame = z.infer<typeof CreatedGame>;

export const JoinGame = z.strictObject({ invite_code: z.string().max(100) });
export const JoinedGame = z.object({ id: z.string(), seat: side });
export type JoinedGame = z.infer<typeof JoinedGame>;

const SideSummary = z.object({
  team_id: z.string(),
  code: z.string(),
  name: z.string(),
  color: z.string(),
  user_id: z.string().nullable(),
  manager: z.string().nullable().describe("His name; null while the seat is open"),
  computer: z.boolean(),
  score: z.int(),
});
export type SideSummary = z.infer<typeof SideSummary>;

export const GameSummary = z
  .object({
    id: z.string(),
    league_id: z.string(),
    fixture_id: z.string().nullable().describe("Its place on the league's schedule"),
    game_mode: z.enum(GAME_MODES),
    visibility: z.enum(VISIBILITIES),
    resolution: z.enum(RESOLUTIONS),
    status: z.enum(STATUSES),
    reason: z.string().nullable().describe("Why it is paused, was cancelled or ended early"),
    away: SideSummary,
    home: SideSummary,
    inning: z.int(),
    half,
    outs: z.int(),
    bases: occupiedBases,
    plays: z.int(),
    waiting_on: z.array(side),
    deadline: time.nullable(),
    winner: side.nullable(),
    confirmed: z.boolean().describe("Both managers have confirmed the result"),
    clock_minutes: z.int().nullable(),
    created_at: time,
    started_at: time.nullable(),
    ended_at: time.nullable(),
    updated_at: time,
  })
  .meta({ id: "GameSummary" });
export type GameSummary = z.infer<typeof GameSummary>;

const statuses = z
  .string()
  .max(100)
  .transform((text) => text.split(","))
  .pipe(z.array(z.enum(STATUSES, `A status is one of ${STATUSES.join(", ")}.`)));

export const GamesQuery = PageQuery.extend({
  league_id: id.optional(),
  team_id: id.optional(),
  status: statuses.optional().describe("One, or several with commas between"),
  manager: id.optional().describe("A user's id, or `me`, which puts the games that wait for the caller first"),
});
export type GamesQuery = z.output<typeof GamesQuery>;

export const GameList = z.object({ games: z.array(GameSummary), next: Next });
export type GameList = z.infer<typeof GameList>;

export const Invitation = z.object({ game: GameSummary, seat: side });
export type Invitation = z.infer<typeof Invitation>;

/** A game's whole history, as one viewer may see it. */
export interface GameLog {
  seq: number;
  setup: PublicSetup;
  events: readonly GameEvent[];
}
