import { describe, expect, test } from "vitest";
import { sideTotal } from "../../cards/side-total.ts";
import { bytesOf, csvOf, gridOf, hitter, pitcher, workbookOf } from "../sheets.support.ts";
import { mergePositions, mergeRatings } from "./merge.ts";
import { readRatings } from "./read-ratings.ts";
import { totalsOf } from "./totals.ts";

const read = (...records) => readRatings(bytesOf(csvOf(records)), "sheet.csv");
const one = (record) => read(record).players[0];
const problemsOf = (record) => read(record).problems.map(({ row, column, severity }) => [row, column, severity]);
const without = (record, ...headers) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !headers.includes(key)));

test("a hitter's row gives his hand, ratings and an estimated card", () => {
  expect(read(hitter({ player_id: "17.0", Injury: "4P50", STL: "aa", vL: 12, Total: 30.5 }))).toMatchObject({
    kind: "hitters",
    problems: [],
    players: [
      {
        ...{ row: 2, id: "17", name: "Peña,R", hand: "L", positions: ["CF", "RF"], injury_rating: "4p50" },
        ...{ steal_grade: "AA", scores: { vs_l: 12, total: 30.5 } },
        ratings: {
          ...{
            bats: "L",
            running: 15,
            bunting: "C",
            hit_and_run: "B",
            weak_power: ["L"],
            batting: { estimated: true },
          },
          steal: { auto: true, lead: [2, 3, 4, 5, 6], picked_off: [11], high: 17, low: 13 },
          fielding: { CF: { range: 2, error: 5, arm: -3 }, RF: { range: 1, error: 5, arm: -3 } },
        },
      },
    ],
  });
});

test("a pitcher's row gives his endurance, glove and bat", () => {
  const { kind, players, problems } = read(pitcher({ RP: "2.0", CP: 0 }));
  expect([kind, problems, players[0].hand, players[0].positions]).toEqual(["pitchers", [], "R", ["SP", "RP", "CP"]]);
  expect(players[0].ratings).toMatchObject({
    ...{ throws: "R", bats: "L", batting_code: "2WL-B", bunting: "B", hold: -2, balk: 1, wild_pitch: 7 },
    ...{ starter_rating: 6, relief_rating: 2, closer_rating: 0, fielding: { P: { range: 3, error: 22 } } },
  });
});

describe("an estimated card", () => {
  test.each([
    [
      "batting",
      hitter(),
      "vs_l",
      { so: 24, bb: 9, hit: 21.5, ob: 32.5, tb: 35.4, hr: 2.2, dp: 11, bp_homerun: 0, bp_single: 0 },
    ],
    [
      "batting",
      hitter(),
      "vs_r",
      { so: 18, bb: 14, hit: 26.1, ob: 41.1, tb: 49.7, hr: 4.6, dp: 8, bp_homerun: 6, bp_single: 5 },
    ],
    [
      "pitching",
      pitcher(),
      "vs_r",
      { so: 36, bb: 4, hit: 9.6, ob: 13.6, tb: 13.1, hr: 0.4, dp: 9, bp_homerun: 1, bp_single: 0 },
    ],
  ])("keeps the sheet's totals and adds up to 108: %s %#", (kind, record, side, totals) => {
    const card = one(record).ratings[kind][side];
    expect(sideTotal(card)).toBeCloseTo(108, 9);
    for (const [total, value] of Object.entries(totalsOf(card))) expect(value, total).toBeCloseTo(totals[total], 9);
  });

  test("leaves a pitcher his X-checks", () => {
    expect(one(pitcher()).ratings.pitching.vs_l.chances).toMatchObject({ xcheck_ss: 7, xcheck_2b: 6 });
  });

  test.each([
    [{ "HR v lhp": 30 }, "HR v lhp"],
    [{ "OB v rhp": 20 }, "OB v rhp"],
    [{ "TB v rhp": 20 }, "TB v rhp"],
    [{ "SO v lhp": 90 }, "SO v lhp"],
    [{ "HIT v lhp": "w*" }, "HIT v lhp"],
    [{ "BB v lhp": "" }, "BB v lhp"],
    [{ "BP v rhp": "9" }, "BP v rhp"],
    [{ "BP v rhp": "" }, "BP v rhp"],
  ])("is not made from %j, and the rest of the row is kept", (changes, column) => {
    expect(problemsOf(hitter(changes))).toEqual([[2, column, "error"]]);
    expect([one(hitter(changes)).ratings.batting, one(hitter(changes)).ratings.running]).toEqual([undefined, 15]);
  });

  test("a little too full loses double plays, with a warning", () => {
    const full = hitter({ "SO v lhp": 66 });
    expect(problemsOf(full)).toEqual([[2, "DP v lhp", "warning"]]);
    expect(one(full).ratings.batting.vs_l.chances).toMatchObject({ strikeout: 66, groundout_a: 9.5 });
  });

  test("takes its ballpark chances from columns of numbers, where -3 is weak power", () => {
    const { ratings, totals } = one(hitter({ "BP v rhp": "", "BPHR vR": -3, "BP1b v rhp": 5, "BPHR vL": "" }));
    expect([ratings.weak_power, totals.vs_r.bp_homerun, totals.vs_r.bp_single]).toEqual([["L", "R"], 0, 5]);
  });

  test("needs every column, and the missing one is named", () => {
    expect(problemsOf(without(hitter(), "TB v rhp"))).toEqual([[1, "TB v rhp", "error"]]);
  });
});

test("headers match whatever their case, spaces and underscores, and helper columns are ignored", () => {
  const respelled = Object.entries(hitter()).map(([header, value]) => [
    header.toLowerCase().replaceAll(" ", "_").replace(/hp$/, ""),
    value,
  ]);
  expect(one({ "SO vL+": 3, "Unnamed: 17": "x", ...Object.fromEntries(respelled) })).toEqual(one(hitter()));
});

test("semicolons with decimal commas, and a workbook, give the same players", () => {
  const records = [hitter(), hitter({ Name: "Voss,A+" })];
  const continental = csvOf(records, ";").replace(/(\d)\.(\d)/g, "$1,$2");
  expect(readRatings(bytesOf(continental), "sheet.csv").players).toEqual(read(...records).players);
  expect(readRatings(workbookOf({ Bats: gridOf(records) }), "sheet.xlsx").players).toEqual(read(...records).players);
});

test("a hand comes from its column, else from the name's mark, and is never guessed from a plain name", () => {
  expect(
    read(hitter({ Name: "Voss,A+" }), hitter({ Name: "Ida Voss" }), hitter({ hand: "r" })).players.map(
      ({ hand }) => hand,
    ),
  ).toEqual(["S", "R", "R"]);
  expect(one(hitter({ Name: "Ida Voss" })).hand).toBeNull();
});

describe("fielding", () => {
  const gloves = (changes) => one(hitter(changes)).ratings.fielding;

  test("a catcher has an arm, overthrows and passed balls", () => {
    expect(gloves({ FIELDING: "c-2(-1)e4,T-1(pb-0) 1b-4e25" })).toEqual({
      C: { range: 2, error: 4, arm: -1, overthrow: 1, pb: 0 },
      "1B": { range: 4, error: 25 },
    });
  });

  test("FIELDING is trusted over the other columns", () => {
    expect(gloves({ oArm: 2, CF: 416, SS: 210 })).toEqual(gloves({}));
  });

  test("without it, a position's column packs range and error, and CA may be either that or an arm", () => {
    expect(gloves({ FIELDING: "", CA: "304.0", cArm: "+2", d_LF: 416, oArm: -1 })).toEqual({
      C: { range: 3, error: 4, arm: 2 },
      LF: { range: 4, error: 16, arm: -1 },
    });
    expect(gloves({ FIELDING: "c-3e4", CA: -2 })).toEqual({ C: { range: 3, error: 4, arm: -2 } });
  });

  test.each([
    ["'3- 0", 3, 0, []],
    ["22-Mar", 3, 22, ["warning"]],
    ["Mar-46", 3, 46, ["warning"]],
    ["Feb-00", 2, 0, ["warning"]],
    ["3/22/2025", 3, 22, ["warning"]],
    ["2025-04-01 00:00:00", 4, 1, ["warning"]],
    ["1938-04-01", 4, 38, ["warning"]],
    ["45738", 3, 22, ["warning"]],
  ])("a pitcher's FIELD of %j is range %i, error %i", (FIELD, range, error, severities) => {
    expect(one(pitcher({ FIELD })).ratings.fielding).toEqual({ P: { range, error } });
    expect(problemsOf(pitcher({ FIELD })).map((problem) => problem[2])).toEqual(severities);
  });

  test("Range and Error are used before a date is", () => {
    expect(one(pitcher({ FIELD: "3-Apr", Range: 3, Error: 4 })).ratings.fielding).toEqual({
      P: { range: 3, error: 4 },
    });
  });
});

test.each([
  [hitter, "SPD", "fast", "running"],
  [hitter, "SPD", "n/a", "running"],
  [hitter, "SPD", "14.5", "running"],
  [hitter, "B", "Z", "bunting"],
  [hitter, "STEALING", "2-13/- (9-1)", "steal"],
  [hitter, "FIELDING", "cf-7e2", "fielding"],
  [pitcher, "WP", "#REF!", "wild_pitch"],
  [pitcher, "ENDURANCE", "S(6) S(4)", "starter_rating"],
  [pitcher, "FIELD", "Dec-22", "fielding"],
])("an unreadable value is reported and left out, never a zero: %# %s", (row, column, value, rating) => {
  const { players, problems } = read(row({ [column]: value }));
  expect(problems).toEqual([{ row: 2, column, severity: "error", message: expect.stringContaining(value) }]);
  expect(players[0].ratings).not.toHaveProperty(rating);
});

test("a steal rating may lack its brackets, and a grade alone gives a typical one", () => {
  expect(one(hitter({ STEALING: "*6/- 20-13" })).ratings.steal).toMatchObject({ lead: [6], high: 20, low: 13 });
  expect(one(hitter({ STEALING: "", STL: "E" })).ratings.steal).toMatchObject({ lead: [], high: 0 });
});

test("a row with no name, a stray letter for one, or a comma too many is accounted for", () => {
  const text = csvOf([hitter(), hitter({ Name: "" }), hitter({ Name: "D" }), hitter({ Name: "Voss|A" })]).replace(
    "|",
    ",",
  );
  const { players, unread, problems } = readRatings(bytesOf(text), "sheet.csv");
  expect([players.length, unread, problems.map(({ row }) => row)]).toEqual([1, [3, 4, 5], [3, 4, 5]]);
});

describe("merging", () => {
  const [bat, arm] = [one(hitter()).ratings, one(pitcher({ SPD: 10 })).ratings];

  test("a two-way player keeps both cards, and bats and runs as a hitter, in either order", () => {
    const merged = mergeRatings(mergeRatings({}, bat, "hitters"), arm, "pitchers");
    expect(merged).toEqual(mergeRatings(mergeRatings({}, arm, "pitchers"), bat, "hitters"));
    expect(merged).toMatchObject({
      running: 15,
      bunting: "C",
      throws: "R",
      fielding: { P: { range: 3 }, CF: { range: 2 } },
    });
  });

  test("a new sheet replaces positions and endurance whole, and leaves what it does not give", () => {
    expect(mergeRatings(bat, { fielding: { SS: { range: 4 } } }, "hitters")).toEqual({
      ...bat,
      fielding: { SS: { range: 4 } },
    });
    expect(mergeRatings(arm, { relief_rating: 1 }, "pitchers")).not.toHaveProperty("starter_rating");
  });

  test("running is 10 if absent", () => {
    expect(mergeRatings({}, one(without(hitter(), "SPD")).ratings, "hitters").running).toBe(10);
  });

  test("listed positions are added to, never replaced", () => {
    expect(mergePositions(["P"], ["SP"], "pitchers")).toEqual(["SP"]);
    expect(mergePositions(["SP"], ["RF"], "hitters")).toEqual(["SP", "RF"]);
    expect(mergePositions(["SS"], ["RF"], "hitters")).toEqual(["SS"]);
  });
});
