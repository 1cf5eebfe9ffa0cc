import { playerSchema, ratingsSchema } from "@dugout/shared/cards/card";
import { CHANCES } from "@dugout/shared/cards/outcome";
import { sideTotal } from "@dugout/shared/cards/side-total";
import { teamSchema } from "@dugout/shared/league/league-file";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plain, webhookMessage } from "../discord/message.ts";
import { retryAfter } from "./back-off.ts";
import { jsonOf, parseKeepingDigits } from "./exchange.ts";
import { asDiscordId, asNumber, listIn } from "./fields.ts";
import { readRatings } from "./pd/ratings.ts";
import { readPlayer as readPdPlayer } from "./pd/steps.ts";
import { readInjury } from "./sba/injuries.ts";
import { readPlayer } from "./sba/players.ts";
import { readGame } from "./sba/schedule.ts";
import { readTeams } from "./sba/teams.ts";
import { readTransaction } from "./sba/transactions.ts";
import { ServiceError } from "./service-error.ts";
import { Pd } from "./stand-ins/pd.support.ts";
import { sbaSeason } from "./stand-ins/sba-season.support.ts";

const holds = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 6, numRuns: 300 },
  );

const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.integer({ min: -9, max: 120 }),
  fc.string({ unit: "binary", maxLength: 120, size: "max" }),
  fc.constantFrom(
    undefined,
    null,
    "",
    " ",
    "5.0",
    "+2",
    1e21,
    "javascript:x",
    "MIL",
    "IL",
    { id: {} },
    { toString: 1 },
  ),
);

/** A good record in which up to three fields, at any depth, hold anything at all. */
function spoiled(good) {
  const pathsOf = (value) =>
    Object.entries(value ?? {}).flatMap(([key, inner]) => [
      [key],
      ...(typeof inner === "object" ? pathsOf(inner) : []).map((rest) => [key, ...rest]),
    ]);
  return fc.array(fc.tuple(fc.constantFrom(...pathsOf(good)), junk), { maxLength: 3 }).map((changes) => {
    const copy = structuredClone(good);
    for (const [path, value] of changes.toSorted(([a], [b]) => b.length - a.length)) {
      path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
    }
    return copy;
  });
}

const withoutNulls = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
const isStorable = (value) =>
  value == null || ["string", "boolean"].includes(typeof value) || Number.isSafeInteger(value);

describe("whatever a reply holds", () => {
  const [sba, pd] = [sbaSeason({ clubs: 3 }), new Pd()];

  test("a list is read or refused as malformed", () =>
    holds(fc.oneof(junk, spoiled({ count: 2, teams: [{}, {}] })), (reply) => {
      try {
        expect(listIn(reply, "teams").every((row) => row && typeof row === "object")).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(ServiceError);
      }
    }));

  test("each club is one that a league file could hold, and each list belongs to a club or to none", () =>
    holds(
      spoiled({ teams: sba.teams }).filter(({ teams }) => Array.isArray(teams)),
      (reply) => {
        const { clubs, affiliations } = readTeams(listIn(reply, "teams"));
        for (const club of clubs)
          teamSchema.parse({ ...withoutNulls(club), color: club.color ?? "#000000", roster: [] });
        for (const [, { club_id }] of affiliations) expect([null, ...clubs.map(({ id }) => id)]).toContain(club_id);
      },
    ));

  test.each([
    ["SBA", { ...sba.players[9], image: "https://cards.test/1.png" }, readPlayer],
    ["PD", pd.players[0], (row) => readPdPlayer(row)?.player],
  ])("a player of %s is a valid one, or is skipped", (_, good, read) => {
    expect(read(good)).toBeTruthy();
    holds(spoiled(good), (row) => read(row) && playerSchema.parse(withoutNulls(read(row))));
  });

  test.each([
    ["game", { ...sba.games[0], away_score: 1, home_score: 2 }, readGame],
    [
      "transaction",
      { moveid: "m", week: 1, player: { id: 1, name: "A" }, oldteam: { id: 1, lname: "B" }, newteam: 2, frozen: true },
      (row) => readTransaction(row, new Map()),
    ],
    [
      "injury",
      { id: 1, player_id: 1, total_games: 2, start_week: 1, start_game: 1, end_week: 1, end_game: 3, is_active: true },
      readInjury,
    ],
  ])("a %s has only values that D1 can store, or is skipped", (_, good, read) => {
    expect(read(good)).toBeTruthy();
    holds(spoiled(good), (row) => expect(Object.values(read(row) ?? {}).every(isStorable)).toBe(true));
  });

  test("PD's ratings are valid, and a card adds up to 108 or is refused by name", () => {
    const positions = [{ position: "C", range: 2, error: 4, arm: -1 }];
    const replies = spoiled({ batting: pd.ratings.get(1), pitching: pd.ratings.get(10), positions });
    holds(
      replies.filter((reply) => Object.values(reply).every(Array.isArray)),
      (reply) => {
        const lists = Object.fromEntries(Object.keys(reply).map((name) => [name, listIn(reply, name)]));
        const { ratings, refusals } = readRatings("Ada", lists);
        ratingsSchema.parse(ratings);
        for (const kind of ["batting", "pitching"].filter((each) => lists[each].length > 0)) {
          if (ratings[kind]) expect(sideTotal(ratings[kind].vs_l) + sideTotal(ratings[kind].vs_r)).toBeCloseTo(216, 1);
          else expect(refusals.join()).toContain(`Ada's ${kind} card`);
        }
      },
    );
    const oneSided = Object.fromEntries([
      ["vs_hand", "L"],
      [CHANCES[0], 108],
    ]);
    expect(readRatings("Ada", { batting: [oneSided], pitching: [], positions: [] }).ratings).toEqual({});
  });

  test("a wait is a sane number or none", () =>
    holds(
      fc.oneof(
        fc.stringMatching(/^[\d.e-]{0,12}$/),
        fc.date({ noInvalidDate: true }).map((date) => date.toUTCString()),
      ),
      (value) => {
        const wait = retryAfter({ headers: new Headers({ "retry-after": value }) });
        expect(wait === null || (wait >= 0 && wait <= 3_600_000)).toBe(true);
      },
    ));
});

test("a Discord id keeps every digit, and nothing else in the reply changes", () =>
  holds(
    fc.tuple(fc.bigInt({ min: 1n, max: 2n ** 64n - 1n }), fc.double({ noNaN: true, min: -1e15, max: 1e15 })),
    ([id, number]) => {
      const read = parseKeepingDigits(`{"gmid":${id},"note":"was: ${id}, \\"${id}\\"","wara":${number}}`);
      expect([asDiscordId(read.gmid), read.note, read.wara]).toEqual([
        `${id}`,
        `was: ${id}, "${id}"`,
        JSON.parse(`${number}`),
      ]);
    },
  ));

test("a Discord id that was written with an exponent is no id", () => {
  expect(asDiscordId(parseKeepingDigits("2.581045324231475e17"))).toBeNull();
});

test("a message fits a webhook and keeps a name on one line, as typed", () =>
  holds(fc.tuple(fc.string({ unit: "grapheme" }), fc.integer({ min: 1980, max: 2000 })), ([name, padding]) => {
    expect(plain(name).replace(/\\(.)/g, "$1")).toBe(name.replace(/\s+/g, " "));
    const { content, allowed_mentions } = webhookMessage("x".repeat(padding) + plain(name), []);
    expect([content.length <= 2000, content.isWellFormed(), allowed_mentions.parse]).toEqual([true, true, []]);
  }));

test("a long run of digits that is no number is refused without a search through it", () => {
  expect(asNumber(`${"1".repeat(2_000_000)}x`)).toBeNull();
  expect([" 5.0 ", "+2", "-.5", "5.", "1.2.3"].map(asNumber)).toEqual([5, 2, -0.5, null, null]);
});

test("a reply that is nested past any stack is not read", () => {
  const nested = (depth) => jsonOf({ text: "[".repeat(depth) + "]".repeat(depth) });
  expect([nested(2), nested(50_000)]).toEqual([[[]], undefined]);
});
