import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldingSchema, ratingsSchema, stealSchema } from "../cards/card.ts";
import { sideTotal } from "../cards/side-total.ts";
import { formatSteal, parseSteal } from "../cards/steal.ts";
import { damagedBytes, holds, mangled, readOrRefuse } from "../game/fuzz.support.ts";
import { RatingsBatch, RosterUpdate } from "../protocol/sheets.ts";
import { parseName, surnames } from "./names.ts";
import { readNumber } from "./number.ts";
import { estimateSide } from "./ratings/estimate.ts";
import * as notation from "./ratings/notation.ts";
import { planRatings } from "./ratings/plan.ts";
import { readRatings } from "./ratings/read-ratings.ts";
import { totalsOf } from "./ratings/totals.ts";
import { planRosters } from "./rosters/plan.ts";
import { parsePositions, readRosters } from "./rosters/read-rosters.ts";
import { serialDate } from "./serial-date.ts";
import { SheetError } from "./sheet-error.ts";
import { bytesOf, csvOf, gridOf, hitter, listed, pitcher, workbookOf } from "./sheets.support.ts";

test.each([
  ["steal", parseSteal, stealSchema, ["*2-6/11 (17-13)", "-/- (---)", "2,4-7/11,12 (9-1)"]],
  ["stealing", notation.parseStealing, stealSchema, ["*6/- 20-13"]],
  [
    "fielding",
    notation.parseFielding,
    ratingsSchema.shape.fielding,
    ["cf-3(-4)e0 rf-2e0", "c-2(-1)e4,T-1(pb-0) 1b-4e25"],
  ],
  ["field", notation.parsePitcherField, fieldingSchema, ["3-22", "3- 0"]],
  ["dated field", notation.parseDatedField, fieldingSchema, ["22-Mar", "Mar-46", "2025-03-22", "3/22/2025", "45738"]],
  ["endurance", notation.parseEndurance, ratingsSchema, ["S(6*)", "S(5) R(3) C(2)"]],
  ["batting code", notation.parseBattingCode, ratingsSchema.shape.batting_code, ["#1WR-C"]],
])("the %s parser gives null or a legal rating", (_, parse, schema, samples) => {
  for (const sample of samples) expect(parse(sample), sample).not.toBeNull();
  holds(1000, mangled(...samples), (text) => parse(text) === null || schema.safeParse(parse(text)).success);
});

test("a steal rating that is read is written back to the same rating", () => {
  holds(1000, mangled("*2-6/11 (17-13)", "2,4-7/11,12 (9-1)"), (text) => {
    const rating = parseSteal(text);
    if (rating) expect(parseSteal(formatSteal(rating))).toEqual(rating);
  });
});

test("numbers are finite, ballparks in range, positions short, and names have their own words", () => {
  holds(
    1500,
    mangled("19.8", "4,374", "8*", "w", "SS/2B", "Witt Jr,B"),
    fc.constantFrom(".", ",", null),
    (text, decimal_mark) => {
      expect(Number.isFinite(readNumber(text, { decimal_mark }) ?? 0)).toBe(true);
      expect(notation.parseBallpark(text)?.homeruns ?? 0).toBeLessThanOrEqual(8);
      expect((parsePositions(text) ?? []).every((position) => position.length <= 2)).toBe(true);
      expect(surnames(parseName(text)).every((surname) => parseName(text).words.join("").endsWith(surname))).toBe(true);
    },
  );
});

test("a serial date is the calendar's", () => {
  holds(500, fc.integer({ min: 61, max: 99_999 }), (serial) => {
    const date = new Date(Date.UTC(1899, 11, 30 + serial));
    expect(serialDate(serial)).toEqual({
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
    });
  });
});

test("any totals that a real card could have give a card with those totals", () => {
  const tenths = (most) => fc.nat(most * 10).map((count) => count / 10);
  const card = fc.record({
    so: tenths(20),
    bb: tenths(9),
    hbp: tenths(2),
    dp: tenths(9),
    one: tenths(12),
    two: tenths(6),
    three: tenths(3),
    hr: tenths(5),
  });
  holds(
    400,
    card,
    fc.constantFrom("batting", "pitching"),
    fc.integer({ min: 1, max: 20 }),
    ({ one, two, three, hbp, ...rest }, kind, running) => {
      const hit = one + two + three + rest.hr;
      const totals = {
        ...rest,
        hit,
        ob: hit + rest.bb + hbp,
        tb: one + 2 * two + 3 * three + 4 * rest.hr,
        bp_homerun: 8,
        bp_single: 5,
      };
      const { side, mismatch } = estimateSide(totals, kind, running);
      expect([mismatch, Math.round(sideTotal(side) * 1e6)]).toEqual([undefined, 108e6]);
      for (const [total, kept] of Object.entries(totalsOf(side))) expect(kept, total).toBeCloseTo(totals[total], 6);
    },
  );
});

const RECORDS = [
  hitter({ Team: "ASH", player_id: 1 }),
  hitter({ Team: "BAY", Name: "Voss,A+", Pos: "C", Color: "112233" }),
];
const LEAGUE = {
  teams: [],
  players: [listed("1", "Rafael Peña"), listed("2", "Ann Voss"), listed("3", "Tunde Okafor")],
};

/** A file is refused with a message, or gives only what the server would take. */
function survives(bytes) {
  const importers = [
    () => {
      const sheet = readRatings(bytes, "fuzz");
      const { cards, report } = planRatings(sheet, LEAGUE.players, { existing: "update" });
      expect(report.rows).toHaveLength(sheet.players.length + sheet.unread.length);
      if (cards.length) RatingsBatch.parse({ kind: sheet.kind, cards });
    },
    () => RosterUpdate.parse(planRosters(readRosters(bytes, "fuzz"), LEAGUE, "release").update),
  ];
  for (const run of importers) readOrRefuse(SheetError, run);
}

test("a mangled CSV is read or refused, never a crash", () => {
  holds(300, mangled(csvOf(RECORDS), csvOf([pitcher({ TM: "ASH" })], ";")), (text) => survives(bytesOf(text)));
  holds(100, fc.uint8Array(), survives);
});

test("a workbook with damaged bytes is refused, and never gives other ratings", () => {
  const whole = workbookOf({ Bats: gridOf(RECORDS) });
  const { players } = readRatings(whole, "fuzz");
  holds(200, damagedBytes(whole), (bytes) => {
    expect(readOrRefuse(SheetError, () => readRatings(bytes, "fuzz").players) ?? players).toEqual(players);
  });
});

test("a workbook with damaged XML is read or refused, never a crash", () => {
  const xml = `<worksheet><row r="1"><c r="A1" t="str"><v>Name</v></c><c t="str"><v>Team</v></c><c t="str"><v>SPD</v></c></row>
    <row r="2"><c r="A2" t="str"><v>Voss,A</v></c><c r="B2" t="s"><v>0</v></c><c r="C2" s="0"><v>12</v></c></row></worksheet>`;
  holds(80, mangled(xml), (text) => survives(workbookOf({ Bats: [] }, { "xl/worksheets/sheet0.xml": text })));
});
