import type { Card } from "../../cards/card.ts";
import { BALLPARK_SINGLES } from "../../cards/make-side.ts";
import type { Hand } from "../../game/baseball.ts";
import type { Columns, Names, RowReader } from "../row-reader.ts";
import { type CardKind, estimateSide } from "./estimate.ts";
import { type Ballpark, parseBallpark } from "./notation.ts";
import type { Totals } from "./totals.ts";

const TOTALS = ["so", "bb", "hit", "ob", "tb", "hr", "dp"] as const;
const HANDS = ["L", "R"] as const;

/** How the SBA sheets mark weak power in a column of numbers. */
const WEAK_POWER = -3;

/** `SO v lhp`, `SO_v_l`, `SO vs LHB` and so on. */
function sideColumns(hand: Hand) {
  const endings = ["hp", "", "hb", "h"].map((ending) => `${hand.toLowerCase()}${ending}`);
  const names = (total: string): Names =>
    endings.flatMap((ending) => [`${total} v ${ending}`, `${total} vs ${ending}`]);
  const [so, bb, hit, ob, tb] = [names("SO"), names("BB"), names("HIT"), names("OB"), names("TB")];
  return {
    so,
    bb,
    hit,
    ob,
    tb,
    hr: names("HR"),
    dp: names("DP"),
    bp: names("BP"),
    bp_homerun: names("BPHR"),
    bp_single: names("BP1B"),
  };
}

const COLUMNS = { L: sideColumns("L"), R: sideColumns("R") };
const NEEDED = HANDS.flatMap((hand) => TOTALS.map((total) => COLUMNS[hand][total]));

export const CARD_HEADERS = NEEDED.flat();

/** The columns that a card needs and the sheet lacks, or null for a sheet that has no cards at all. */
export function missingCardColumns(columns: Columns): string[] | null {
  const missing = NEEDED.filter((names) => !columns.has(names));
  return missing.length === NEEDED.length ? null : missing.map(([name = ""]) => name);
}

const hasBallpark = (columns: Columns, hand: Hand) =>
  columns.has(COLUMNS[hand].bp) || columns.has(COLUMNS[hand].bp_homerun);
export const hasBallparkColumns = (columns: Columns): boolean => HANDS.every((hand) => hasBallpark(columns, hand));

const reportBlank = (row: RowReader, names: Names) => row.report(names, "This is blank, so the row gives no card.");

/** The columns of numbers win, since a `BP` of `w` or `8*` is lost when a program makes that column numeric. */
function readBallpark(row: RowReader, hand: Hand): Ballpark | undefined {
  const { bp, bp_homerun, bp_single } = COLUMNS[hand];
  if (!hasBallpark(row.columns, hand)) return { homeruns: 0, singles: 0, weak: false };
  if (row.text(bp) === undefined && row.text(bp_homerun) === undefined) {
    return reportBlank(row, row.columns.has(bp) ? bp : bp_homerun);
  }
  const written = row.value(bp, parseBallpark, "a ballpark rating such as 4, 8* or w");
  const counted = row.whole(bp_homerun, WEAK_POWER, 8);
  if (counted !== undefined && counted < 0 && counted !== WEAK_POWER) {
    return row.report(bp_homerun, `${counted} is not 0 to 8 ballpark home runs, or ${WEAK_POWER} for weak power.`);
  }
  const homeruns = counted ?? written?.homeruns;
  if (homeruns === undefined) return undefined;
  return {
    homeruns: Math.max(0, homeruns),
    singles: row.whole(bp_single, 0, 20) ?? written?.singles ?? BALLPARK_SINGLES,
    weak: homeruns === WEAK_POWER || written?.weak === true,
  };
}

function readSide(row: RowReader, hand: Hand): { totals: Totals; weak: boolean } | undefined {
  const problemsBefore = row.problems.length;
  const totals: Totals = { so: 0, bb: 0, hit: 0, ob: 0, tb: 0, hr: 0, dp: 0, bp_homerun: 0, bp_single: 0 };
  for (const total of TOTALS) {
    const names = COLUMNS[hand][total];
    if (row.text(names) === undefined) reportBlank(row, names);
    totals[total] = row.number(names, 0, total === "tb" ? 432 : 108) ?? 0;
  }
  const park = readBallpark(row, hand);
  if (!park || row.problems.length > problemsBefore) return undefined;
  return { totals: { ...totals, bp_homerun: park.homeruns, bp_single: park.singles }, weak: park.weak };
}

export interface SheetCard {
  totals: { vs_l: Totals; vs_r: Totals };
  card: Card;
  weak_power: Hand[];
}

/** A card needs both sides whole. Whatever keeps the row from having one is reported. */
export function readCard(row: RowReader, kind: CardKind, running: number): SheetCard | undefined {
  if (missingCardColumns(row.columns)?.length !== 0) return undefined;
  if (NEEDED.every((names) => row.text(names) === undefined)) {
    return row.report(null, "This row has no totals, so it gives ratings but no card.", "warning");
  }
  const [left, right] = HANDS.map((hand) => {
    const read = readSide(row, hand);
    if (!read) return undefined;
    const { side, mismatch } = estimateSide(read.totals, kind, running);
    if (mismatch) row.report(COLUMNS[hand][mismatch.total], mismatch.message, side ? "warning" : "error");
    return side && { ...read, side, hand };
  });
  if (!left || !right) return undefined;
  return {
    totals: { vs_l: left.totals, vs_r: right.totals },
    card: { vs_l: left.side, vs_r: right.side, estimated: true },
    weak_power: [left, right].filter(({ weak }) => weak).map(({ hand }) => hand),
  };
}
