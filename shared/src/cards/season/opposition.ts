import type { Hand } from "../../game/baseball.ts";
import { EVENTS, type Line, lineOf } from "../make-side.ts";
import { byHand, HANDS, type Rated } from "./rates.ts";
import { type Season, sum } from "./season.ts";

/** A pitcher's hand, then the side of the plate that the batter takes. */
export type Matchup = `${Hand}${Hand}`;

/** A card in the making: its chances of each event against each hand, in a neutral park. */
export interface Draft extends Rated {
  kind: "batting" | "pitching";
  chances: Record<Hand, Line>;
  /** The pitchers' hands against which a home run on their card is only a single for him. */
  weak: readonly Hand[];
}

export function matchupOf({ kind, hand }: Draft, vs: Hand): Matchup {
  if (kind === "pitching") return `${hand === "L" ? "L" : "R"}${vs}`;
  return `${vs}${hand === "S" ? (vs === "L" ? "R" : "L") : hand}`;
}

export const shareAgainst = ({ left_share }: Rated, vs: Hand): number => (vs === "L" ? left_share : 1 - left_share);

/** A weighted mean of lines. */
export class Mean {
  readonly #sum = lineOf(() => 0);
  weight = 0;

  add(line: Line, weight: number): void {
    for (const event of EVENTS) this.#sum[event] += line[event] * weight;
    this.weight += weight;
  }

  get line(): Line {
    return lineOf((event) => this.#sum[event] / (this.weight || 1));
  }
}

/** How much of one club's schedule is against another. Nobody faces his own teammates. */
export function meetings({ clubs, interleague }: Season): (club: string, opponent: string) => number {
  const circuitOf = new Map(clubs.map((club) => [club.id, club.circuit]));
  const sizes = Map.groupBy(clubs, (club) => club.circuit);
  return (club, opponent) => {
    if (club === opponent) return 0;
    if (interleague === null) return 1;
    const size = sizes.get(circuitOf.get(club) ?? "")?.length ?? 1;
    return circuitOf.get(club) === circuitOf.get(opponent)
      ? (1 - interleague) / (size - 1)
      : interleague / (clubs.length - size);
  };
}

/**
 * For each draft on the other side of the ball, the mean of `figure` over the `opponents` that he met: those of the
 * clubs on his schedule, in his matchup, by how much they played.
 */
export function opposition(
  opponents: readonly Draft[],
  figure: (opponent: Draft, vs: Hand, club: string) => Line,
  meets: (club: string, opponent: string) => number,
): (draft: Draft) => Record<Hand, Line> {
  const pools = new Map<Matchup, Map<string, Mean>>();
  const everyone = new Mean();
  for (const opponent of opponents) {
    for (const vs of HANDS) {
      const clubs = pools.get(matchupOf(opponent, vs)) ?? new Map<string, Mean>();
      pools.set(matchupOf(opponent, vs), clubs);
      for (const { club, counts } of opponent.stints) {
        const [pool, line] = [clubs.get(club) ?? new Mean(), figure(opponent, vs, club)];
        clubs.set(club, pool);
        for (const mean of [pool, everyone]) mean.add(line, counts.pa * shareAgainst(opponent, vs));
      }
    }
  }

  const faced = new Map<string, Line>();
  const facedBy = (club: string, matchup: Matchup): Line => {
    let line = faced.get(`${matchup} ${club}`);
    if (line) return line;
    const mean = new Mean();
    for (const [opponent, pool] of pools.get(matchup) ?? []) mean.add(pool.line, pool.weight * meets(club, opponent));
    faced.set(`${matchup} ${club}`, (line = mean.weight > 0 ? mean.line : everyone.line));
    return line;
  };
  return (draft) => byHand((vs) => overStints(draft, (club) => facedBy(club, matchupOf(draft, vs))));
}

/** A club's figure, averaged over the clubs that he played for. */
export function overStints({ stints }: Rated, figure: (club: string) => Line): Line {
  const all = sum(stints, (stint) => stint.counts.pa + 1) || 1;
  const weighted = stints.map(({ club, counts }) => ({ line: figure(club), share: (counts.pa + 1) / all }));
  return lineOf((event) => sum(weighted, ({ line, share }) => line[event] * share));
}
