import { type Card, type CardSide, fieldingSchema, type Ratings, ratingsSchema } from "@dugout/shared/cards/card";
import { CHANCES } from "@dugout/shared/cards/outcome";
import { checkCard } from "@dugout/shared/cards/side-total";
import { leadTotals } from "@dugout/shared/cards/steal";
import { POSITIONS } from "@dugout/shared/game/baseball";
import type { z } from "zod";
import { asFlag, asNumber, asText, type Fields, fieldsOf } from "../fields.ts";

const DIRECTIONS = ["pull_rate", "center_rate", "slap_rate"] as const;

export interface Replies {
  batting: Fields[];
  pitching: Fields[];
  positions: Fields[];
}

export interface Reading {
  ratings: Ratings;
  warnings: string[];
  refusals: string[];
}

/** Null when a chance is not a number from 0 up. */
function readSide(row: Fields): CardSide | null {
  const side: CardSide = { chances: {} };
  for (const chance of CHANCES) {
    const value = asNumber(row[chance] ?? 0);
    if (value === null || value < 0) return null;
    if (value > 0) side.chances[chance] = value;
  }
  const rates = DIRECTIONS.map((direction) => asNumber(row[direction]) ?? NaN);
  const whole = rates.reduce((sum, rate) => sum + rate);
  // Shares and percentages come out the same this way.
  if (whole > 0 && rates.every((rate) => rate >= 0)) {
    DIRECTIONS.forEach((direction, index) => (side[direction] = Number(((rates[index] ?? 0) / whole).toFixed(4))));
  }
  return side;
}

/** `vs_hand` is `L` and `R`, or `vL` and `vR`. */
const against = (rows: Fields[], hand: string) =>
  rows.find((row) => asText(row.vs_hand)?.toUpperCase().replace(/^V/, "") === hand);

function readCard(rows: Fields[], name: string, reading: Reading): Card | null {
  if (rows.length === 0) return null;
  const [left, right] = [against(rows, "L"), against(rows, "R")];
  const [vs_l, vs_r] = [left && readSide(left), right && readSide(right)];
  const fault = left && right ? "has a chance that is not a number from 0 up" : "lacks one of its two sides";
  const checked = vs_l && vs_r ? checkCard({ vs_l, vs_r }, name) : { problem: `${name} ${fault}.` };
  if ("problem" in checked) {
    reading.refusals.push(checked.problem);
    return null;
  }
  reading.warnings.push(...checked.warnings);
  return checked.card;
}

/** The values that their schemas allow. A value that is given and unusable is reported, and never becomes a zero. */
function usable(shape: Record<string, z.ZodType>, given: Fields, name: string, { warnings }: Reading): Fields {
  const entries = Object.entries(given).flatMap(([key, raw]) => {
    if (raw == null || raw === "") return [];
    const read = shape[key]?.safeParse(typeof raw === "string" ? (asNumber(raw) ?? raw.trim().toUpperCase()) : raw);
    if (!read?.success) warnings.push(`${name} has an unusable ${key}: ${JSON.stringify(raw).slice(0, 80)}.`);
    return read?.success ? [[key, read.data] as const] : [];
  });
  return Object.fromEntries(entries);
}

function batterRatings(card: Fields): Fields {
  const jump = asNumber(card.steal_jump) ?? 0;
  const steal = card.steal_high != null && {
    auto: asFlag(card.steal_auto),
    lead: leadTotals(jump > 1 ? jump / 36 : jump),
    picked_off: [],
    high: asNumber(card.steal_high),
    low: asNumber(card.steal_low ?? 0),
  };
  const { hand, running, bunting, hit_and_run } = card;
  return { bats: hand, running, bunting, hit_and_run, steal: steal || null };
}

function pitcherRatings(card: Fields): Fields {
  const { hand, balk, wild_pitch, hold, closer_rating } = card;
  // A man who never starts, or never relieves, may be rated 0 for it.
  const [starter_rating, relief_rating] = [card.starter_rating || null, card.relief_rating || null];
  const batting_code = asText(card.batting)?.replace(/^#/, "");
  return { throws: hand, balk, wild_pitch, hold, starter_rating, relief_rating, closer_rating, batting_code };
}

/** One player's ratings from the service's three replies. It holds nothing of a card that was absent or refused. */
export function readRatings(name: string, { batting, pitching, positions }: Replies): Reading {
  const reading: Reading = { ratings: {}, warnings: [], refusals: [] };
  for (const [kind, rows, ratingsOf] of [
    ["batting", batting, batterRatings],
    ["pitching", pitching, pitcherRatings],
  ] as const) {
    const whose = `${name}'s ${kind} card`;
    const card = readCard(rows, whose, reading);
    if (!card) continue;
    const rated = rows.map((row) => fieldsOf(row[`${kind}card`])).find((each) => Object.keys(each).length > 0);
    Object.assign(reading.ratings, usable(ratingsSchema.shape, ratingsOf(rated ?? {}), whose, reading), {
      [kind]: card,
    });
  }
  for (const row of positions) {
    const position = POSITIONS.find((each) => each === asText(row.position)?.toUpperCase());
    if (!position) continue;
    const { range, error, arm, pb, overthrow } = row;
    const given = { range, error, arm, pb, overthrow };
    (reading.ratings.fielding ??= {})[position] = usable(
      fieldingSchema.shape,
      given,
      `${name} at ${position}`,
      reading,
    );
  }
  return reading;
}
