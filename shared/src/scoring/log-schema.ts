/** The shape of a game's set-up and events, for a log that comes from outside. */
import { z } from "zod";
import { id, parkSchema, playerSchema, ratingsSchema } from "../cards/card.ts";
import { OUTCOMES } from "../cards/outcome.ts";
import { chartsSchema } from "../charts/schema.ts";
import { type GameEvent, JUDGEMENTS } from "../game/event.ts";
import { BATTED, RESULTS } from "../game/play.ts";
import { GAME_MODES, RESOLUTIONS } from "../game/setup.ts";
import { color } from "../league/league-file.ts";
import { rulesSchema } from "../league/rules.ts";
import { runModelSchema } from "../manager/run-model-schema.ts";
import { lineupEntrySchema, moveSchema } from "../protocol/commands.ts";
import {
  action,
  answers,
  count,
  defense,
  manager,
  orders,
  pending,
  player,
  request,
  rolls,
  situation,
  text,
  timeReason,
  trail,
} from "../protocol/situation.ts";
import { actor, bySide, half, position, side } from "../protocol/values.ts";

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
  cardsets: z.array(id).optional(),
  charts: chartsSchema,
  run_model: runModelSchema.optional(),
});

const lineup = z.array(lineupEntrySchema.extend({ player })).max(12);

/** Every type is listed, so that a new one does not compile until it can be loaded. */
const EVENT_SHAPES = {
  dice_committed: { commitment: text },
  seed_revealed: { seed: text },
  manager_seated: { side, manager },
  orders_changed: { side, orders },
  lineup_submitted: { side, lineup: lineup.nullable(), nonce: text.nullable() },
  game_started: { lineups: bySide(lineup), nonces: bySide(text) },
  rating_entered: { by: side, player, ratings: ratingsSchema },
  game_paused: { by: actor.nullable(), reason: text },
  game_resumed: { by: actor },
  game_cancelled: { by: actor, reason: text },
  announcement: { text },
  request_made: { request },
  request_closed: { outcome: z.enum(["declined", "withdrawn"]) },
  takeback: {
    kind: z.enum(["takeback", "correction"]),
    by: actor,
    play: count,
    keep: count,
    reason: text,
    restored: situation,
  },
  half_inning_started: { inning: z.int().min(1), half, runner: player.nullable() },
  time_called: { reason: timeReason },
  time_requested: {},
  defense_set: { defense },
  substitution: { ...lineupEntrySchema.shape, player, side, replaced: player.nullable() },
  play_pending: { pending },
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

export const eventSchema = z.discriminatedUnion("type", [first ?? z.object({}), ...rest]).meta({ id: "GameEvent" });
