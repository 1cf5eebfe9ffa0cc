import { describe, expect, test } from "vitest";
import { parseSteal, waysToRoll } from "../../cards/steal.ts";
import { ALTERNATE_CHARTS, STANDARD_CHARTS } from "../../charts/charts.ts";
import { given } from "../../game/scorecard.support.ts";
import { demoLeague } from "../../league/demo.ts";
import { baseOut, EVERY_STATE, INNING_OVER } from "../base-out.ts";
import { Outlook } from "../calls/outlook.ts";
import { stealSpread } from "../calls/steal.ts";
import { runExpectancy } from "../run-model.ts";
import { blend, certainly, ending, expectation } from "./endings.ts";
import { explore, ofAction } from "./explore.ts";
import { solveHalfInning } from "./half-inning.ts";
import { inRuns } from "./playbook.ts";

const table = ({ endings, chances }) => Object.fromEntries(endings.map((code, at) => [code, chances[at]]));

function expectSame(ours, engines) {
  const near = Object.entries(table(engines)).map(([code, chance]) => [code, expect.closeTo(chance, 9)]);
  expect(table(ours)).toEqual(Object.fromEntries(near));
}

describe("exploring a play", () => {
  test("a steal's chances are those of the rules", () => {
    // Not held, he has the lead. Safe on 1-17; on 1-3 the throw is wild on a further 1-4.
    const { state } = given("top 4, 0 out, 1--", { everyone: { steal: parseSteal("*2-6/11 (17-13)") } }).ready;
    expectSame(explore(ofAction(state, { type: "steal", bases: [2] }, inRuns)), {
      endings: [ending(2, 0, true), ending(4, 0, true), ending(8, 0, true)],
      chances: [17 / 20 - (3 / 20) * (4 / 20), (3 / 20) * (4 / 20), 3 / 20],
    });
  });

  test.each([
    ["1--", [2], [1], "2-6/11 (17-13)"],
    ["1--", [2], [], "2-4/9,11 (19-19)"],
    ["1--", [2], [1], "*2-6/- (15-3)"],
    ["-2-", [3], [], "*2-6/11 (17-13)"],
    ["-2-", [3], [2], "2-8/8,11 (17-16)"],
    ["12-", [3, 2], [1, 2], "2-7/12 (18-14)"],
    ["1-3", [4, 2], [], "2-6/2,11 (20-19)"],
    ["--3", [4], [], "*2-6/11 (20-18)"],
  ])("the summed jump is the engine's: %s for %j, holding %j, %s", (bases, targets, hold_runners, steal) => {
    for (const outs of [0, 2]) {
      const options = { everyone: { steal: parseSteal(steal) }, players: { hp: { hold: -2, balk: 7 } } };
      const { state } = given(`top 4, ${outs} out, ${bases}`, options).defend({ hold_runners });
      expectSame(
        stealSpread(new Outlook(state, 1), state, targets, inRuns),
        explore(ofAction(state, { type: "steal", bases: targets }, inRuns)),
      );
    }
  });
});

describe("a swing in the model is a swing in the engine", () => {
  const { players } = demoLeague();
  const { batting } = players.find((player) => player.batting);
  const { pitching } = players.find((player) => player.pitching);
  const park = { homerun: { L: 15, R: 4 }, single: { L: 3, R: 12 } };
  const glove = (range, error) => ({ range, error, arm: 0, pb: 6, overthrow: 4 });
  const THREE_DICE = [1, 3, 6, 10, 15, 21, 25, 27, 27, 25, 21, 15, 10, 6, 3, 1];

  const upTo = (count, from = 1) => Array.from({ length: count }, (_, at) => from + at);
  const roll = (kind, ...dice) => ({ n: 0, kind, dice });
  const thirds = (total) => [0, 1, 2].map((die) => Math.floor((total + die) / 3));

  /** Every face of every die, through `resolve`. A roll that is made again is left out, as it changes nothing. */
  function everyRoll(state, action) {
    const play = ofAction(state, action, inRuns);
    const [spreads, shares] = [[], []];
    const add = (rolls, share) => {
      const { rolls: made } = play.run(rolls, []);
      const next = made.find((each) => !rolls.includes(each));
      if (
        made.filter(({ kind }) => kind === "plate").length > 1 &&
        (!next || next.kind === "chaos" || next.kind === "plate")
      )
        return;
      if (next?.kind === "x_check") {
        for (const d20 of upTo(20)) {
          THREE_DICE.forEach((ways, at) =>
            add([...rolls, roll("x_check", d20, ...thirds(at + 3))], (share * ways) / 216 / 20),
          );
        }
      } else if (next?.kind === "passed_ball" || next?.kind === "ballpark" || next?.kind === "strategy") {
        for (const d20 of upTo(20)) add([...rolls, roll(next.kind, d20)], share / 20);
      } else {
        spreads.push(explore(play, rolls));
        shares.push(share);
      }
    };
    const hasRunners = state.bases.some(Boolean);
    for (const column of upTo(6)) {
      for (const row of upTo(11, 2)) {
        const plate = (d20) => [
          ...(hasRunners ? [roll("chaos", 20)] : []),
          roll("plate", column, row >> 1, row - (row >> 1), d20),
        ];
        const byReading = Map.groupBy(upTo(20), (d20) => JSON.stringify(play.run(plate(d20), []).trail.slice(0, 2)));
        for (const faces of byReading.values())
          add(plate(faces[0]), ((hasRunners ? 0.9 : 1) * waysToRoll([row]) * faces.length) / 216 / 20);
      }
    }
    for (const chaos of hasRunners ? [1, 2] : []) {
      for (const d20 of upTo(20)) add([roll("chaos", chaos), roll("plate", 1, 1, 1, d20)], 1 / 400);
    }
    return blend(spreads, shares);
  }

  function changesOnly({ endings, chances }, state) {
    const kept = endings.flatMap((code, at) => (code === ending(baseOut(state), 0, true) ? [] : at));
    const total = kept.reduce((sum, at) => sum + chances[at], 0);
    return { endings: kept.map((at) => endings[at]), chances: kept.map((at) => chances[at] / total) };
  }

  test.each([
    ["0 out, ---", "R", {}, "normal", STANDARD_CHARTS],
    [
      "1 out, 1-3",
      "L",
      { infield_depth: "infield_in", hold_runners: [1], alignment: "shifted_right" },
      "contact",
      STANDARD_CHARTS,
    ],
    [
      "0 out, 12-",
      "S",
      { infield_depth: "corners_in", hold_runners: [2], outfield_depth: "in" },
      "power",
      ALTERNATE_CHARTS,
    ],
    ["2 out, 123", "R", { alignment: "extreme_shift", outfield_depth: "back" }, "patient", STANDARD_CHARTS],
  ])("%s, batting %s, against %j, %s", (situation, bats, settings, approach, charts) => {
    const fielders = {
      h1: { fielding: { C: glove(3, 9) } },
      h5: { fielding: { SS: glove(3, 30) } },
      h7: { fielding: { CF: glove(1, 12) } },
    };
    const everyone = { batting, pitching, bats, weak_power: bats === "L" ? ["R"] : [] };
    const options = {
      resolution: "auto",
      rules: { extended_strategy: true },
      park,
      charts,
      everyone,
      players: fielders,
    };
    let { state } = given(`top 4, ${situation}`, options).defend(settings);
    const { home } = state.clubs;
    state = { ...state, clubs: { ...state.clubs, home: { ...home, outing: { ...home.outing, tired: bats === "S" } } } };

    const outlook = new Outlook(state, 2);
    const ours = outlook.swing(home.defense, approach);
    expect(outlook.swingValue(home.defense, approach)).toBeCloseTo(expectation(ours, outlook.swingWorth), 12);
    expectSame(changesOnly(ours, state), changesOnly(everyRoll(state, { type: "swing", approach }), state));
  });
});

test("a half-inning of home runs and strikeouts is solved as the negative binomial that it is", () => {
  const homer = 0.2;
  const plays = EVERY_STATE.map((state) => {
    const [outs, empty] = [state >> 3, state & 24];
    // One roll in ten changes nothing, as a dropped foul does.
    const ends = [
      ending(empty, 1, false),
      ending(outs === 2 ? INNING_OVER : empty + 8, 0, false),
      ending(state, 0, true),
    ];
    return blend(ends.map(certainly), [0.9 * homer, 0.9 * (1 - homer), 0.1]);
  });
  const model = solveHalfInning(plays);
  expect(model.runs[0].slice(0, 3)).toEqual(
    [0.512, 3 * 0.512 * 0.2, 6 * 0.512 * 0.04].map((chance) => expect.closeTo(chance, 6)),
  );
  expect([0, 8, 16].map((state) => runExpectancy(model, state))).toEqual(
    [0.75, 0.5, 0.25].map((runs) => expect.closeTo(runs, 4)),
  );
  expect([0, 1, 8, 16].map((state) => model.visits[state])).toEqual(
    [1 / 3, 0, 1 / 3, 1 / 3].map((share) => expect.closeTo(share, 5)),
  );
});
