import { isOutfield, type Position } from "../game/baseball.ts";
import type { Charts, RangeCode } from "./schema.ts";

const ERROR_RESULTS = ["NO", "E1", "E2", "E3", "RP"] as const;
export type ErrorResult = (typeof ERROR_RESULTS)[number];

export function rangeTableName(position: Position): keyof Charts["range"] {
  if (position === "P") return "pitcher";
  if (position === "C") return "catcher";
  return isOutfield(position) ? "outfield" : "infield";
}

export const errorTableName = (position: Position): keyof Charts["error"] =>
  position === "LF" || position === "RF" ? "LF_RF" : position;

/** The codes that a d20 gives, for ranges 1 to 5. */
export const rangeRow = (charts: Charts, position: Position, d20: number): readonly RangeCode[] =>
  charts.range[rangeTableName(position)][d20 - 1] ?? [];

/** A rating that is not listed uses the nearest one, the better on a tie. */
export function listedErrorRating(charts: Charts, position: Position, rating: number): number {
  const table = charts.error[errorTableName(position)];
  for (let distance = 0; distance < 100; distance++) {
    if (table[rating - distance]) return rating - distance;
    if (table[rating + distance]) return rating + distance;
  }
  return rating;
}

export function errorResult(charts: Charts, position: Position, rating: number, threeDice: number): ErrorResult {
  if (charts.rare_play_on.includes(threeDice)) return "RP";
  const row = charts.error[errorTableName(position)][listedErrorRating(charts, position, rating)];
  if (row?.E1?.includes(threeDice)) return "E1";
  if (row?.E2?.includes(threeDice)) return "E2";
  return row?.E3?.includes(threeDice) ? "E3" : "NO";
}

/** As managers call it: `G2`, `SI2_E1`, `F1_RP`. */
export const xCheckName = (code: RangeCode, error: ErrorResult): string => (error === "NO" ? code : `${code}_${error}`);

/** Every result that the charts can give at a position. */
export function xCheckResults(charts: Charts, position: Position): string[] {
  const codes = new Set(charts.range[rangeTableName(position)].flat());
  for (const code of [...codes]) {
    if (code === "G2#" || code === "G3#") codes.add(code === "G2#" ? "G2" : "G3").add("SI2");
    if (code === "SPD") codes.add("SI1").add("G3");
  }
  const listed = new Set(Object.values(charts.error[errorTableName(position)]).flatMap(Object.keys));
  const errors = ERROR_RESULTS.filter((error) => error === "NO" || error === "RP" || listed.has(error));
  return [...codes].sort().flatMap((code) => errors.map((error) => xCheckName(code, error)));
}
