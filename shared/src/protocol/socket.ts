import { z } from "zod";
import type { Side } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import type { Prompt } from "../game/prompt.ts";
import type { RefusalCode } from "../game/refusal.ts";
import type { Game } from "../game/state.ts";
import { commandSchema } from "./commands.ts";
import type { Visibility } from "./games.ts";

export const MAX_CHAT_LENGTH = 500;

/** Chat goes to the room, not to the engine. A manager writes to the managers, anyone else who is signed in to the spectators. */
const chatCommandSchema = z.strictObject({
  type: z.literal("chat"),
  text: z
    .string()
    .trim()
    .min(1, "A chat line cannot be empty.")
    .max(MAX_CHAT_LENGTH, `A chat line is at most ${MAX_CHAT_LENGTH} characters.`),
});

/** A page says that it has been hidden, or is in view again. */
const presenceCommandSchema = z.strictObject({
  type: z.literal("set_presence"),
  presence: z.enum(["here", "idle"]),
});

export const clientMessageSchema = z.object({
  id: z.string().min(1).max(100),
  prompt: z.string().max(100).nullish(),
  command: z.discriminatedUnion("type", [...commandSchema.options, chatCommandSchema, presenceCommandSchema]),
});

export type ClientMessage = z.infer<typeof clientMessageSchema>;

export type Presence = "here" | "idle" | "away";

export interface ChatLine {
  id: string;
  channel: "managers" | "spectators";
  user_id: string;
  name: string;
  text: string;
  at: number;
}

/** Also the reply of `GET /games/{id}`. */
export interface Sync {
  seq: number;
  seat: Side | null;
  game: Game;
  prompt: Prompt | null;
  /** When the computer will answer for whoever is on the clock, in ms since 1970. */
  deadline?: number;
  visibility: Visibility;
  clock_minutes: number | null;
  /** Only for the manager who is waiting for an opponent. */
  invite_code?: string;
}

export interface Update {
  type: "update";
  seq: number;
  events: readonly GameEvent[];
  prompt: Prompt | null;
  deadline?: number;
  /** The computer's reason, when the command was its own. */
  reason?: string;
}

export type Reply =
  { type: "ack"; id: string; seq: number } | { type: "refused"; id: string | null; code: RefusalCode; message: string };

export interface PresenceFrame {
  type: "presence";
  away: Presence;
  home: Presence;
  watchers: number;
}

export type ServerMessage =
  ({ type: "sync" } & Sync) | Update | Reply | PresenceFrame | { type: "chat"; lines: readonly ChatLine[] };

/** Close codes after which a client should not reconnect by itself. */
export const CLOSED = { too_many_tabs: 4000, not_authorized: 4003, flooding: 4029 } as const;
