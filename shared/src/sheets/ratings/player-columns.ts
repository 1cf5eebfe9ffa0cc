import type { Grade, Ratings } from "../../cards/card.ts";
import { CANNOT_STEAL, parseSteal } from "../../cards/steal.ts";
import { given, type Names, type RowReader } from "../row-reader.ts";
import { readPitcherGlove, readGloves } from "./fielding-columns.ts";
import { parseBattingCode, parseEndurance, parseStealing } from "./notation.ts";

export const STEALING = ["STEALING"];
export const RUNNING = ["SPD", "Running"];
export const ENDURANCE = ["ENDURANCE", "cleanEndur"];
export const HOLD = ["HO", "Hold"];
export const BATTING_CODE = ["BAT-B", "BAT_B"];
export const WILD_PITCH = ["WP"];
export const STARTER = ["SP"];
export const RELIEVER = ["RP"];
const CLOSER = ["CP"];
const STEAL_GRADE = ["STL"];
const BUNTING = ["B", "Bunt"];
const HIT_AND_RUN = ["H", "HnR", "Hit and run"];
const BALK = ["BK"];

const GRADES = ["A", "B", "C", "D"] as const;

/** House figures: a typical stealer of each grade, for a sheet that gives only the grade. */
const STEALERS = new Map([
  ["AAA", "*2-7/- (19-15)"],
  ["AA", "*2-6/- (19-15)"],
  ["A", "*2-5/- (18-13)"],
  ["B", "*2-4/- (17-12)"],
  ["C", "2-4/- (16-9)"],
  ["D", "2,3/- (14-6)"],
  ["E", "-/- (---)"],
]);

const gradeOf = (text: string | undefined): Grade | undefined => GRADES.find((grade) => grade === text?.toUpperCase());
const readGrade = (row: RowReader, names: Names) => row.value(names, gradeOf, "a grade from A to D");

export function readStealGrade(row: RowReader): string | undefined {
  const parse = (text: string) => (STEALERS.has(text.toUpperCase()) ? text.toUpperCase() : null);
  return row.value(STEAL_GRADE, parse, "a steal grade from AAA to E");
}

function readLegs(row: RowReader, grade: string | undefined): Ratings {
  const typical = grade === undefined ? undefined : (parseSteal(STEALERS.get(grade) ?? "") ?? CANNOT_STEAL);
  return {
    running: row.whole(RUNNING, 1, 20),
    steal: row.text(STEALING) ? row.value(STEALING, parseStealing, "a steal rating such as *2-6/11 (17-13)") : typical,
  };
}

export function readHitter(row: RowReader, stealGrade: string | undefined): Ratings {
  const fielding = readGloves(row);
  return given({
    ...readLegs(row, stealGrade),
    bunting: readGrade(row, BUNTING),
    hit_and_run: readGrade(row, HIT_AND_RUN),
    fielding: Object.keys(fielding).length ? fielding : undefined,
  });
}

export function readPitcher(row: RowReader, stealGrade: string | undefined): Ratings {
  const endurance = row.value(ENDURANCE, parseEndurance, "an endurance such as S(6) or R(1) C(4)");
  const batting_code = row.value(BATTING_CODE, parseBattingCode, "a batting code such as 1WR-C");
  const glove = readPitcherGlove(row);
  return given({
    ...readLegs(row, stealGrade),
    bats: (["L", "R", "S"] as const).find((hand) => hand === batting_code?.[2]),
    bunting: readGrade(row, BUNTING) ?? gradeOf(batting_code?.at(-1)),
    batting_code,
    fielding: glove && { P: glove },
    wild_pitch: row.whole(WILD_PITCH, 0, 20),
    balk: row.whole(BALK, 0, 20),
    hold: row.whole(HOLD, -6, 9),
    starter_rating: row.whole(STARTER, 1, 12) ?? endurance?.starter_rating,
    relief_rating: row.whole(RELIEVER, 1, 9) ?? endurance?.relief_rating,
    closer_rating: row.whole(CLOSER, 0, 9) ?? endurance?.closer_rating,
  });
}
