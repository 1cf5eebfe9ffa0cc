import { z } from "zod";
import { Next } from "./paging.ts";

/** `asking`: the service has that game as played. `withdrawn`: it was submitted, and then reopened, voided or replaced. */
export const RESULT_STATES = ["not_needed", "sending", "asking", "failed", "submitted", "withdrawn"] as const;
export const POST_STATES = ["not_needed", "sending", "failed", "posted"] as const;

export const Result = z
  .object({
    game_id: z.string(),
    league_id: z.string(),
    /** The submission to the league's service. `unconfirmed` until both managers have confirmed the game. */
    state: z.enum(["unconfirmed", ...RESULT_STATES]),
    message: z.string().nullable(),
    /** The post to the league's Discord channel. */
    post_state: z.enum(["unconfirmed", ...POST_STATES]),
    post_message: z.string().nullable(),
    updated_at: z.number().nullable(),
  })
  .meta({ id: "Result" });
export type Result = z.infer<typeof Result>;

export const GameResult = Result.extend({
  /** Whether the caller may retry, or agree to a replacement. */
  may_send: z.boolean(),
});
export type GameResult = z.infer<typeof GameResult>;

export const Results = z.object({ results: z.array(Result.extend({ title: z.string() })), next: Next });
export type Results = z.infer<typeof Results>;

export const SendResult = z.strictObject({
  /** Agrees to replace the played game that the result is `asking` about. */
  replace: z.boolean().optional(),
});
