import { describe, expect, test } from "vitest";
import { OUTCOMES } from "../cards/outcome.ts";
import { ALTERNATE_CHARTS, STANDARD_CHARTS } from "../charts/charts.ts";
import { xCheckResults } from "../charts/fielding.ts";
import { BASE_STATES, occupied, POSITIONS } from "./baseball.ts";
import { explain } from "./explain.ts";
import { checkPlay } from "./legality.ts";
import { endsPlateAppearance, outsOn, runsOn } from "./play.ts";
import { given } from "./scorecard.support.ts";
import { INFIELD_DEPTHS } from "./state.ts";
import { waitingOn } from "./turn.ts";

/** A d20 of 1 passes every check and 20 fails it; 13 is a plate block for these runners, and a tag-up that holds. */
const LUCK = [
  [1, 1],
  [20, 20],
  [13, 1],
  [15, 20],
];

const everySituation = (inning, options) =>
  [0, 1, 2].flatMap((outs) =>
    BASE_STATES.flatMap((bases) => {
      const before = given(`${inning}, ${outs} out, ${bases}`, options);
      return INFIELD_DEPTHS.map((infield_depth) =>
        before.defend({
          infield_depth,
          hold_runners: infield_depth === "corners_in" ? occupied(before.state.bases) : [],
        }),
      );
    }),
  );

function faultAfter(before, after) {
  const play = after.events.find((event) => event.type === "play");
  if (after.state.status !== "completed" && waitingOn(after.state).length === 0) return "nobody has a prompt";
  if (!play) return null;
  if (explain(after.state, play).some((line) => line.includes("undefined"))) return "the trail has a gap";
  const { score, outs, bases, status } = after.state;
  if (status === "completed" && play.result !== "homerun" && score.home - score.away > 1)
    return "play went on after the winning run";
  const men = occupied(before.state.bases).length + Number(endsPlateAppearance(play.result));
  const sideIsOut = before.state.outs + outsOn(play) === 3;
  if (
    !sideIsOut &&
    (men !== occupied(bases).length + runsOn(play) + outsOn(play) || outs !== before.state.outs + outsOn(play))
  )
    return "the runners do not add up";
  return checkPlay(before.state, play)?.message ?? null;
}

/** Follows a command through every answer to every question that it leads to, with good and bad dice. */
function explore(before, at, side, command, tally, luck = LUCK) {
  for (const faces of luck) {
    const after = at.dice(...faces).send(side, command);
    const rolledAgain = after.question?.kind === "outcome";
    if (after.question && !rolledAgain) {
      for (const option of after.prompt.options)
        explore(before, after, waitingOn(after.state)[0], option.command, tally);
    } else {
      const fault = faultAfter(before, after);
      if (fault) throw new Error(`${before.at}, ${JSON.stringify(command)}: ${fault}\n${JSON.stringify(after.events)}`);
      tally.ends++;
      tally.seen.add(after.lastPlay.hit_type).add(after.lastPlay.outcome);
    }
    // The X-check dice are only shown when the result is picked by hand.
    if (after.state.dice.next === at.state.dice.next || after.question?.kind === "x_check_result") return;
  }
}

describe.each([
  ["in the middle of a game", "top 4", {}],
  ["with the winning run at hand", "bottom 9", {}],
  [
    "one run down in the ninth, on the alternate charts",
    "bottom 9",
    { score: [1, 0], charts: ALTERNATE_CHARTS, park: { homerun: { L: 9, R: 9 }, single: { L: 9, R: 9 } } },
  ],
])("all 24 base-out states at each depth, %s", (_, inning, options) => {
  const situations = everySituation(inning, { ...options, rules: { x_checks: "assisted" } });

  test("every outcome and every X-check result reaches a legal state, whatever is answered", () => {
    const tally = { ends: 0, seen: new Set() };
    for (const before of situations) {
      const rolled = before.roll();
      for (const { command } of rolled.prompt.options) explore(before, rolled, "away", command, tally);
    }
    const suffixes = {
      undefined: "no_error",
      RP: "rare_play",
      E1: "plus_error_1",
      E2: "plus_error_2",
      E3: "plus_error_3",
    };
    const results = POSITIONS.flatMap((position) => xCheckResults(options.charts ?? STANDARD_CHARTS, position)).filter(
      (name) => !/#|SPD/.test(name),
    );
    const hitTypes = results
      .map((name) => name.split("_"))
      .map(([code, error]) => `${code.toLowerCase()}_${suffixes[error]}`);
    expect(situations).toHaveLength(72);
    expect([...tally.seen]).toEqual(
      expect.arrayContaining([...hitTypes, ...OUTCOMES.filter((outcome) => !outcome.startsWith("bp_"))]),
    );
    expect(tally.ends).toBeGreaterThan(72 * results.length);
  });

  test("so does every steal, bunt and hit-and-run, on every roll", () => {
    const tally = { ends: 0, seen: new Set() };
    const totals = Array.from({ length: 11 }, (__, index) => [1 + Math.floor(index / 2), 1 + Math.ceil(index / 2)]);
    const twoDice = totals.flatMap((dice) => LUCK.map((faces) => [...dice, ...faces]));
    const jumps = [
      ...twoDice.map((dice) => [10, ...dice]),
      ...[1, 2].flatMap((d20) => LUCK.map((faces) => [d20, 1, 1, ...faces])),
    ];
    for (const before of situations) {
      for (const { command } of before.prompt.options.slice(1))
        explore(before, before, before.offense, command, tally, command.steal_attempts ? jumps : twoDice);
    }
    expect(tally.ends).toBeGreaterThan(72 * twoDice.length);
  });
});
