import { expect, test } from "vitest";
import { APPROACHES } from "../game/play.ts";
import { batterHand } from "../game/plays/positioning.ts";
import { ALIGNMENTS, OUTFIELD_DEPTHS, STRAIGHT_UP } from "../game/state.ts";
import { playGame } from "../game/whole-game.support.ts";
import { bestOf } from "../manager/calls/advice.ts";
import { Outlook } from "../manager/calls/outlook.ts";

/** Every turn at bat of some demo games, while the game is in doubt. */
const turns = [];
for (let seed = 0; seed < 12; seed++) {
  const choose = (asked, state) => {
    if (asked.kind === "offense") turns.push(new Outlook(state, 1));
    return asked.suggested;
  };
  playGame(seed, { choose });
}
const live = turns.filter(({ runValue }) => runValue > 0.02);

const atBat = (outlook, settings, approach = "normal") => outlook.swingValue({ ...STRAIGHT_UP, ...settings }, approach);

/** Left and right are counted by the batter's pull side, or each would be best merely for one hand. */
const MIRRORED = { shifted_left: "shifted_right", shifted_right: "shifted_left" };
const facing = (outlook, alignment) => (batterHand(outlook.game) === "L" && MIRRORED[alignment]) || alignment;

test.each([
  ["approach", APPROACHES, (outlook, approach) => atBat(outlook, {}, approach)],
  ["alignment", ALIGNMENTS, (outlook, alignment) => -atBat(outlook, { alignment: facing(outlook, alignment) })],
  ["outfield depth", OUTFIELD_DEPTHS, (outlook, outfield_depth) => -atBat(outlook, { outfield_depth })],
])("each %s is best somewhere, and none everywhere", (_, settings, worth) => {
  const best = live.map((outlook) => bestOf(settings, (setting) => worth(outlook, setting)));
  for (const setting of settings) {
    const share = best.filter((each) => each === setting).length / live.length;
    expect(share, setting).toBeGreaterThan(0.03);
    expect(share, setting).toBeLessThan(0.6);
  }
});
