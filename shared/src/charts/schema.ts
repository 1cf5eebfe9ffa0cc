import { z } from "zod";
import { CARD_OUTCOMES } from "../cards/outcome.ts";
import { BASE_STATES, POSITIONS } from "../game/baseball.ts";

const RANGE_CODES = [
  "G1",
  "G2",
  "G3",
  "G2#",
  "G3#",
  "F1",
  "F2",
  "F3",
  "SI1",
  "SI2",
  "DO2",
  "DO3",
  "TR3",
  "SPD",
  "PO",
  "FO",
] as const;
const ERROR_TABLES = ["P", "C", "1B", "2B", "3B", "SS", "LF_RF", "CF"] as const;
const BUNT_RESULTS = ["sacrifice", "lead_runner_out", "speed_check", "double_play", "popout", "strikeout"] as const;
const HIT_AND_RUN_RESULTS = ["single", "runners_advance", "lineout_double_play", "missed_pitch", "popout"] as const;
const STRATEGIES = [
  "shift_pull",
  "shift_opposite",
  "extreme_shift",
  "outfield_in",
  "outfield_back",
  "contact",
  "power",
  "patient",
] as const;

const whole = (least: number, most: number) => z.int().min(least).max(most);
const keyed = <const Keys extends readonly string[], Value extends z.ZodType>(keys: Keys, value: Value) =>
  z.record(z.enum(keys), value);
const threeDice = z.array(whole(3, 18));

/** A row for each face of the d20, a column for each range. */
const rangeTable = z
  .array(z.array(z.enum(RANGE_CODES)).length(5))
  .length(20)
  .refine(
    (rows) => [0, 1, 2, 3, 4].every((range) => rows.some((row) => row[range] !== "FO")),
    "A range cannot be FO on every roll: the batter could roll again for ever.",
  );

/** The 3d6 totals that are errors, for each rating. */
const errorTable = z
  .record(
    z.string().regex(/^[1-9]?\d$/, "An error rating is 0 to 99, with no leading zero."),
    z.partialRecord(z.enum(["E1", "E2", "E3"]), threeDice),
  )
  .refine((table) => Object.keys(table).length > 0, "An error table needs at least one rating.");

/** The base states in which a ground-ball result has the runners that it speaks of. */
const GROUND_BALL_NEEDS: Record<number, RegExp> = {
  2: /^1/,
  4: /^1/,
  9: /^1-/,
  10: /^123/,
  11: /\d/,
  12: /[23]/,
  13: /^12/,
};

const groundBallRow = keyed(BASE_STATES, whole(1, 13)).superRefine((row, context) => {
  for (const bases of BASE_STATES) {
    if (GROUND_BALL_NEEDS[row[bases]]?.test(bases) === false) {
      context.addIssue({
        code: "custom",
        path: [bases],
        message: `Result ${row[bases]} cannot be played with the bases ${bases}.`,
      });
    }
  }
});

/** The batter's base, and the bases that runners take. */
const advance = z
  .tuple([whole(1, 4), whole(1, 3)])
  .refine(([batter, runners]) => runners >= Math.min(batter, 3), "The batter would catch a runner up.");

const hitRow = keyed(["NO", "E1", "E2", "E3"], advance).superRefine((row, context) => {
  for (const error of ["E1", "E2", "E3"] as const) {
    if (row[error][0] < row.NO[0] || row[error][1] < row.NO[1]) {
      context.addIssue({
        code: "custom",
        path: [error],
        message: "An error cannot give fewer bases than the hit alone.",
      });
    }
  }
});

const playable = z
  .enum(CARD_OUTCOMES)
  .exclude(["x_check", "intentional_walk", "bp_homerun", "bp_flyout", "bp_single", "bp_lineout"]);

/** "This outcome becomes that one on a d20 up to n." The first row that has the outcome is used. */
const strategyRow = z.strictObject({ from: z.array(playable).min(1), to: playable, up_to: whole(1, 20) });

export const chartsSchema = z.strictObject({
  range: keyed(["infield", "outfield", "catcher", "pitcher"], rangeTable),
  rare_play_on: threeDice,
  error: keyed(ERROR_TABLES, errorTable),
  /** Rows that look mistyped. They are played as printed, and given to no generated card. */
  doubtful_error_ratings: keyed(ERROR_TABLES, z.array(whole(0, 88))),
  x_check_hit: keyed(["SI1", "SI2", "DO2", "DO3", "TR3"], hitRow),
  ground_ball: keyed(["A", "B", "C", "G1", "G2", "G3"], keyed(["back", "in"], groundBallRow)),
  /** Read with 2d6, from 2. */
  bunt: keyed(["A", "B", "C", "D", "E"], z.array(z.enum(BUNT_RESULTS)).length(11)),
  hit_and_run: keyed(["A", "B", "C", "D"], z.array(z.enum(HIT_AND_RUN_RESULTS)).length(11)),
  /** By the catcher's range. */
  block_plate_safe_up_to: z.array(whole(0, 20)).length(5),
  x_chances: keyed(POSITIONS, z.number().min(0).max(108)),
  /** By the two halves of a rating such as 4p50; read with 3d6, from 3. */
  injury: z.record(
    z.string().regex(/^\d$/, "Injury tables go by the first digit of a rating such as 4p50."),
    z.record(
      z.string().regex(/^p\d\d$/, "An injury table is named like p50."),
      z.array(z.union([z.enum(["OK", "REM"]), whole(1, 200)])).length(16),
    ),
  ),
  strategy: keyed(STRATEGIES, z.array(strategyRow).max(12)),
});

export type Charts = z.infer<typeof chartsSchema>;
export type RangeCode = (typeof RANGE_CODES)[number];
export type Strategy = (typeof STRATEGIES)[number];
