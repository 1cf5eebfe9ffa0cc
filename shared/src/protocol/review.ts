import { z } from "zod";
import { AREAS } from "../game/state.ts";
import { bySide, half, occupiedBases, side } from "./values.ts";

const chance = (meaning: string) => z.number().describe(`${meaning}, as a share of 1`);

/** The situation just before a play or a decision. */
const spot = {
  play: z.int().describe("The number of the play, or of the next one"),
  inning: z.int(),
  half,
  outs: z.int(),
  bases: occupiedBases,
  score: bySide(z.int()),
};

const CurvePoint = z.object({
  ...spot,
  home: chance("The home side's chance of winning after the play"),
  text: z.string(),
});

const Swing = z.object({ play: z.int(), side: side.describe("Whom it helped"), worth: chance("Win probability") });

const VERDICTS = ["best", "close", "inaccuracy", "mistake", "blunder"] as const;

const Decision = z.object({
  ...spot,
  area: z.enum(AREAS),
  chosen: z.string(),
  best: z.string(),
  cost: chance("Win probability given up against the best choice"),
  gain: chance("Win probability won against the plain default"),
  verdict: z.enum(VERDICTS),
});

const Report = z.object({
  code: z.string(),
  name: z.string(),
  color: z.string(),
  manager: z.string().nullable(),
  score: z.int(),
  decisions: z.int().describe("How many had more than one sensible answer"),
  sound: z.int().describe("How many of them were the best choice, or close to it"),
  cost: chance("The sum of their costs"),
  gain: chance("The sum of their gains"),
  notable: z.array(Decision).describe("Those that gained or cost anything, in the order of the game"),
  batting_luck: z.object({
    wins: chance("Win probability that the dice gave this side at bat"),
    runs: z.number().describe("The same in runs, whenever they came"),
  }),
});

export const Review = z.object({
  version: z.literal(1),
  title: z.string(),
  summary: z.string(),
  league_id: z.string(),
  credit: z.string().nullable(),
  winner: side,
  sides: bySide(Report),
  curve: z.array(CurvePoint).describe("One point for each play. The game starts at 0.5"),
  turning_points: z.array(Swing).describe("The plays that moved the game most, the largest first"),
  rolls: z
    .array(Swing)
    .describe("Of the other plays, those whose rolls were furthest from their expectation, the largest first"),
  account: z
    .object({
      dice: chance("Every roll against its expectation"),
      managing: chance("What the loser's decisions cost, less what the winner's did"),
      cards: chance("What the players on the field were worth"),
      resignation: chance("What the loser still had when he resigned"),
    })
    .describe("How the winner went from 0.5 to 1. The four add up to 0.5"),
});

export const ReviewReply = z.object({
  seat: side.nullable().describe("The caller's side, if he managed one"),
  review: Review,
});

export type ReviewReply = z.infer<typeof ReviewReply>;
export type Review = z.infer<typeof Review>;
export type Report = z.infer<typeof Report>;
export type Decision = z.infer<typeof Decision>;
export type CurvePoint = z.infer<typeof CurvePoint>;
export type Swing = z.infer<typeof Swing>;
export type Spot = Pick<Decision, keyof typeof spot>;
