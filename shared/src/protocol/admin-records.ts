import { z } from "zod";
import { Next } from "./paging.ts";
import { half, position, side, time } from "./values.ts";

export const AuditEntry = z.object({
  id: z.string(),
  at: time,
  user_id: z.string(),
  user_name: z.string(),
  league_id: z.string().nullable(),
  action: z.string(),
  target: z.string().nullable(),
  details: z.record(z.string(), z.unknown()).nullable().describe("For people to read. Its keys depend on the action"),
});
export type AuditEntry = z.infer<typeof AuditEntry>;

export const AuditLog = z.object({ entries: z.array(AuditEntry), next: Next });
export type AuditLog = z.infer<typeof AuditLog>;

export const Override = z.object({
  game_id: z.string(),
  league_id: z.string(),
  title: z.string(),
  play_number: z.int(),
  inning: z.int(),
  half,
  position: position.nullable(),
  side,
  manager: z.string().nullable(),
  replaced: z.string(),
  chosen: z.string(),
  void: z.boolean().describe("Its play was taken back"),
  created_at: time,
});
export type Override = z.infer<typeof Override>;

export const Overrides = z.object({ overrides: z.array(Override), next: Next });
export type Overrides = z.infer<typeof Overrides>;
