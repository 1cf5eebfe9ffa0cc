import { createHash, createHmac } from "node:crypto";
import { describe, expect, test } from "vitest";
import { quickDice } from "./quick.ts";
import { commitmentTo, seededDice } from "./seeded.ts";

const SEED = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";
const NONCES = { away: "away", home: "home" };
const first = (count, dice, sides) => Array.from({ length: count }, (_, n) => dice(n, sides));

/** The layout of docs/dice.md, on another implementation of HMAC. */
function fromTheDocs(n, sides) {
  const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const message = Buffer.concat([uint32(4), Buffer.from("away"), uint32(4), Buffer.from("home"), uint32(n), uint32(0)]);
  const digest = createHmac("sha256", Buffer.from(SEED, "hex")).update(message).digest();
  return (digest.find((byte) => byte < 256 - (256 % sides)) % sides) + 1;
}

test("the test vector of the docs", () => {
  expect(commitmentTo(SEED)).toBe("630dcd2966c4336691125448bbb25b4ff412a49c732db2c8abc1b8581bd710dd");
  expect(commitmentTo(SEED)).toBe(createHash("sha256").update(Buffer.from(SEED, "hex")).digest("hex"));
  expect(first(8, seededDice(SEED, NONCES), 6)).toEqual([4, 6, 1, 2, 3, 5, 2, 3]);
  expect(first(8, seededDice(SEED, NONCES), 20)).toEqual([18, 6, 19, 6, 13, 11, 6, 1]);
  expect(first(2000, seededDice(SEED, NONCES), 20)).toEqual(first(2000, fromTheDocs, 20));
});

test("either nonce changes the dice, and so does moving a letter from one to the other", () => {
  const games = [NONCES, { away: "x", home: "home" }, { away: "away", home: "x" }, { away: "awa", home: "yhome" }];
  expect(new Set(games.map((nonces) => first(20, seededDice(SEED, nonces), 20).join())).size).toBe(4);
});

function chiSquare(values, cells) {
  const counts = new Array(cells).fill(0);
  for (const value of values) counts[value]++;
  const expected = values.length / cells;
  return counts.reduce((total, count) => total + (count - expected) ** 2 / expected, 0);
}

describe.each([
  ["seeded", seededDice(SEED, NONCES)],
  ["quick", quickDice(1)],
])("%s dice", (_, dice) => {
  // The limits are the 99.9th percentiles of chi-square with 5, 19 and 215 degrees of freedom.
  test("a d6 and a d20 are uniform", () => {
    expect(
      chiSquare(
        first(60_000, dice, 6).map((face) => face - 1),
        6,
      ),
    ).toBeLessThan(20.52);
    expect(
      chiSquare(
        first(60_000, dice, 20).map((face) => face - 1),
        20,
      ),
    ).toBeLessThan(43.82);
  });

  test("three dice in a row are independent", () => {
    const cells = Array.from({ length: 21_600 }, (__, roll) =>
      [0, 1, 2].reduce((cell, die) => cell * 6 + dice(3 * roll + die, 6) - 1, 0),
    );
    expect(chiSquare(cells, 216)).toBeLessThan(284.8);
  });
});
