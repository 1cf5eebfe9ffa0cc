import { z } from "zod";
import { POSITIONS } from "../game/baseball.ts";
import { CHANCES } from "./outcome.ts";

const whole = (least: number, most: number) => z.int().min(least).max(most);
const hand = z.enum(["L", "R"]);
const grade = z.enum(["A", "B", "C", "D"]);
const picture = z.url({ protocol: /^https?$/ }).max(500);

export const id = z.string().min(1).max(80);

const cardSideSchema = z.object({
  chances: z.partialRecord(z.enum(CHANCES), z.number().min(0).max(108)),
  /** Where the batter hits the ball, as shares of 1. */
  pull_rate: z.number().min(0).max(1).optional(),
  center_rate: z.number().min(0).max(1).optional(),
  slap_rate: z.number().min(0).max(1).optional(),
});

/** `vs_l` is the side used against left-handers. */
export const cardSchema = z.object({
  vs_l: cardSideSchema,
  vs_r: cardSideSchema,
  /** Made from a sheet's totals, which do not give every kind of hit and out. */
  estimated: z.boolean().optional(),
});

/** `*2-6/11 (17-13)` is `{auto: true, lead: [2, 3, 4, 5, 6], picked_off: [11], high: 17, low: 13}`. */
export const stealSchema = z.object({
  auto: z.boolean(),
  lead: z.array(whole(2, 12)).max(11),
  picked_off: z.array(whole(2, 12)).max(11),
  high: whole(0, 20),
  low: whole(0, 20),
});

export const fieldingSchema = z
  .object({ range: whole(1, 5), error: whole(0, 88), arm: whole(-6, 6), pb: whole(0, 20), overthrow: whole(0, 20) })
  .partial();

/** Everything that the dice are read against. A league that plays from card pictures may have none of it. */
export const ratingsSchema = z
  .object({
    bats: z.enum(["L", "R", "S"]),
    throws: hand,
    batting: cardSchema,
    pitching: cardSchema,
    /** The pitchers' hands against which he has weak power. */
    weak_power: z.array(hand).max(2),
    running: whole(1, 20),
    bunting: grade,
    hit_and_run: grade,
    steal: stealSchema,
    fielding: z.partialRecord(z.enum(POSITIONS), fieldingSchema),
    wild_pitch: whole(0, 20),
    balk: whole(0, 20),
    hold: whole(-6, 9),
    starter_rating: whole(1, 12),
    relief_rating: whole(1, 9),
    closer_rating: whole(0, 9),
    /** `1WR-C`: hitting card 1 of 8, weak (or N, normal) power, bats right, bunts C. */
    batting_code: z.string().regex(/^[1-8][WN][LRS]-[A-D]$/, "A batting code reads like 1WR-C."),
  })
  .partial();

export const playerSchema = ratingsSchema.extend({
  id,
  name: z.string().min(1).max(80),
  /** As his league lists them, the first one first: fielding positions, SP, RP, CP and DH. */
  positions: z.array(z.string().max(3)).max(12).optional(),
  image: picture.optional(),
  image2: picture.optional(),
  headshot: picture.optional(),
  vanity_card: picture.optional(),
  cardset_id: id.optional(),
  injury_rating: z.string().max(10).optional(),
  pitcher_injury: whole(0, 6).optional(),
});

/** A ballpark check is a hit on a d20 up to the number for the batter's side of the plate. */
export const parkSchema = z.object({
  name: z.string().max(80).optional(),
  homerun: z.object({ L: whole(0, 20), R: whole(0, 20) }),
  single: z.object({ L: whole(0, 20), R: whole(0, 20) }),
});

export type CardSide = z.infer<typeof cardSideSchema>;
export type Card = z.infer<typeof cardSchema>;
export type StealRating = z.infer<typeof stealSchema>;
export type Fielding = z.infer<typeof fieldingSchema>;
export type Ratings = z.infer<typeof ratingsSchema>;
export type Player = z.infer<typeof playerSchema>;
export type Park = z.infer<typeof parkSchema>;
export type Grade = z.infer<typeof grade>;
