import { z } from "zod";

/** A game keeps the version it began with. It covers the resolver, the card layout and the pitchers' hitting cards. */
const RULES_VERSION = 1;

export const rulesSchema = z.object({
  version: z.literal(RULES_VERSION),
  /** The ways in which the league's games may be resolved, the usual one first. */
  resolutions: z
    .array(z.enum(["auto", "manual"]))
    .min(1)
    .max(2),
  innings: z.int().min(1).max(9),
  dh: z.boolean(),
  extra_inning_runner: z.boolean(),
  /** Batters that a pitcher must face, unless he is hurt or finishes an inning. */
  pitcher_minimum: z.int().min(0).max(3),
  active_roster: z.int().min(9).max(60),
  fatigue: z.boolean(),
  extended_strategy: z.boolean(),
  ballparks: z.boolean(),
  injuries: z.boolean(),
  /** A game lists its legal cardsets, and other cards are refused. */
  cardsets: z.boolean(),
  /** With the fielder's ratings loaded: the chart's result stands, the defence confirms it, or the defence picks. */
  x_checks: z.enum(["automatic", "confirmed", "assisted"]),
});

export type Rules = z.infer<typeof rulesSchema>;

const standard: Rules = {
  version: RULES_VERSION,
  resolutions: ["auto", "manual"],
  innings: 9,
  dh: true,
  extra_inning_runner: false,
  pitcher_minimum: 1,
  active_roster: 26,
  fatigue: true,
  extended_strategy: false,
  ballparks: true,
  injuries: false,
  cardsets: false,
  x_checks: "automatic",
};

export const PRESET_NAMES = ["standard", "sba", "pd", "demo"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const PRESETS: Record<PresetName, Rules> = {
  standard,
  sba: { ...standard, resolutions: ["manual"], injuries: true, x_checks: "confirmed" },
  pd: { ...standard, cardsets: true, x_checks: "confirmed" },
  demo: { ...standard, extended_strategy: true },
};
