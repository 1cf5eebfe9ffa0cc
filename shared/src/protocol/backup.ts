import { z } from "zod";
import { Next } from "./paging.ts";
import { side } from "./values.ts";

export const BackupStart = z.object({
  taken_at: z.int().describe("The server's clock, in ms since 1970"),
  tables: z.array(z.string()).describe("Those that cannot be rebuilt from the games' logs"),
});
export type BackupStart = z.infer<typeof BackupStart>;

export const TablePath = z.object({ table: z.string() });

export const TableRows = z
  .object({
    columns: z.array(z.string()).min(1),
    rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
  })
  .refine(({ columns, rows }) => rows.every((row) => row.length === columns.length), {
    path: ["rows"],
    message: "Each row has a value for every column.",
  });
export type TableRows = z.infer<typeof TableRows>;

export const TablePage = z.object({ ...TableRows.shape, next: Next });
export type TablePage = z.infer<typeof TablePage>;

export const GameIds = z.object({ games: z.array(z.string()), next: Next });
export type GameIds = z.infer<typeof GameIds>;

const json = z.string().describe("JSON text");

const LogRow = z.object({
  seq: z.int(),
  at: z.int(),
  side: side.nullable(),
  fingerprint: z.int(),
  seed: z.string().nullable(),
  reason: json.nullable(),
  message: json.nullable(),
  events: json,
});

const ChatRow = z.object({
  channel: z.string(),
  number: z.int(),
  key: z.string(),
  message: json,
  seq: z.int(),
  line: json,
});

/** All that a game's room has stored, secrets included, as it is stored. */
export const PackedGame = z.object({
  version: z.literal(1, "This game was packed by a later release of Dugout."),
  game: json.describe("The charter and the set-up, as JSON text"),
  log: z.array(LogRow).min(1),
  chat: z.array(ChatRow),
  notes: z.record(z.string(), json).describe("Which notices were sent, and what the league has heard"),
  season: z.int().nullable().describe("The one whose statistics count it"),
});
export type PackedGame = z.infer<typeof PackedGame>;

export const RestoreQuery = z.object({
  taken_at: z.coerce.number().int().describe("When the backup began. Its tables know of nothing later"),
});

export const RestoredGame = z.object({
  seq: z.int(),
  kept: z.boolean().describe("The server had this game already, and kept its own"),
});
export type RestoredGame = z.infer<typeof RestoredGame>;
