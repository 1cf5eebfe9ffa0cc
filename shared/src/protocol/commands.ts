import { z } from "zod";
import { id } from "../cards/card.ts";
import { OUTCOMES } from "../cards/outcome.ts";
import { ROLES } from "../game/baseball.ts";
import { JUDGEMENTS } from "../game/event.ts";
import { APPROACHES, BATTED, CAUSES, RESULTS } from "../game/play.ts";
import { RATING_NAMES } from "../game/question.ts";
import { ALIGNMENTS, AREAS, DIFFICULTIES, INFIELD_DEPTHS, OUTFIELD_DEPTHS } from "../game/state.ts";
import { base, half, position, side } from "./values.ts";

const order = z.int().min(1).max(9);
const reason = z.string().max(200).optional();
const xCheckResult = z.string().max(12);

export const lineupEntrySchema = z.strictObject({ player: id, order: order.nullable(), position: z.enum(ROLES) });

export const moveSchema = z.strictObject({
  from: z.int().min(0).max(3),
  to: z.int().min(1).max(4),
  out: z.boolean(),
  cause: z.enum(CAUSES).optional(),
  error_from: z.union([z.int().min(0).max(4), z.literal("out")]).optional(),
  out_order: z.int().min(1).max(3).optional(),
});

/** Strict, so that a misspelt key is refused and not quietly ignored. */
const command = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), ...shape });

/** What a manager may send. */
export const managerCommandSchema = z
  .discriminatedUnion("type", [
    // Answers to a prompt
    command("submit_lineup", { lineup: z.array(lineupEntrySchema).max(12), nonce: z.string().max(128).optional() }),
    /** A key that is left out keeps its setting. */
    command("submit_defensive_decision", {
      infield_depth: z.enum(INFIELD_DEPTHS).optional(),
      outfield_depth: z.enum(OUTFIELD_DEPTHS).optional(),
      alignment: z.enum(ALIGNMENTS).optional(),
      hold_runners: z.array(base).max(3).optional(),
    }),
    command("intentional_walk", {}),
    /** Swings away. */
    command("roll_dice", {}),
    /** Rolls at once. `steal_attempts` are the bases to be stolen: 2, 3 or 4. */
    command("submit_offensive_decision", {
      approach: z.enum(APPROACHES).optional(),
      steal_attempts: z.array(z.int().min(2).max(4)).max(3).optional(),
      hit_and_run: z.boolean().optional(),
      bunt_attempt: z.boolean().optional(),
      squeeze: z.boolean().optional(),
    }),
    command("submit_choice", { choice: z.string().max(20) }),
    command("submit_manual_outcome", { outcome: z.enum(OUTCOMES), hit_location: position.optional() }),
    command("submit_x_check_manual", { result: xCheckResult }),
    command("confirm_x_check_result", { accepted: z.boolean(), override_outcome: xCheckResult.optional() }),
    command("answer_request", { accept: z.boolean() }),

    // With or without a prompt
    command("submit_rating", {
      player: id,
      rating: z.enum(RATING_NAMES),
      position: position.optional(),
      value: z.union([z.number(), z.string().max(40)]),
    }),
    /** `for_player`, if given, must be the batter who is up. */
    command("request_pinch_hitter", { player: id, for_player: id.optional() }),
    command("request_pinch_runner", { player: id, base }),
    /** He replaces `for_player`, or else whoever plays `position`. */
    command("request_defensive_replacement", { player: id, position, for_player: id.optional() }),
    command("request_pitching_change", { player: id }),
    /** Any changes, as one: a position switch, a double switch, giving up the DH. */
    command("substitute", { changes: z.array(lineupEntrySchema).min(1).max(20) }),
    /** `inning`, `half` and `outs_before`, if given, must be the game's. */
    command("record_play", {
      result: z.enum(RESULTS),
      batted: z.enum(BATTED).optional(),
      fielder: position.optional(),
      moves: z.array(moveSchema).max(4),
      errors: z.array(position).max(9).optional(),
      inning: z.int().optional(),
      half: half.optional(),
      outs_before: z.int().optional(),
    }),

    // Never answers
    command("call_time", {}),
    /** For the man who has just batted, in a manual game. `rating` is needed if the league has none for him. */
    command("call_injury", { rating: z.string().max(10).optional() }),
    command("set_orders", {
      every_batter: z.boolean().optional(),
      delegate: z
        .array(z.enum([...AREAS, "everything"]))
        .max(6)
        .optional(),
      ai_difficulty: z.enum(DIFFICULTIES).optional(),
      notes: z.string().max(1000).optional(),
    }),
    /** Undoes play number `play` and all after it, for fresh dice. */
    command("request_takeback", { play: z.int().min(1), reason }),
    /** Disputes the last entry, which is then made again with the same dice. `play`, if given, must be its number. */
    command("request_correction", { play: z.int().min(1).optional(), reason }),
    command("withdraw_request", {}),
    /** The room sends `idle`: unlike an admin's pause, a manager can lift that one. */
    command("pause", { reason, idle: z.boolean().optional() }),
    command("resume", {}),
    command("resign", {}),
    /** A manager before the first pitch; an admin at any time, which voids the game. */
    command("cancel", { reason }),
    command("confirm_result", {}),
    command("correct_scoring", {
      judgement: z.enum(JUDGEMENTS),
      player: id.nullable(),
      value: z.int().min(0).max(99).optional(),
      reason,
    }),
  ])
  .meta({ id: "Command" });

/** What only an admin, or the room itself, may send. An admin may also pause, resume, cancel and correct the scoring. */
const adminCommandSchema = z.discriminatedUnion("type", [
  command("seat_manager", {
    side,
    manager: z.strictObject({
      user_id: id.nullable(),
      name: z.string().min(1).max(80),
      ai_difficulty: z.enum(DIFFICULTIES).nullable(),
    }),
  }),
  command("announce", { text: z.string().min(1).max(500) }),
  command("roll_back", { play: z.int().min(1), reason }),
]);

export const commandSchema = z.discriminatedUnion("type", [
  ...managerCommandSchema.options,
  ...adminCommandSchema.options,
]);

export type Command = z.infer<typeof commandSchema>;
export type CommandOf<Type extends Command["type"]> = Extract<Command, { type: Type }>;
