/** The shorthand of ratings sheets. Each parser gives null for text of another form or out of range. */

import { type Fielding, fieldingSchema, type Ratings, ratingsSchema, type StealRating } from "../../cards/card.ts";
import { BALLPARK_SINGLES } from "../../cards/make-side.ts";
import { parseSteal } from "../../cards/steal.ts";
import { isOutfield, type Position, POSITIONS } from "../../game/baseball.ts";
import { given } from "../row-reader.ts";
import { serialDate } from "../serial-date.ts";

export type Gloves = NonNullable<Ratings["fielding"]>;
type Endurance = Pick<Ratings, "starter_rating" | "relief_rating" | "closer_rating">;

export interface Ballpark {
  homeruns: number;
  singles: number;
  weak: boolean;
}

const LONGEST = 400;
const GLOVE =
  /(p|c|1b|2b|3b|ss|lf|cf|rf)-(\d)(?:\(([+-]?\d)\))?e(\d\d?)(?:,?t-(?:1-)?(\d\d?))?(?:,?\(pb-?(\d\d?)\))?[,;/]?/y;
const MONTHS = ["jan", "feb", "mar", "apr", "may"];

const plain = (text: string) => text.toLowerCase().replace(/[−–]/g, "-");
const numberIn = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits) + 0);
const checked = (fielding: Fielding): Fielding | null => fieldingSchema.safeParse(given(fielding)).data ?? null;

/** `cf-3(-4)e0 rf-2e0` or `c-2(-1)e4,T-1(pb-0) 1b-4e25`. The first outfield arm holds for all three fields. */
export function parseFielding(text: string): Gloves | null {
  // Spaces part the positions, so that the 1 of "e2 1b" is not read as an error rating of 21.
  const source = plain(text)
    .replace(/\s+(?=[123]b)/g, ";")
    .replace(/\s/g, "")
    .replace(/[,;/]+;/g, ";");
  if (source === "" || source.length > LONGEST) return null;
  const gloves: Gloves = {};
  const outfield: Fielding[] = [];
  for (GLOVE.lastIndex = 0; GLOVE.lastIndex < source.length;) {
    const [, name, ...numbers] = GLOVE.exec(source) ?? [];
    const position = POSITIONS.find((each) => each.toLowerCase() === name);
    const [range, arm, error, overthrow, pb] = numbers.map(numberIn);
    const glove = position && !gloves[position] && checked({ range, error, arm, pb, overthrow });
    if (!glove) return null;
    gloves[position] = glove;
    if (isOutfield(position)) outfield.push(glove);
  }
  const arm = outfield.find((glove) => glove.arm !== undefined)?.arm;
  if (arm !== undefined) for (const glove of outfield) glove.arm = arm;
  return gloves;
}

export const positionsOf = (gloves: Gloves): Position[] =>
  Object.keys(gloves).flatMap((key) => POSITIONS.filter((position) => position === key));

/** A position's own column packs range x 100 + error: 416 is range 4, error 16. */
export const unpackGlove = (packed: number): Fielding | null =>
  checked({ range: Math.floor(packed / 100), error: packed % 100 });

/** A pitcher's `3-22` or `3- 0`. */
export function parsePitcherField(text: string): Fielding | null {
  const [, range, error] = /^(\d)(?:-|e|-e)(\d\d?)$/.exec(plain(text).replace(/\s/g, "")) ?? [];
  return range ? checked({ range: numberIn(range), error: numberIn(error) }) : null;
}

/** Typed into a spreadsheet, `3-22` becomes 22 March, and `3-46` or `3-0` the first of March 1946 or 2000. */
function fromDate(year: number, month: number, day: number): Fielding | null {
  return checked({ range: month, error: day === 1 && year <= 2000 ? year % 100 : day });
}

/** What a pitcher's `FIELD` was before a spreadsheet that puts the month first took it for a date. */
export function parseDatedField(text: string): Fielding | null {
  const source = plain(text).replace(/[ t]0?0:00(:00)?$/, "");
  const month = MONTHS.findIndex((name) => source.includes(name)) + 1;
  const [first = NaN, second = NaN, third = NaN] = source.match(/\d+/g)?.map(Number) ?? [];
  if (/^\d{5}$/.test(source)) {
    const date = serialDate(first);
    return fromDate(date.year, date.month, date.day);
  }
  if (/^(\d\d?[-. ]+[a-z]{3,9}|[a-z]{3,9}[-. ]+\d\d?)$/.test(source)) return checked({ range: month, error: first });
  if (/^\d\d?[- ][a-z]{3,9}[- ]\d{4}$/.test(source)) return fromDate(second, month, first);
  if (/^\d{4}-\d\d$/.test(source)) return checked({ range: second, error: first % 100 });
  if (/^\d{4}-\d\d-\d\d$/.test(source)) return fromDate(first, second, third);
  if (/^\d\d?\/\d\d?\/\d{4}$/.test(source)) return fromDate(third, first, second);
  return null;
}

/** `S(6*)`, `R(1) C(6)`, `S(5) R(3) C(2)`. */
export function parseEndurance(text: string): Endurance | null {
  const source = plain(text).replace(/[\s,/*]/g, "");
  if (!/^([src]\(\d\d?\)){1,3}$/.test(source)) return null;
  const rating = (letter: string) => numberIn(new RegExp(`${letter}\\((\\d+)`).exec(source)?.[1]);
  const endurance = given({ starter_rating: rating("s"), relief_rating: rating("r"), closer_rating: rating("c") });
  const noneTwice = Object.keys(endurance).length === source.split("(").length - 1;
  return noneTwice && ratingsSchema.safeParse(endurance).success ? endurance : null;
}

/** 0 to 8 ballpark home runs or `w` for weak power, then `*` for no ballpark singles. */
export function parseBallpark(text: string): Ballpark | null {
  const [, homeruns, weak, star] = /^(?:\+?([0-8])(?:[.,]0+)?)?(w)?(\*)?$/.exec(plain(text).replace(/\s/g, "")) ?? [];
  if (homeruns === undefined && !weak) return null;
  return { homeruns: Number(homeruns ?? 0), singles: star ? 0 : BALLPARK_SINGLES, weak: weak !== undefined };
}

/** `*2-6/11 (17-13)`, also with the brackets left off. */
export const parseStealing = (text: string): StealRating | null =>
  text.length > LONGEST ? null : parseSteal(plain(text).replace(/ (\d+-\d+)$/, "($1)"));

/** `1WR-C` or `#1WR-C`. */
export function parseBattingCode(text: string): string | null {
  const code = plain(text).toUpperCase().replace(/^#|\s/g, "");
  return ratingsSchema.shape.batting_code.safeParse(code).data ?? null;
}
