import { z } from "zod";
import type { Side } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import type { Prompt } from "../game/prompt.ts";
import type { RefusalCode } from "../game/refusal.ts";
import type { Game } from "../game/state.ts";
import { commandSchema } from "./commands.ts";

export const MAX_CHAT_LENGTH = 500;

/** Chat goes to the room, not to the engine. A manager writes to the managers, anyone else who is signed in to the spectators. */
export const chatCommandSchema = z.strictObject({ type: z.literal("chat"), text: z.string().trim().min(1).max(MAX_CHAT_LENGTH) });

export const clientMessageSchema = z.object({
  id: z.string().min(1).max(100),
  prompt: z.string().max(100).nullish(),
  command: z.discriminatedUnion("type", [...commandSchema.options, chatCommandSchema]),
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

export type Reply = { type: "ack"; id: string; seq: number } | { type: "refused"; id: string | null; code: RefusalCode; message: string };

export type ServerMessage =
  | ({ type: "sync" } & Sync)
  | Update
  | Reply
  | { type: "presence"; away: Presence; home: Presence; watchers: number }
  | { type: "chat"; lines: readonly ChatLine[] };
