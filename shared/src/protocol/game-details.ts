import { z } from "zod";
import { ROLES } from "../game/baseball.ts";
import { managerCommandSchema, type Command } from "./commands.ts";
import { Next } from "./paging.ts";
import { bySide, half, occupiedBases, rollKind, side } from "./values.ts";

const SINCE = "`since` is the seq of the last update that you have.";
export const SocketQuery = z.object({ since: z.coerce.number(SINCE).int(SINCE).min(0, SINCE).optional() });

export const Advice = z.object({
  prompt: z.string().describe("The id of the prompt that it answers"),
  command: managerCommandSchema,
  reason: z.string(),
});
export type Advice = Omit<z.infer<typeof Advice>, "command"> & { command: Command };

const Stint = z.object({
  player_id: z.string(),
  name: z.string(),
  position: z.enum(ROLES),
  batting_order: z.int().nullable(),
  is_starter: z.boolean(),
  is_fatigued: z.boolean(),
  replacing_id: z.string().nullable(),
  entered_inning: z.int(),
  after_play: z.int(),
});

const SideSheet = z.object({
  in: z.array(Stint),
  out: z.array(Stint).describe("Each man who has left the game, as he last played"),
  bench: z.array(z.object({ player_id: z.string(), name: z.string(), unavailable: z.string().nullable() })),
});

export const Lineups = bySide(SideSheet);
export type Lineups = z.infer<typeof Lineups>;

const RollRow = z.object({
  n: z.int().describe("The number of its first die"),
  kind: rollKind,
  dice: z.array(z.int()).readonly(),
  side,
  team_id: z.string(),
  player_id: z.string(),
  play_number: z.int(),
  inning: z.int(),
  half,
  outs: z.int(),
  bases: occupiedBases,
  void: z.boolean().describe("Its play was taken back"),
});

export const RollList = z.object({ rolls: z.array(RollRow), next: Next });
export type RollList = z.infer<typeof RollList>;
