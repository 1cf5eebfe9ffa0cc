import { z } from "zod";
import { Next } from "./paging.ts";
import { time } from "./values.ts";

/** `asking`: the service has that game as played. `withdrawn`: it was submitted, and then reopened, voided or replaced. */
export const RESULT_STATES = ["not_needed", "sending", "asking", "failed", "submitted", "withdrawn"] as const;
export const POST_STATES = ["not_needed", "sending", "failed", "posted"] as const;

export const Result = z.object({
  game_id: z.string(),
  league_id: z.string(),
  state: z
    .enum(["unconfirmed", ...RESULT_STATES])
    .describe("The submission to the league's service. `unconfirmed` until both managers have confirmed the game"),
  message: z.string().nullable(),
  post_state: z.enum(["unconfirmed", ...POST_STATES]).describe("The post to the league's Discord channel"),
  post_message: z.string().nullable(),
  updated_at: time.nullable(),
});
export type Result = z.infer<typeof Result>;

export const GameResult = z.object({
  ...Result.shape,
  may_send: z.boolean().describe("Whether the caller may retry, or agree to a replacement"),
});
export type GameResult = z.infer<typeof GameResult>;

export const Results = z.object({ results: z.array(z.object({ ...Result.shape, title: z.string() })), next: Next });
export type Results = z.infer<typeof Results>;

export const SendResult = z.strictObject({
  replace: z.boolean().optional().describe("Agrees to replace the played game that the result is `asking` about"),
});
