import { clamp, type Hand } from "../../game/baseball.ts";
import type { Ratings } from "../card.ts";
import { rating } from "../scale.ts";
import type { Dials } from "./dials.ts";
import { CHECK_ODDS, RUNNERS_ON } from "./fielders.ts";
import { measure, recordedRate } from "./measure.ts";
import { type PitchingStint, sum, timesOnFirst } from "./season.ts";

/** Jumps rolled for each batter faced. A balk can happen only on one of them. */
const JUMPS = 0.06;
const PULL_BATTERS = 200;
/** A pitcher starts to tire about an inning after he really used to leave. */
const SPARE_INNINGS = { starter: 0.9, reliever: 0.3 };

const faced = (stint: PitchingStint) => stint.counts.pa;
const reliefGames = (stint: PitchingStint) => Math.max(0, stint.games - stint.starts);

/** The records do not divide innings between starts and relief, so a mixed season is divided as the league's run. */
function usualOuts(league: readonly PitchingStint[]) {
  const relievers = league.filter((stint) => stint.starts === 0);
  const relief = recordedRate(relievers, (stint) => stint.outs, reliefGames) ?? 6;
  const start =
    (sum(league, (stint) => stint.outs) - relief * sum(league, reliefGames)) /
    (sum(league, (stint) => stint.starts) || 1);
  return { relief, start: clamp(start, 9, 27) };
}

/** Endurance, wild pitches, balks and holding runners. `length` is the share of a full schedule that was played. */
export function pitcherRater(league: readonly PitchingStint[], length: number, dials: Dials) {
  const usual = usualOuts(league);
  const wild = measure(league, (stint) => stint.wild_pitches, faced, PULL_BATTERS);
  const balks = measure(league, (stint) => stint.balks, faced, 3 * PULL_BATTERS);
  const stolen = measure(
    league,
    (stint) => stint.steals,
    (stint) => timesOnFirst(stint.counts),
    60,
  );

  function endurance(own: readonly PitchingStint[]): Ratings {
    const [starts, reliefs, saves] = [
      sum(own, (stint) => stint.starts),
      sum(own, reliefGames),
      sum(own, (stint) => stint.saves),
    ];
    const expected = starts * usual.start + reliefs * usual.relief;
    const stamina = (sum(own, (stint) => stint.outs) + 40) / (expected + 40);
    // An opener's starts were relief outings by another name.
    const opener = starts > 0 && stamina * usual.start < 9;
    return {
      ...(starts > 0 && { starter_rating: rating((stamina * usual.start) / 3 + SPARE_INNINGS.starter, 2, 9) }),
      ...((reliefs > 0 || starts === 0) && {
        relief_rating: rating(
          (stamina * usual.relief) / 3 + SPARE_INNINGS.reliever + (starts > 2 && !opener ? 1 : 0),
          1,
          5,
        ),
      }),
      ...(saves >= 3 && starts < reliefs && { closer_rating: rating(saves / length / 6, 1, 6) }),
    };
  }

  return (own: readonly PitchingStint[], throws: Hand): Ratings => ({
    wild_pitch: rating((dials.wild_pitches * CHECK_ODDS * wild(own).his) / RUNNERS_ON, 0, 20),
    balk: rating((dials.balks * CHECK_ODDS * balks(own).his) / JUMPS, 0, 20),
    // Without steals against, all that is known is that a left-hander faces the runner.
    hold: stolen(own).usual > 0 ? rating(4 * Math.log(stolen(own).ratio), -6, 9) : throws === "L" ? -2 : 1,
    ...endurance(own),
  });
}
