import { describe, expect, test } from "vitest";
import { ALTERNATE_CHARTS } from "../charts/charts.ts";
import { commandSchema } from "../protocol/commands.ts";
import { apply, applyAll } from "./apply.ts";
import { battingSide, fieldingSide, occupied, SIDES } from "./baseball.ts";
import { isDefenseComplete, slotOf } from "./club.ts";
import { checkPlay } from "./legality.ts";
import { rollRecords, standingEvents } from "./log.ts";
import { endsPlateAppearance, outsOn, runsOn } from "./play.ts";
import { prompt } from "./prompt.ts";
import { newGame } from "./state.ts";
import { situationOf, view } from "./view.ts";
import { playGame } from "./whole-game.support.ts";

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const withoutRatings = ({ id, name, positions }) => ({ id, name, positions });
const injuryProne = (player) => ({ ...player, injury_rating: "1p20", pitcher_injury: 6 });

const KINDS = {
  "the plain default": {},
  "random choices": { choose: "random" },
  "no DH, three batters and the extra-inning runner": {
    choose: "random",
    rules: { dh: false, pitcher_minimum: 3, extra_inning_runner: true, innings: 3 },
  },
  "ranked, with confirmed X-checks on the alternate charts": {
    choose: "random",
    game_mode: "ranked",
    charts: ALTERNATE_CHARTS,
    rules: { x_checks: "confirmed" },
  },
  "manual, with injuries and a short bench": {
    choose: "random",
    resolution: "manual",
    change: injuryProne,
    rules: { injuries: true, x_checks: "assisted", active_roster: 12 },
  },
  "manual, without ratings": {
    choose: "random",
    resolution: "manual",
    change: withoutRatings,
    rules: { ballparks: false },
  },
};

/** Plain checks, not `expect`: they run some hundred thousand times. */
function must(holds, what, event) {
  if (!holds) throw new Error(`${what}: ${JSON.stringify(event)}`);
}

function holdsTogether(game, events) {
  for (const event of events) {
    const after = apply(game, event);
    if (event.type === "play") {
      must(checkPlay(game, event) === null, checkPlay(game, event)?.message, event);
      must(isDefenseComplete(game.clubs[fieldingSide(game)]), "a pitch was thrown with a position open", event);
      const entered = occupied(game.bases).length + Number(endsPlateAppearance(event.result));
      must(
        after.outs === 3 || entered === occupied(after.bases).length + runsOn(event) + outsOn(event),
        "a runner was lost",
        event,
      );
    }
    const runners = after.bases.filter(Boolean);
    must(
      new Set(runners).size === runners.length &&
        runners.every((runner) => slotOf(after.clubs[battingSide(after)], runner) >= 0),
      "a runner has no slot",
      event,
    );
    must(
      SIDES.every((side) => sum(after.line[side]) === after.score[side]),
      "the line score is off",
      event,
    );
    must(after.dice.next >= game.dice.next, "the dice counter went back", event);
    game = after;
  }
}

describe.each(Object.entries(KINDS))("whole games: %s", (_, options) => {
  test("outs and runners add up, some seat always has a prompt, and the game ends with a winner", () => {
    for (const seed of seeds(60)) {
      const { state, log } = playGame(seed, { ...options, watch: holdsTogether });
      const plays = standingEvents(log).filter((event) => event.type === "play");
      expect(plays.map((play) => play.number)).toEqual(seeds(state.plays));
      expect(sum(plays.map(runsOn))).toBe(state.score.away + state.score.home);
      expect(sum(plays.map(outsOn))).toBe(3 * (state.line.away.length + state.line.home.length - 1) + state.outs);
      expect(state.inning).toBeGreaterThanOrEqual(state.setup.rules.innings);
      expect(state.score[state.winner]).toBeGreaterThan(Math.min(state.score.away, state.score.home));
    }
  });

  test("replaying the stored log gives the same state, for the room and for every viewer", () => {
    for (const seed of seeds(10)) {
      const { setup, state, log } = playGame(seed, options);
      const stored = JSON.parse(JSON.stringify(log));
      expect(applyAll(newGame(setup), stored)).toEqual(state);
      for (const viewer of [...SIDES, null]) {
        const seen = stored.flatMap((event) => view(event, viewer) ?? []);
        expect(applyAll(view(newGame(setup), viewer), seen)).toEqual(view(state, viewer));
        expect(situationOf(applyAll(newGame(setup), standingEvents(seen)))).toEqual(situationOf(state));
      }
      const dice = rollRecords(setup, stored).flatMap((roll) => roll.dice.map((__, index) => roll.n + index + 1));
      expect(dice.toSorted((a, b) => a - b)).toEqual(seeds(state.dice.next));
    }
  });

  test("a prompt keeps its id and contents until it goes, no id comes back, and every option is a valid message", () => {
    for (const seed of seeds(3)) {
      const seen = new Set();
      const watch = (before, events, after) => {
        for (const side of SIDES) {
          const [old, now] = [prompt(before, side), prompt(after, side)];
          if (now && now.id === old?.id) expect(now).toEqual(old);
          else if (now) must(!seen.has(now.id) && seen.add(now.id), "a prompt id was used twice", events);
          for (const { command } of now?.options ?? []) commandSchema.parse(command);
        }
      };
      expect(playGame(seed, { ...options, watch }).state.status).toBe("completed");
    }
  });
});

test("the same seed plays the same game", () => {
  expect(playGame(5, { choose: "random" }).log).toEqual(playGame(5, { choose: "random" }).log);
});

test("a demo game at the default pace takes the two managers at most 160 commands", () => {
  const mean = sum(seeds(100).map((seed) => playGame(seed).commands.length)) / 100;
  console.info(`commands in a demo game: ${mean}`);
  expect(mean).toBeLessThanOrEqual(160);
});
