import { expect, test } from "vitest";
import { damaged, holds } from "../game/fuzz.support.ts";
import { rollsOf } from "../game/event.ts";
import { playGame } from "../game/whole-game.support.ts";
import { eventSchema } from "../scoring/log-schema.ts";
import { commitmentTo, seededDice } from "./seeded.ts";
import { verifyDice } from "./verify.ts";

const SEED = "ab".repeat(32);
const dice = seededDice(SEED, { away: "", home: "" });
const games = Array.from({ length: 12 }, (_, seed) => playGame(seed, { choose: "random", dice }).log);
const played = games.find(
  (log) => log.some((event) => event.type === "takeback") && log.some((event) => event.answers),
);
const committed = { type: "dice_committed", commitment: commitmentTo(SEED) };
const honest = () => structuredClone([committed, ...played, { type: "seed_revealed", seed: SEED }]);
const problemsAfter = (tamper) => {
  const log = JSON.parse(JSON.stringify(honest()));
  tamper(
    log,
    log.findLast((event) => event.type === "play" && event.rolls.length > 0 && !event.answers),
  );
  return verifyDice(log).problems.join(" ");
};

test("an honest game verifies, takebacks and all", () => {
  const { verified, unpublished, problems } = verifyDice(honest());
  expect({ unpublished, problems }).toEqual({ unpublished: 0, problems: [] });
  expect(verified).toBeGreaterThan(80);
});

test("before the seed is out nothing is verified, and nothing is wrong", () => {
  expect(verifyDice(honest().slice(0, -1))).toMatchObject({
    verified: 0,
    unpublished: verifyDice(honest()).verified,
    problems: [],
  });
});

test.each([
  ["one die changed", (_, play) => (play.rolls[0].dice[0] = (play.rolls[0].dice[0] % 6) + 1), /should be/],
  [
    "a roll skipped",
    (log) =>
      log.splice(
        log.findIndex((event) => event.type === "play" && !event.answers && event.rolls.length > 0),
        1,
      ),
    /out of sequence/,
  ],
  [
    "a repeated roll changed",
    (log) => log.find((event) => event.type === "play" && event.answers).rolls[0].dice[0]++,
    /appears again/,
  ],
  ["another seed", (log) => (log.at(-1).seed = "cd".repeat(32)), /not the one committed to/],
  [
    "another nonce",
    (log) => (log.find((event) => event.type === "game_started").nonces.home = "x"),
    /nonce is not the one/,
  ],
  [
    "other nonces ahead of the real ones",
    (log) => log.splice(1, 0, { type: "game_started", nonces: { away: "x", home: "y" } }),
    /starts twice/,
  ],
  [
    "no nonces",
    (log) =>
      log.splice(
        log.findIndex((event) => event.type === "game_started"),
        1,
      ),
    /before the nonces/,
  ],
  ["no commitment", (log) => log.shift(), /before the seed was committed to/],
  ["a second seed", (log) => log.splice(20, 0, committed), /before the old one was published/],
  ["the seed out early", (log) => log.splice(20, 0, log.pop()), /no secret seed/],
])("%s is found", (_, tamper, message) => {
  expect(problemsAfter(tamper)).toMatch(message);
});

test("a damaged log of the right shape gets a verdict, and passes only with dice that the seed gives", () => {
  const short = playGame(3, { dice, rules: { innings: 1 } }).log.filter(
    (event) => event.type === "game_started" || rollsOf(event).length > 0,
  );
  const log = [committed, ...short, { type: "seed_revealed", seed: SEED }];
  const honestRolls = new Set(log.flatMap(rollsOf).map(({ n, dice }) => `${n}: ${dice}`));
  const counts = { caught: 0, passed: 0 };
  holds(1000, damaged(log), (events) => {
    if (!events.every((event) => eventSchema.safeParse(event).success)) return;
    const { problems, unpublished } = verifyDice(events);
    counts[problems.length > 0 ? "caught" : "passed"]++;
    if (problems.length > 0 || unpublished > 0) return;
    expect(events.flatMap(rollsOf).filter(({ n, dice }) => !honestRolls.has(`${n}: ${dice}`))).toEqual([]);
  });
  expect(Math.min(counts.caught, counts.passed)).toBeGreaterThan(30);
});
