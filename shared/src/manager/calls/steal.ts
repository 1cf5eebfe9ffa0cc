import { waysToRoll } from "../../cards/steal.ts";
import { clamp } from "../../game/baseball.ts";
import { pitcherOf } from "../../game/club.ts";
import { pickedOff } from "../../game/plays/outcome.ts";
import { isHeld } from "../../game/plays/positioning.ts";
import { leadChance, stealOdds, throwDown } from "../../game/plays/steal.ts";
import { fielderRating, runnerFrom } from "../../game/plays/throws.ts";
import type { Odds } from "../../game/question.ts";
import { playerRating, stealRating } from "../../game/ratings.ts";
import type { GameState } from "../../game/state.ts";
import { blend, certainly, type Ending, expectation, type Spread } from "../chain/endings.ts";
import { endingOf } from "../chain/explore.ts";
import type { Outlook } from "./outlook.ts";

/**
 * Where a try at these bases ends, the jump included. The odds and the throw are the engine's own; the jump is summed
 * here, since exploring it roll by roll is too slow for a season, and a test holds the two equal.
 */
export function stealSpread(
  { book, state }: Outlook,
  game: GameState,
  targets: readonly number[],
  worth: (code: Ending) => number,
): Spread {
  const going = targets.map((to) => to - 1);
  const [lead = 1, ...trailing] = going;
  const overthrow = fielderRating(game, "C", "overthrow");
  const thrown = (odds: Odds) =>
    book.call(`steal ${state} ${going} ${odds.to} ${odds.safe_up_to} ${overthrow}`, game, (at) =>
      throwDown(at, going, odds),
    );

  /** The defence picks its man. */
  const run = (odds: Odds): Spread =>
    trailing
      .map((from) => thrown(stealOdds(game, from, true)))
      .reduce((worst, each) => (expectation(each, worth) < expectation(worst, worth) ? each : worst), thrown(odds));

  const withLead = run(stealOdds(game, lead, true));
  const { auto, lead: leads, picked_off } = stealRating(game, runnerFrom(game, lead));
  if (auto && lead < 3 && !isHeld(game, lead)) return withLead;

  const stay = endingOf(game, null);
  const secondNumber = stealOdds(game, lead, false);
  const anyway = lead === 1 && secondNumber.safe_up_to > 0 ? run(secondNumber) : null;
  const withoutLead = anyway && expectation(anyway, worth) > worth(stay) ? anyway : certainly(stay);

  const pitcher = pitcherOf(game);
  const pickoff = clamp(10 - playerRating(game, pitcher, "hold"), 0, 20) / 400;
  const balk = playerRating(game, pitcher, "balk") / 400;
  const [read, gotLead] = [1 - pickoff - balk, leadChance(game, lead)];
  const leaning = waysToRoll(picked_off.filter((total) => (lead === 3 ? total !== 2 : !leads.includes(total)))) / 36;
  return blend(
    [withLead, withoutLead, certainly(endingOf(game, pickedOff(lead))), book.plainPage(state).outcome("balk")],
    [read * gotLead, read * (1 - gotLead - leaning), pickoff + read * leaning, balk],
  );
}
