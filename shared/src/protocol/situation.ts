/** The engine's account of a play and of the field, as it travels in events, frames and exported logs. */
import { z } from "zod";
import { id } from "../cards/card.ts";
import { OUTCOMES } from "../cards/outcome.ts";
import { ROLES } from "../game/baseball.ts";
import { type Action, APPROACHES, type Step } from "../game/play.ts";
import { DECISION_KINDS, type Pending, RATING_NAMES } from "../game/question.ts";
import { ALIGNMENTS, AREAS, DIFFICULTIES, INFIELD_DEPTHS, OUTFIELD_DEPTHS, type Situation } from "../game/state.ts";
import { base, bySide, half, orNull, position, rollKind, side } from "./values.ts";

export const text = z.string().max(2000);
export const count = z.int().min(0);
/** The game's own id for a man, which can be longer than his league's. */
export const player = z.string().min(1).max(100);

const players = z.array(player);
const key = z.union([text, z.number()]);
const terms = z.array(z.tuple([text, z.number()])).describe("The parts of a sum, each as its name and value");

export const rolls = z
  .array(
    z
      .object({ n: count, kind: rollKind, dice: z.array(z.int().min(1).max(20)).max(4).readonly() })
      .meta({ id: "Roll" }),
  )
  .readonly();

const step = z
  .discriminatedUnion("step", [
    z.object({
      step: z.literal("card"),
      roll: count,
      card: z.enum(["batter", "pitcher"]),
      vs: z.enum(["L", "R"]),
      outcome: z.enum(OUTCOMES),
      location: position.optional(),
    }),
    z.object({ step: z.literal("entry"), by: side, entered: text, location: position.optional() }),
    z.object({
      step: z.literal("chart"),
      chart: text,
      keys: z.array(key),
      result: key,
      roll: count.optional(),
      player: player.optional(),
    }),
    z.object({
      step: z.literal("check"),
      check: z.enum([...rollKind.options, "wild_pitch"]),
      roll: count,
      d20: count,
      target: z.number(),
      terms,
      player: player.optional(),
    }),
    z.object({ step: z.literal("change"), rule: text, from: text, to: text }),
    z.object({ step: z.literal("choice"), by: side, question: text, choice: text }),
  ])
  .meta({ id: "Step" }) satisfies z.ZodType<Step>;

export const trail = z.array(step).describe("From the dice to the result. A step's `roll` is the `n` that it read");

export const action = z
  .discriminatedUnion("type", [
    z.object({ type: z.literal("swing"), approach: z.enum(APPROACHES).optional() }),
    z.object({ type: z.literal("bunt"), squeeze: z.boolean() }),
    z.object({ type: z.literal("hit_and_run") }),
    z.object({ type: z.literal("steal"), bases: z.array(z.int().min(2).max(4)).readonly() }),
    z.object({ type: z.literal("intentional_walk") }),
    z.object({ type: z.literal("recorded"), by: side }),
  ])
  .meta({ id: "Action" }) satisfies z.ZodType<Action>;

export const odds = z
  .object({ runner: player, to: count, safe_up_to: z.number(), safe: z.number(), out: z.number(), terms })
  .meta({ id: "Odds" });

const choices = z.array(z.object({ choice: text, label: text, odds: odds.optional() })).min(1);

const question = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(DECISION_KINDS), side, text, choices, suggested: text }),
  z.object({ kind: z.enum(["hit_location", "which_runner"]), text, choices }),
  z.object({ kind: z.enum(["outcome"]), text, roll: count, outcomes: z.array(z.enum(OUTCOMES)) }),
  z.object({ kind: z.enum(["rating"]), text, player, rating: z.enum(RATING_NAMES), position: position.optional() }),
  z.object({
    kind: z.enum(["x_check_result", "confirm_x_check"]),
    side: side.optional(),
    text,
    roll: count,
    position,
    results: z.array(text),
    charted: text.nullable(),
    range_row: z.array(text),
  }),
]);

export const questionKind = z.enum(question.options.flatMap(({ shape }) => shape.kind.options));

export const answers = z
  .array(
    z.object({ question: questionKind, by: side, value: text, location: position.optional() }).meta({ id: "Answer" }),
  )
  .readonly();

export const pending = z
  .object({ action, rolls, answers, trail, question })
  .meta({ id: "Pending", description: "A play that waits for an answer" }) satisfies z.ZodType<Pending>;

export const defense = z.object({
  infield_depth: z.enum(INFIELD_DEPTHS),
  outfield_depth: z.enum(OUTFIELD_DEPTHS),
  alignment: z.enum(ALIGNMENTS),
  hold_runners: z.array(base).readonly(),
});

export const timeReason = z.enum(["inning", "runners", "pinch_hitter", "tiring", "asked"]);

const outing = z.object({
  player,
  started: z.boolean(),
  batters: count,
  finished_inning: z.boolean(),
  innings: z.array(z.object({ reached: count, runs: count })),
  tired: z.boolean(),
});

const club = z
  .object({
    slots: z.array(z.object({ player, position: z.enum(ROLES) })),
    up: count.describe("The index of the slot that is up, or due up"),
    outing: outing.nullable(),
    dh: z.boolean(),
    used: players,
    pitchers: players,
    hurt: players,
    defense,
  })
  .meta({ id: "Club" });

export const situation = z.object({
  inning: count,
  half,
  outs: count,
  bases: z.tuple([player.nullable(), player.nullable(), player.nullable()]).describe("First, second and third"),
  score: bySide(count),
  line: bySide(z.array(count)),
  hits: bySide(count),
  errors: bySide(count),
  clubs: bySide(club),
  plays: count.describe("The number of the last play that stands"),
  pending: orNull(pending),
  time: timeReason.nullable().describe("Why the defence is being asked before the next pitch"),
  time_call: z.enum(["made", "next"]).nullable(),
  jumped: players,
  must_swing: z.boolean(),
  last_batter: player.nullable(),
}) satisfies z.ZodType<Situation>;

export const manager = z.object({ user_id: id.nullable(), name: text, ai_difficulty: z.enum(DIFFICULTIES).nullable() });

export const orders = z.object({
  every_batter: z.boolean(),
  delegate: z.array(z.enum(AREAS)),
  ai_difficulty: z.enum(DIFFICULTIES),
  notes: text,
});

export const request = z.object({ by: side, kind: z.enum(["takeback", "correction"]), play: count, reason: text });
