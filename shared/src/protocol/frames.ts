/** What a room sends, as schemas for the OpenAPI document. socket.ts has the same as the engine's own types. */
import { z } from "zod";
import { ratingsSchema } from "../cards/card.ts";
import type { Prompt } from "../game/prompt.ts";
import { REFUSAL_CODES } from "../game/refusal.ts";
import { AREAS, type Game, STATUSES } from "../game/state.ts";
import { eventSchema, setupSchema } from "../scoring/log-schema.ts";
import { lineupEntrySchema, managerCommandSchema } from "./commands.ts";
import { VISIBILITIES } from "./games.ts";
import { manager, odds, orders, player, questionKind, request, situation } from "./situation.ts";
import type { ChatLine, PresenceFrame, Reply, Sync } from "./socket.ts";
import { actor, bySide, orNull, side, time } from "./values.ts";

const setup = setupSchema.omit({ charts: true }).meta({ id: "Setup" });
const events = z.array(eventSchema);
const lineup = z.array(lineupEntrySchema.extend({ player }));

const game = z
  .object({
    setup,
    status: z.enum(STATUSES),
    reason: z.string().nullable().describe("Why it is paused, was cancelled or ended early"),
    paused_by: actor.nullable(),
    winner: side.nullable(),
    confirmed: bySide(z.boolean()),
    managers: bySide(manager.nullable()),
    orders: bySide(orders.nullable()).describe("Only the receiver's own"),
    submitted: bySide(z.object({ lineup: lineup.nullable(), nonce: z.string().nullable() }).nullable()),
    dice: z.object({
      commitment: z.string().nullable(),
      nonces: bySide(z.string()),
      next: z.int().describe("The number of the next die"),
      seed: z.string().nullable().describe("Null until it is published"),
    }),
    entered: z.record(z.string(), ratingsSchema).describe("Ratings that the managers read off the cards, by player"),
    request: request.nullable(),
    turn: z.int(),
    ...situation.shape,
  })
  .meta({ id: "Game" }) satisfies z.ZodType<Game>;

const prompt = z
  .object({
    id: z.string(),
    kind: z.enum([
      "lineup",
      "defense",
      "offense",
      "fill_defense",
      "replace_injured",
      "request",
      ...questionKind.options,
    ]),
    text: z.string(),
    area: z.enum(AREAS).nullable().describe("Null for what cannot be handed to the computer"),
    options: z.array(z.object({ label: z.string(), command: managerCommandSchema, odds: odds.optional() })),
    suggested: orNull(managerCommandSchema).describe("Null only when a person must read a card"),
  })
  .meta({ id: "Prompt" }) satisfies z.ZodType<Prompt>;

const turn = { prompt: orNull(prompt), deadline: time.optional().describe("When the turn clock runs out") };

export const SyncShape = z.object({
  seq: z.int(),
  seat: side.nullable(),
  game,
  ...turn,
  visibility: z.enum(VISIBILITIES),
  clock_minutes: z.int().nullable(),
  invite_code: z.string().optional().describe("Only for the manager who is waiting for an opponent"),
}) satisfies z.ZodType<Sync>;

export const LogShape = z.object({ seq: z.int(), setup, events });

export const LogFileShape = z
  .object({
    format: z.literal("dugout-log"),
    version: z.literal(1),
    visibility: z.enum(VISIBILITIES),
    setup: setupSchema,
    events,
  })
  .meta({ id: "LogFile" });

export const ReplyShape = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ack"), id: z.string(), seq: z.int() }),
  z.object({ type: z.literal("refused"), id: z.string().nullable(), code: z.enum(REFUSAL_CODES), message: z.string() }),
]) satisfies z.ZodType<Reply>;

const presence = z.enum(["here", "idle", "away"]);

const chatLine = z.object({
  id: z.string(),
  channel: z.enum(["managers", "spectators"]),
  user_id: z.string(),
  name: z.string(),
  text: z.string(),
  at: time,
}) satisfies z.ZodType<ChatLine>;

export const ServerMessageShape = z
  .discriminatedUnion("type", [
    z.object({ type: z.literal("sync"), ...SyncShape.shape }),
    z.object({
      type: z.literal("update"),
      seq: z.int(),
      events,
      ...turn,
      reason: z.string().optional().describe("The computer's, when the command was its own"),
    }),
    ...ReplyShape.options,
    z.object({
      type: z.literal("presence"),
      away: presence,
      home: presence,
      watchers: z.int(),
    }) satisfies z.ZodType<PresenceFrame>,
    z.object({ type: z.literal("chat"), lines: z.array(chatLine) }),
  ])
  .meta({ id: "ServerMessage" });
