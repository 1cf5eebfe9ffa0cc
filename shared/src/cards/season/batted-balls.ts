import { clamp } from "../../game/baseball.ts";
import type { Shape } from "../make-side.ts";
import type { Dials } from "./dials.ts";
import { measure, recordedRate } from "./measure.ts";
import { fieldOuts, type Season, type Stint, sum } from "./season.ts";

const PULL_OUTS = 100;
/** X-checks are about this share of all outs in the field, and this share of them is on the ground. */
const X_CHECKS = { share: 0.22, ground: 0.7 };
/** The share of a card's ground balls that start as double-play balls, before calibration. */
const DOUBLE_PLAY_BALLS = 0.45;

const outsOf = (stint: Stint) => fieldOuts(stint.counts);

/** Without batted-ball counts, the infield's assists tell how many outs were on the ground. */
function groundShareByAssists({ players }: Season): number {
  const infield = players
    .flatMap((player) => player.fielding)
    .filter(({ position }) => /^(P|[123]B|SS)$/.test(position));
  const assists = sum(infield, (stint) => stint.assists);
  return assists > 0 ? clamp((0.97 * assists) / sum(players, (player) => sum(player.batting, outsOf)), 0.4, 0.65) : 0.5;
}

/** How a player's outs divide. `league` is every batting stint, or every pitching stint. */
export function shapeRater(season: Season, league: readonly Stint[], dials: Dials) {
  const counted = recordedRate(league, (stint) => stint.ground_outs, outsOf) || null;
  const ground = counted ?? groundShareByAssists(season);
  const onCards = (ground - X_CHECKS.share * X_CHECKS.ground) / (1 - X_CHECKS.share);
  const edge = (count: (stint: Stint) => number | null, weight: number) => {
    const measured = measure(league, count, outsOf, weight);
    return (own: readonly Stint[]) => measured(own).ratio;
  };
  const grounders = edge((stint) => stint.ground_outs, PULL_OUTS);
  const doublePlays = edge((stint) => stint.gidp, 3 * PULL_OUTS);
  const homers = edge((stint) => stint.counts.homerun, 2 * PULL_OUTS);

  return (own: readonly Stint[]): Required<Shape> => {
    // Double plays go with ground balls, and home runs with fly balls.
    const lean = counted ? grounders(own) : doublePlays(own) ** 0.2 * homers(own) ** -0.1;
    // His card is only half of each matchup, so it shows twice his difference from the league.
    return {
      ground: clamp(onCards + 2 * ground * (lean - 1), 0.1, 0.85),
      double_play: clamp(dials.double_plays * DOUBLE_PLAY_BALLS * (doublePlays(own) / lean) ** 1.5, 0, 1),
      advance: dials.advance,
      pull: clamp(0.44 + 0.08 * Math.log(homers(own)), 0.3, 0.58),
    };
  };
}
