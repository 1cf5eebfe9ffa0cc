import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seededDraw } from "../dice/draw.ts";
import { HITTING_CARDS, X_CHANCES } from "./hitting-cards.ts";
import { battingLayout, layOut, OUTCOME_OF, pitchingLayout } from "./layout.ts";
import { onBaseAllowed, onBaseRate } from "./on-base.ts";
import { CHANCES, readCard } from "./outcome.ts";
import { pack, ROW_WEIGHTS } from "./packing.ts";
import { checkCard, sideTotal } from "./side-total.ts";

const OWN = CHANCES.filter((chance) => !chance.startsWith("xcheck"));
const card = (chances, rest = {}) => ({ vs_l: { chances, ...rest }, vs_r: { chances, ...rest } });

/** Chances by `key`, counted by reading every roll of the dice. */
function count(layout, key) {
  const counts = {};
  for (const column of [1, 2, 3]) {
    ROW_WEIGHTS.forEach((weight, row) => {
      for (let d20 = 1; d20 <= 20; d20++) {
        const name = key(readCard(layout, column, row + 2, d20));
        counts[name] = (counts[name] ?? 0) + weight;
      }
    });
  }
  return Object.fromEntries(Object.entries(counts).map(([name, units]) => [name, units / 20]));
}

const scaled = (weights, total) => weights.map((weight) => (weight * total) / weights.reduce((a, b) => a + b));
const weights = (most) => fc.array(fc.integer({ min: 1, max: 100_000 }), { minLength: 1, maxLength: most });

test("any totals are packed within a twentieth of a chance, with at most one split in each of 33 cells", () => {
  const sides = fc.tuple(weights(24), fc.boolean(), fc.constantFrom(1, 2)).map(([own, pitches, skew]) => {
    const uneven = own.map((weight) => weight ** skew + 1e5 ** skew / 200);
    return pitches
      ? [...scaled(uneven, 79 * 20), ...Object.values(X_CHANCES).map((chances) => chances * 20)]
      : scaled(uneven, 2160);
  });
  fc.assert(
    fc.property(sides, (totals) => {
      const cells = pack(totals);
      const left = [...totals];
      for (const { weight, first, faces, second } of cells) {
        left[first] -= weight * faces;
        left[second] -= weight * (20 - faces);
      }
      expect(cells.map((cell) => cell.weight).sort()).toEqual([1, 2, 3].flatMap(() => ROW_WEIGHTS).sort());
      expect(Math.max(...left.map(Math.abs))).toBeLessThanOrEqual(1.000001);
    }),
    { seed: 1, endOnFailure: true, numRuns: 300, examples: [[scaled(Array(33).fill(1), 2160)]] },
  );
});

test("the dice find on a pitcher's card what he is rated for, and ten chances of outs are marked", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 20, max: 400 }), { minLength: 24, maxLength: 24 }), (own) => {
      const chances = { ...Object.fromEntries(scaled(own, 79).map((each, index) => [OWN[index], each])), ...X_CHANCES };
      const layout = layOut({ chances }, "R", "pitching");
      const found = count(layout, (reading) => reading.outcome);
      for (const [outcome, kinds] of Map.groupBy(CHANCES, (chance) => OUTCOME_OF[chance])) {
        const rated = kinds.reduce((sum, chance) => sum + chances[chance], 0);
        expect(Math.abs((found[outcome] ?? 0) - rated)).toBeLessThanOrEqual(0.05 * kinds.length + 1e-6);
      }
      const marked = count(layout, (reading) =>
        reading.fatigue ? (/out|ground/.test(reading.outcome) ? "out" : "other") : "plain",
      );
      expect(marked).toEqual({ out: 10, plain: 98 });
    }),
    { seed: 2, endOnFailure: true, numRuns: 100 },
  );
});

test("totals that no card can hold still give a full card that is close", () => {
  const chances = { ...Object.fromEntries(CHANCES.map((chance) => [chance, 0.075])), strikeout: 108 - 32 * 0.075 };
  expect(count(layOut({ chances }, "R", "batting"), (reading) => reading.outcome).strikeout).toBeCloseTo(105.6, 0);
});

test("a pitcher with fewer than ten chances of outs has them all marked", () => {
  const layout = pitchingLayout({ pitching: card({ walk: 101, strikeout: 7 }) }, "R");
  expect(count(layout, (reading) => `${reading.outcome} ${reading.fatigue}`)).toEqual({
    "walk undefined": 101,
    "strikeout true": 7,
  });
});

test("balls go where the direction rates say, mirrored for a left-handed batter", () => {
  const batting = card({ flyout_a: 108 }, { pull_rate: 0.6, center_rate: 0.3, slap_rate: 0.1 });
  const fields = (bats, vs) => count(battingLayout({ bats, batting }, vs), (reading) => reading.location);
  expect(fields("R", "R")).toEqual({ LF: 65, CF: 32, RF: 11 });
  expect(fields("L", "R")).toEqual({ RF: 65, CF: 32, LF: 11 });
  expect([fields("S", "R").RF, fields("S", "L").LF]).toEqual([65, 65]);
  expect(count(battingLayout({ batting: card({ flyout_a: 108 }) }, "R"), (reading) => reading.location)).toEqual({
    LF: 49,
    CF: 38,
    RF: 21,
  });
});

test("every ball in play but a home run has a fielder", () => {
  const chances = Object.fromEntries(CHANCES.map((chance) => [chance, 108 / 33]));
  const unplaced = count(layOut({ chances }, "L", "pitching"), (reading) =>
    reading.location ? "placed" : reading.outcome,
  );
  expect(Object.keys(unplaced).sort()).toEqual(["hbp", "homerun", "placed", "strikeout", "walk"]);
});

test("the eight hitting cards run from about .100 to about .250 against an ordinary pitcher", () => {
  const fromPitcher = { hits: 22, walks: 9 };
  const averages = HITTING_CARDS.map((_, index) => {
    const found = count(battingLayout({ batting_code: `${index + 1}WR-C` }, "R"), ({ outcome }) =>
      /single|double|homerun/.test(outcome) ? "hits" : outcome,
    );
    return ((found.hits ?? 0) + fromPitcher.hits) / (216 - fromPitcher.walks - (found.walk ?? 0));
  });
  expect(averages).toEqual(averages.toSorted());
  expect(averages[0]).toBeCloseTo(0.105, 2);
  expect(averages[7]).toBeCloseTo(0.245, 1);
  expect(HITTING_CARDS.map((each) => sideTotal(each.vs_l))).toEqual(Array(8).fill(108));
});

test("a player without a card bats as the weakest pitcher and pitches badly", () => {
  expect(battingLayout({}, "L")).toBe(battingLayout({ batting_code: "1WR-C" }, "L"));
  expect(onBaseRate({})).toBe(0);
  expect(onBaseAllowed({})).toBeGreaterThan(0.5);
});

test("copies of a card share one layout", () => {
  const player = { batting: card({ single_one: 30.5, flyout_a: 77.5 }) };
  expect(battingLayout(structuredClone(player), "R")).toBe(battingLayout(player, "R"));
});

test("the layout never changes, since stored games are read against it", () => {
  const draw = seededDraw(1);
  const players = Array.from({ length: 40 }, (_, index) => {
    const totals = scaled(
      CHANCES.slice(0, 14 + (index % 20)).map(() => 1 + Math.floor(draw() * 500)),
      108,
    );
    const both = card(Object.fromEntries(totals.map((each, at) => [CHANCES[at], each])));
    return index < 9 ? { batting_code: `${index + 1}WR-C` } : { bats: "S", batting: both, pitching: both };
  });
  const layouts = players.flatMap((player) =>
    ["L", "R"].flatMap((hand) => [battingLayout(player, hand), pitchingLayout(player, hand)]),
  );
  expect(bytesToHex(sha256(utf8ToBytes(JSON.stringify(layouts))))).toMatchInlineSnapshot(
    `"0e198c5e6d8fe84f2ebd122d4b928c16c0f2af89921283de4f3bc2b51729c763"`,
  );
});

test("a side within three chances of 108 is scaled with a warning, and any other is refused by name", () => {
  const exact = card({ walk: 8, strikeout: 100 });
  expect(checkCard(exact, "Ada's card")).toEqual({ card: exact, warnings: [] });
  const scaledUp = checkCard({ ...exact, vs_r: { chances: { walk: 35, strikeout: 70 } } }, "Ada's card");
  expect(scaledUp.card.vs_r.chances).toEqual({ walk: 36, strikeout: 72 });
  expect(scaledUp.warnings).toEqual([
    "Ada's card adds up to 105 chances against right-handers, and was scaled to 108.",
  ]);
  expect(checkCard(card({ walk: 104.9 }), "Ada's card").problem).toMatch(
    /^Ada's card adds up to 104.9 chances against left-handers/,
  );
  expect(checkCard(card({ walk: NaN }), "Ada's card").problem).toMatch(/^Ada's card/);
});
