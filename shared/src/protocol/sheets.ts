import { z } from "zod";
import { id, playerSchema, ratingsSchema } from "../cards/card.ts";
import { color, ROSTER_STATUSES } from "../league/league-file.ts";
import { MAX_RATINGS_ROWS, MAX_ROSTER_ROWS, MAX_TEAMS } from "../sheets/limits.ts";
import { flag } from "./values.ts";

export const SheetKind = z.enum(["hitters", "pitchers"]);
export type SheetKind = z.infer<typeof SheetKind>;

const named = z.object({ id: z.string(), name: z.string() });

export const SheetProblem = z.object({
  row: z.int(),
  column: z.string().nullable().describe("The header as the sheet spells it, or null for the whole row"),
  message: z.string(),
  severity: z.enum(["error", "warning"]).describe("An error leaves a value out; a warning says how it was read"),
});
export type SheetProblem = z.infer<typeof SheetProblem>;

export const RowOutcome = z.object({
  row: z.int(),
  name: z.string(),
  status: z.enum(["imported", "skipped", "failed"]),
  reason: z.string().nullable(),
  player: named.nullable(),
  candidates: z.array(named.extend({ team: z.string().nullable() })).describe("Whom a failed row may mean"),
});
export type RowOutcome = z.infer<typeof RowOutcome>;

export const SheetReport = z.object({
  imported: z.int(),
  skipped: z.int(),
  failed: z.int(),
  rows: z.array(RowOutcome),
  problems: z.array(SheetProblem),
});
export type SheetReport = z.infer<typeof SheetReport>;

export const UploadReport = SheetReport.extend({ saved: z.boolean() });

const UploadQuery = z.object({
  save: flag.default("false").describe("Without it, the reply is a preview"),
  name: z.string().max(200).default("The sheet").describe("The file's name, for messages"),
  sheet: z.string().max(100).optional().describe("Which sheet of a workbook; the first that fits if absent"),
});
export const RatingsQuery = UploadQuery.extend({ existing: z.enum(["update", "skip"]).default("update") });
export const RostersQuery = UploadQuery.extend({ unlisted: z.enum(["keep", "release"]).default("keep") });

export const RatingsBatch = z.object({
  kind: SheetKind,
  cards: z
    .array(
      playerSchema.pick({ positions: true, injury_rating: true }).extend({ player_id: id, ratings: ratingsSchema }),
    )
    .min(1)
    .max(MAX_RATINGS_ROWS),
});
export type RatingsBatch = z.infer<typeof RatingsBatch>;

export const SavedCount = z.object({ saved: z.int() });

const SheetTeam = z.object({
  id,
  code: z.string().min(1).max(10),
  name: z.string().min(1).max(80),
  color,
  division: z.string().max(80).nullable(),
});
export type SheetTeam = z.infer<typeof SheetTeam>;

const Signing = playerSchema
  .pick({ id: true, name: true, positions: true, bats: true, throws: true, injury_rating: true, pitcher_injury: true })
  .extend(playerSchema.pick({ image: true, image2: true, headshot: true }).shape)
  .extend({ team_id: id.nullable(), status: z.enum(ROSTER_STATUSES) });
export type Signing = z.infer<typeof Signing>;

export const RosterUpdate = z.object({
  teams: z.array(SheetTeam).max(MAX_TEAMS),
  players: z.array(Signing).max(MAX_ROSTER_ROWS).describe("Each leaves any other team. What is absent stays as it is"),
  released: z.array(z.object({ player_id: id, team_id: id })).max(MAX_ROSTER_ROWS),
});
export type RosterUpdate = z.infer<typeof RosterUpdate>;
