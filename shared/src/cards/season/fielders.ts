import { STANDARD_CHARTS } from "../../charts/charts.ts";
import { rangeRow } from "../../charts/fielding.ts";
import { isOutfield, type Position, POSITIONS } from "../../game/baseball.ts";
import type { Fielding } from "../card.ts";
import { errorRow } from "../error-rating.ts";
import { type Line, lineOf } from "../make-side.ts";
import { rating } from "../scale.ts";
import type { Dials } from "./dials.ts";
import type { RealTotals } from "./real-totals.ts";
import { type FieldingStint, pulledRate, recordedRate, type Season, type SeasonPlayer, sum } from "./season.ts";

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

  /** A measure of one man against his peers: his pulled rate, and theirs. */
  function measure(count: (stint: FieldingStint) => number | null, chances: typeof outsOf, weight: number) {
    const usual = new Map<readonly FieldingStint[], number>();
    return (own: readonly FieldingStint[], peers: readonly FieldingStint[]) => {
      const rate = usual.get(peers) ?? recordedRate(peers, count, chances) ?? 0;
      usual.set(peers, rate);
      const his = pulledRate(own, count, chances, { rate, weight });
      return { his, usual: rate, edge: rate > 0 ? his / rate - 1 : 0 };
    };
  }
  const plays = measure(playsOf, ballsSeen, PULL_OUTS);
  const errors = measure((stint) => stint.errors, outsOf, PULL_OUTS);
  const assists = measure((stint) => stint.assists, outsOf, 2 * PULL_OUTS);
  const caught = measure((stint) => stint.caught_stealing, attemptsOn, 50);
  const passed = measure((stint) => stint.passed_balls, outsOf, PULL_OUTS);

  function catching(own: readonly FieldingStint[], peers: readonly FieldingStint[]): Fielding {
    const thrownOut = caught(own, peers);
    const arm = thrownOut.usual > 0 ? (thrownOut.usual - thrownOut.his) * 30 : -assists(own, peers).edge * 10;
    return {
      arm: rating(arm, -4, 4),
      pb: rating((dials.passed_balls * CHECK_ODDS * passed(own, peers).his) / (paPerOut * RUNNERS_ON), 0, 20),
      overthrow: rating(8 * (1 + errors(own, peers).edge), 1, 20),
    };
  }

  function rate(player: SeasonPlayer, position: Position, own: readonly FieldingStint[]): Fielding {
    const peers = everyone.get(position) ?? [];
    // Managers keep good gloves in the field, so playing time is evidence too. A catcher's assists say little.
    const trusted = position === "P" ? 0.6 : Math.min(1, sum(own, outsOf) / FULL_SEASON_OUTS);
    const steps =
      plays(own, peers).edge / RANGE_STEP / (position === "P" || position === "C" || position === "1B" ? 3 : 1);
    const erring = errors(own, peers);
    const xChecksPerOut = (paPerOut * (STANDARD_CHARTS.x_chances[position] ?? 1)) / 216;
    const errorChance = erring.usual > 0 ? erring.his / xChecksPerOut : ORDINARY_ERROR_CHANCE;
    const outfield = player.fielding.filter((stint) => isOutfield(stint.position));
    return {
      range: rating(3.4 - trusted - steps, 1, 5),
      error: errorRow(position, errorChance * dials.errors).rating,
      ...(isOutfield(position) && { arm: rating(-assists(outfield, outfielders).edge * 7, -5, 4) }),
      ...(position === "C" && catching(own, peers)),
    };
  }

  return (player: SeasonPlayer): FieldingRatings => {
    const played = Map.groupBy(player.fielding, (stint) => stint.position);
    if (player.pitching.length > 0 && !played.has("P")) played.set("P", []);
    const mostFirst = [...played].sort(([, a], [, b]) => sum(b, outsOf) - sum(a, outsOf));
    return Object.fromEntries(mostFirst.map(([position, own]) => [position, rate(player, position, own)]));
  };
}

/** A speed check is a single for an ordinary runner this often. */
const BEATS_IT_OUT = 0.6;

function hitChances(position: Position, range: number): Line {
  const codes = Array.from({ length: 20 }, (_, face) => rangeRow(STANDARD_CHARTS, position, face + 1)[range - 1] ?? "");
  const share = (start: string) => codes.filter((code) => code.startsWith(start)).length / 20;
  return {
    ...lineOf(() => 0),
    single: share("SI") + BEATS_IT_OUT * share("SPD"),
    double: share("DO"),
    triple: share("TR"),
  };
}

/** For each club, the chances on a pitcher's side that its fielders let through as hits. */
export function xCheckHits({ clubs, players }: Season, ratingsOf: (player: string) => FieldingRatings | undefined) {
  const stints = players.flatMap((player) =>
    player.fielding.map((stint) => ({
      ...stint,
      hits: hitChances(stint.position, ratingsOf(player.id)?.[stint.position]?.range ?? 3),
    })),
  );
  const groups = Map.groupBy(stints, ({ club, position }) => `${position} ${club}`);
  const allowed = (club: string) =>
    lineOf((event) =>
      sum(POSITIONS, (position) => {
        const mean = recordedRate(
          groups.get(`${position} ${club}`) ?? [],
          (stint) => stint.hits[event] * stint.outs,
          outsOf,
        );
        return (mean ?? hitChances(position, 4)[event]) * (STANDARD_CHARTS.x_chances[position] ?? 0);
      }),
    );
  const byClub = new Map(clubs.map(({ id }) => [id, allowed(id)]));
  return (club: string): Line => byClub.get(club) ?? allowed(club);
}
