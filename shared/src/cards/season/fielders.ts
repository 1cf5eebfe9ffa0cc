import { STANDARD_CHARTS } from "../../charts/charts.ts";
import { isOutfield, type Position, POSITIONS } from "../../game/baseball.ts";
import type { Fielding } from "../card.ts";
import { errorRow } from "../error-rating.ts";
import { rating } from "../scale.ts";
import type { Dials } from "./dials.ts";
import { measure, type Measured, recordedRate } from "./measure.ts";
import type { RealTotals } from "./real-totals.ts";
import { type FieldingStint, type Season, type SeasonPlayer, sum } from "./season.ts";

/** Outs in the field at which a man's own record counts for half. */
const PULL_OUTS = 1200;
const FULL_SEASON_OUTS = 3600;
/** The share of plate appearances that come with a runner on, and so roll for a wild pitch or passed ball. */
export const RUNNERS_ON = 0.44;
/** Such a check takes a 1 in 20 on one d20, and then the rating on another. */
export const CHECK_ODDS = 400;
/** Making this much more of the plays than others at the position is worth one step of range. */
const RANGE_STEP = 0.045;
const ORDINARY_ERROR_CHANCE = 0.1;

const outsOf = (stint: FieldingStint) => stint.outs;
const playsOf = ({ position, putouts, assists }: FieldingStint) => (isOutfield(position) ? putouts : assists);
const attemptsOn = ({ steals, caught_stealing }: FieldingStint) => (steals ?? 0) + (caught_stealing ?? 0);

export type FieldingRatings = Partial<Record<Position, Fielding>>;

/** Rates every player at each position that he played, against the others who played it. */
export function fieldingRater({ players }: Season, totals: RealTotals, dials: Dials) {
  const everyone = Map.groupBy(
    players.flatMap((player) => player.fielding),
    (stint) => stint.position,
  );
  const paPerOut = totals.pa / 27;
  const outfielders = POSITIONS.filter(isOutfield).flatMap((position) => everyone.get(position) ?? []);

  // A staff that strikes men out leaves its fielders fewer plays to make.
  const inPlay = new Map(
    [
      ...Map.groupBy(
        players.flatMap((player) => player.pitching),
        (stint) => stint.club,
      ),
    ].map(([club, staff]) => [
      club,
      1 -
        (recordedRate(
          staff,
          (stint) => stint.counts.strikeout,
          (stint) => stint.outs,
        ) ?? 0),
    ]),
  );
  const ballsSeen = (stint: FieldingStint) => stint.outs * (inPlay.get(stint.club) ?? 1);

  const catchers = everyone.get("C") ?? [];
  const outfieldAssists = measure(outfielders, (stint) => stint.assists, outsOf, 2 * PULL_OUTS);
  const catcherAssists = measure(catchers, (stint) => stint.assists, outsOf, 2 * PULL_OUTS);
  const caught = measure(catchers, (stint) => stint.caught_stealing, attemptsOn, 50);
  const passed = measure(catchers, (stint) => stint.passed_balls, outsOf, PULL_OUTS);

  function catching(own: readonly FieldingStint[], erring: Measured): Fielding {
    const thrownOut = caught(own);
    const arm = thrownOut.usual > 0 ? (thrownOut.usual - thrownOut.his) * 30 : (1 - catcherAssists(own).ratio) * 10;
    return {
      arm: rating(arm, -4, 4),
      pb: rating((dials.passed_balls * CHECK_ODDS * passed(own).his) / (paPerOut * RUNNERS_ON), 0, 20),
      overthrow: rating(8 * erring.ratio, 1, 20),
    };
  }

  const measuresAt = (peers: readonly FieldingStint[] = []) => ({
    plays: measure(peers, playsOf, ballsSeen, PULL_OUTS),
    errors: measure(peers, (stint) => stint.errors, outsOf, PULL_OUTS),
  });
  const measures = new Map([...everyone].map(([position, peers]) => [position, measuresAt(peers)]));

  function rate(player: SeasonPlayer, position: Position, own: readonly FieldingStint[]): Fielding {
    const { plays, errors } = measures.get(position) ?? measuresAt();
    // Managers keep good gloves in the field, so playing time is evidence too. A catcher's assists say little.
    const trusted = position === "P" ? 0.6 : Math.min(1, sum(own, outsOf) / FULL_SEASON_OUTS);
    const steps =
      (plays(own).ratio - 1) / RANGE_STEP / (position === "P" || position === "C" || position === "1B" ? 3 : 1);
    const erring = errors(own);
    const xChecksPerOut = (paPerOut * (STANDARD_CHARTS.x_chances[position] ?? 1)) / 216;
    const errorChance = erring.usual > 0 ? erring.his / xChecksPerOut : ORDINARY_ERROR_CHANCE;
    const outfield = player.fielding.filter((stint) => isOutfield(stint.position));
    return {
      range: rating(3.4 - trusted - steps, 1, 5),
      error: errorRow(position, errorChance * dials.errors).rating,
      ...(isOutfield(position) && { arm: rating((1 - outfieldAssists(outfield).ratio) * 7, -5, 4) }),
      ...(position === "C" && catching(own, erring)),
    };
  }

  return (player: SeasonPlayer): FieldingRatings => {
    const played = Map.groupBy(player.fielding, (stint) => stint.position);
    if (player.pitching.length > 0 && !played.has("P")) played.set("P", []);
    const mostFirst = [...played].sort(([, a], [, b]) => sum(b, outsOf) - sum(a, outsOf));
    return Object.fromEntries(mostFirst.map(([position, own]) => [position, rate(player, position, own)]));
  };
}
