import { STANDARD_CHARTS } from "../charts/charts.ts";
import { errorTableName } from "../charts/fielding.ts";
import { type Position, POSITIONS } from "../game/baseball.ts";

/** In how many of 216 rolls three dice make 3, 4, ... 10, and by symmetry 18, 17, ... 11. */
const WAYS = [1, 3, 6, 10, 15, 21, 25, 27];
const waysToRoll = (total: number) => WAYS[Math.min(total, 21 - total) - 3] ?? 0;

interface ErrorRow {
  rating: number;
  /** Of an error on one X-check. */
  chance: number;
}

/** Rows that look mistyped in the league's chart are given to no generated card. */
function trustedRows(position: Position): ErrorRow[] {
  const table = errorTableName(position);
  return Object.entries(STANDARD_CHARTS.error[table])
    .map(([rating, row]) => ({
      rating: Number(rating),
      chance:
        Object.values(row)
          .flat()
          .reduce((ways, total) => ways + waysToRoll(total), 0) / 216,
    }))
    .filter(({ rating }) => !STANDARD_CHARTS.doubtful_error_ratings[table]?.includes(rating));
}

const ROWS = new Map(POSITIONS.map((position) => [position, trustedRows(position)]));

/** The trusted row of the error chart that comes nearest to this chance of an error on an X-check. */
export function errorRow(position: Position, chance: number): ErrorRow {
  const miss = (row: ErrorRow) => Math.abs(row.chance - chance);
  return (ROWS.get(position) ?? []).reduce((best, row) => (miss(row) < miss(best) ? row : best));
}
