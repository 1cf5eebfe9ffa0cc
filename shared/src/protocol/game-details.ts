import { z } from "zod";
import { ROLL_KINDS, type RollKind } from "../dice/roll.ts";
import { ROLES, SIDES } from "../game/baseball.ts";
import { REFUSAL_CODES } from "../game/refusal.ts";
import { STATUSES } from "../game/state.ts";
import { managerCommandSchema, type Command } from "./commands.ts";
import { VISIBILITIES } from "./games.ts";
import { Next } from "./paging.ts";

const side = z.enum(SIDES);
const half = z.enum(["top", "bottom"]);

// These describe what the server sends. The engine's own types say the rest of a game, an event and a prompt.

export const PromptShape = z
  .looseObject({
    id: z.string(),
    kind: z.string(),
    text: z.string(),
    options: z.array(z.looseObject({ label: z.string(), command: z.looseObject({ type: z.string() }) })),
    suggested: z.looseObject({ type: z.string() }).nullable(),
  })
  .meta({ id: "Prompt" });

export const SyncShape = z
  .object({
    seq: z.int(),
    seat: side.nullable(),
    game: z.looseObject({
      status: z.enum(STATUSES),
      inning: z.int(),
      half,
      outs: z.int(),
      score: z.object({ away: z.int(), home: z.int() }),
    }),
    prompt: PromptShape.nullable(),
    deadline: z.int().optional(),
    visibility: z.enum(VISIBILITIES),
    clock_minutes: z.int().nullable(),
    invite_code: z.string().optional(),
  })
  .meta({ id: "Sync" });

export const EventShape = z.looseObject({ type: z.string() }).meta({ id: "GameEvent" });

export const LogShape = z.object({
  seq: z.int(),
  setup: z.looseObject({ version: z.int(), id: z.string() }),
  events: z.array(EventShape),
});

export const ReplyShape = z
  .discriminatedUnion("type", [
    z.object({ type: z.literal("ack"), id: z.string(), seq: z.int() }),
    z.object({
      type: z.literal("refused"),
      id: z.string().nullable(),
      code: z.enum(REFUSAL_CODES),
      message: z.string(),
    }),
  ])
  .meta({ id: "Reply" });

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

export const Lineups = z.object({ away: SideSheet, home: SideSheet });
export type Lineups = z.infer<typeof Lineups>;

export const RollRow = z.object({
  n: z.int().describe("The number of its first die"),
  kind: z.enum(Object.keys(ROLL_KINDS) as RollKind[]),
  dice: z.array(z.int()).readonly(),
  side,
  team_id: z.string(),
  player_id: z.string(),
  play_number: z.int(),
  inning: z.int(),
  half,
  outs: z.int(),
  bases: z.int(),
  void: z.boolean().describe("Its play was taken back"),
});
export type RollRow = z.infer<typeof RollRow>;

export const RollList = z.object({ rolls: z.array(RollRow), next: Next });
export type RollList = z.infer<typeof RollList>;
