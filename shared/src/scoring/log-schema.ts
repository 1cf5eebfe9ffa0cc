/** The shape of a game's set-up and events, for a log that comes from outside. */
import { z } from "zod";
import { id, parkSchema, playerSchema, ratingsSchema } from "../cards/card.ts";
import { OUTCOMES } from "../cards/outcome.ts";
import { chartsSchema } from "../charts/schema.ts";
import { ROLL_KINDS, type RollKind } from "../dice/roll.ts";
import { BASES, POSITIONS, SIDES } from "../game/baseball.ts";
import { type GameEvent, JUDGEMENTS } from "../game/event.ts";
import { APPROACHES, BATTED, RESULTS, type Step } from "../game/play.ts";
import { DECISION_KINDS, type Question, RATING_NAMES } from "../game/question.ts";
import { GAME_MODES, RESOLUTIONS } from "../game/setup.ts";
import { ALIGNMENTS, AREAS, DIFFICULTIES, INFIELD_DEPTHS, OUTFIELD_DEPTHS } from "../game/state.ts";
import { color } from "../league/league-file.ts";
import { rulesSchema } from "../league/rules.ts";
import { runModelSchema } from "../manager/run-model-schema.ts";
import { lineupEntrySchema, moveSchema } from "../protocol/commands.ts";

const side = z.enum(SIDES);
const half = z.enum(["top", "bottom"]);
const actor = z.enum([...SIDES, "admin"]);
const position = z.enum(POSITIONS);
const text = z.string().max(2000);
const count = z.int().min(0);
const player = z.string().min(1).max(100);
const bySide = <Schema extends z.ZodType>(schema: Schema) => z.object({ away: schema, home: schema });

const participant = playerSchema.extend({
  id: player,
  source_id: id.optional(),
  unavailable: z.enum(["injured", "resting", "cardset"]).optional(),
  resting_arm: z.literal(true).optional(),
});

export const setupSchema = z.object({
  version: z.literal(1),
  id: z.string().regex(/^[\w-]{1,64}$/, "A game's id is up to 64 letters, digits, - and _."),
  league_id: id,
  credit: text.nullable(),
  resolution: z.enum(RESOLUTIONS),
  game_mode: z.enum(GAME_MODES),
  rules: rulesSchema,
  park: parkSchema.nullable(),
  teams: bySide(
    z.object({
      id,
      code: text,
      name: text,
      color,
      players: z.array(participant).min(9).max(200),
      starter: player.nullable(),
    }),
  ),
  charts: chartsSchema,
  run_model: runModelSchema.optional(),
});

const rollKind = z.enum(Object.keys(ROLL_KINDS) as RollKind[]);
const rolls = z.array(
  z.object({
    n: count,
    kind: rollKind,
    dice: z.array(z.int().min(1).max(20)).max(4),
  }),
);
const location = position.optional();
const terms = z.array(z.tuple([text, z.number()]));

const step = z.discriminatedUnion("step", [
  z.object({
    step: z.literal("card"),
    roll: count,
    card: z.enum(["batter", "pitcher"]),
    vs: z.enum(["L", "R"]),
    outcome: z.enum(OUTCOMES),
    location,
  }),
  z.object({ step: z.literal("entry"), by: side, entered: text, location }),
  z.object({
    step: z.literal("chart"),
    chart: text,
    keys: z.array(z.union([text, z.number()])),
    result: z.union([text, z.number()]),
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
]) satisfies z.ZodType<Step>;

const odds = z.object({ runner: player, to: count, safe_up_to: z.number(), safe: z.number(), out: z.number(), terms });
const choices = z.array(z.object({ choice: text, label: text, odds: odds.optional() })).min(1);

const question = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal(DECISION_KINDS),
    side,
    text,
    choices,
    suggested: text,
  }),
  z.object({ kind: z.literal(["hit_location", "which_runner"]), text, choices }),
  z.object({ kind: z.literal("outcome"), text, roll: count, outcomes: z.array(z.enum(OUTCOMES)) }),
  z.object({ kind: z.literal("rating"), text, player, rating: z.enum(RATING_NAMES), position: position.optional() }),
  z.object({
    kind: z.literal(["x_check_result", "confirm_x_check"]),
    side: side.optional(),
    text,
    roll: count,
    position,
    results: z.array(text),
    charted: text.nullable(),
    range_row: z.array(text),
  }),
]) satisfies z.ZodType<Question>;

const trail = z.array(step);
const answers = z.array(z.object({ question: text, by: side, value: text, location }));
const lineup = z.array(lineupEntrySchema.extend({ player })).max(12);

const action = z.discriminatedUnion("type", [
  z.object({ type: z.literal("swing"), approach: z.enum(APPROACHES).optional() }),
  z.object({ type: z.literal("bunt"), squeeze: z.boolean() }),
  z.object({ type: z.literal("steal"), bases: z.array(z.int().min(2).max(4)) }),
  z.object({ type: z.literal("recorded"), by: side }),
  z.object({ type: z.literal(["hit_and_run", "intentional_walk"]) }),
]);

/** Every type is listed, so that a new one does not compile until it can be loaded. */
const EVENT_SHAPES = {
  dice_committed: { commitment: text },
  seed_revealed: { seed: text },
  manager_seated: {
    side,
    manager: z.object({ user_id: id.nullable(), name: text, ai_difficulty: z.enum(DIFFICULTIES).nullable() }),
  },
  orders_changed: {
    side,
    orders: z.object({
      every_batter: z.boolean(),
      delegate: z.array(z.enum(AREAS)),
      ai_difficulty: z.enum(DIFFICULTIES),
      notes: text,
    }),
  },
  lineup_submitted: { side, lineup: lineup.nullable(), nonce: text.nullable() },
  game_started: { lineups: bySide(lineup), nonces: bySide(text) },
  rating_entered: { by: side, player, ratings: ratingsSchema },
  game_paused: { by: actor.nullable(), reason: text },
  game_resumed: { by: actor },
  game_cancelled: { by: actor, reason: text },
  announcement: { text },
  request_made: {
    request: z.object({ by: side, kind: z.enum(["takeback", "correction"]), play: count, reason: text }),
  },
  request_closed: { outcome: z.enum(["declined", "withdrawn"]) },
  takeback: {
    kind: z.enum(["takeback", "correction"]),
    by: actor,
    play: count,
    keep: count,
    reason: text,
    restored: z.looseObject({}),
  },
  half_inning_started: { inning: z.int().min(1), half, runner: player.nullable() },
  time_called: { reason: text },
  time_requested: {},
  defense_set: {
    defense: z.object({
      infield_depth: z.enum(INFIELD_DEPTHS),
      outfield_depth: z.enum(OUTFIELD_DEPTHS),
      alignment: z.enum(ALIGNMENTS),
      hold_runners: z.array(z.literal(BASES)),
    }),
  },
  substitution: { ...lineupEntrySchema.shape, player, side, replaced: player.nullable() },
  play_pending: { pending: z.object({ action, rolls, answers, trail, question }) },
  no_play: { runner: player, rolls, trail },
  play: {
    number: count,
    inning: count,
    half,
    outs_before: count,
    batter: player,
    pitcher: player,
    action,
    result: z.enum(RESULTS),
    batted: z.enum(BATTED).optional(),
    fielder: position.optional(),
    moves: z.array(moveSchema).max(4),
    errors: z.array(position).max(9),
    answers: answers.optional(),
    rolls,
    trail,
    outcome: z.enum(OUTCOMES).optional(),
    ballpark: text.optional(),
    check_pos: position.optional(),
    hit_type: text.optional(),
    override: z.object({ by: side, replaced: text, chosen: text }).optional(),
  },
  pitcher_tired: { side, player },
  injury_checked: { side, player, rating: text, result: z.union([text, count]), leaves: z.boolean(), rolls },
  game_ended: { winner: side, score: bySide(count), resigned: z.boolean() },
  result_confirmed: { side },
  scoring_corrected: {
    by: actor,
    judgement: z.enum(JUDGEMENTS),
    player: player.nullable(),
    value: count.optional(),
    reason: text,
  },
} satisfies Record<GameEvent["type"], z.ZodRawShape>;

const [first, ...rest] = Object.entries(EVENT_SHAPES).map(([type, shape]) =>
  z.object({ type: z.literal(type), ...shape }),
);

export const eventSchema = z.discriminatedUnion("type", [first ?? z.object({}), ...rest]);
