/**
 * Reads every ratings sheet in a folder, and checks that each row is accounted for and that each card keeps its totals.
 * Usage: node scripts/check-ratings.ts FOLDER
 */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ratingsSchema } from "../shared/src/cards/card.ts";
import { battingLayout, pitchingLayout } from "../shared/src/cards/layout.ts";
import { sideTotal } from "../shared/src/cards/side-total.ts";
import { readRatings, type SheetPlayer } from "../shared/src/sheets/ratings/read-ratings.ts";
import { type Totals, totalsOf } from "../shared/src/sheets/ratings/totals.ts";
import { readTable } from "../shared/src/sheets/table.ts";

/** The sheets' own rounding. */
const TOLERANCE = 0.3001;

function worstMiss({ name, totals, ratings }: SheetPlayer): number {
  const card = ratings.batting ?? ratings.pitching;
  assert(card?.estimated && totals, `${name} has no estimated card`);
  for (const hand of ["L", "R"] as const) (ratings.batting ? battingLayout : pitchingLayout)(ratings, hand);
  const misses = (["vs_l", "vs_r"] as const).flatMap((side) => {
    assert(Math.abs(sideTotal(card[side]) - 108) < 1e-6, `${name}'s card does not add up to 108`);
    return Object.entries(totalsOf(card[side])).map(([total, kept]) =>
      Math.abs(kept - totals[side][total as keyof Totals]),
    );
  });
  return Math.max(...misses);
}

const folder = process.argv[2];
assert(folder, "Give the folder that holds the sheets.");
const files = readdirSync(folder).filter((file) => /\.(csv|xlsx)$/i.test(file));
assert(files.length > 0, `${folder} holds no sheets.`);

for (const file of files) {
  const bytes: Buffer = readFileSync(join(folder, file));
  const { players, unread, problems } = readRatings(bytes, file);
  const rows: number = file.endsWith(".csv")
    ? bytes.toString().trim().split("\n").length - 1
    : readTable(bytes, file, { expect: ["SPD"] }).rows.length;
  assert.deepEqual([players.length, unread], [rows, []], `${file}: not every row gave a player`);

  const reported = new Set(problems.map(({ row }) => row));
  for (const player of players) {
    ratingsSchema.parse(player.ratings);
    assert(player.hand, `${file}: ${player.name} has no hand`);
  }
  const worst = Math.max(...players.filter(({ row }) => !reported.has(row)).map(worstMiss));
  assert(worst <= TOLERANCE, `${file}: a card misses a total by ${worst}`);
  const carded = players.filter(({ totals }) => totals).length;
  assert(carded >= 0.99 * rows, `${file}: only ${carded} of ${rows} rows gave a card`);

  console.log(`${file}: ${players.length} players, ${carded} cards, totals kept within ${worst.toFixed(2)}`);
  for (const { row, column, message } of problems) console.log(`  row ${row}, ${column}: ${message}`);
}
