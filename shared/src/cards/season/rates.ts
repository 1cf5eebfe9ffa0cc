import type { Hand } from "../../game/baseball.ts";
import { type BattingEvent, type Line, lineOf } from "../make-side.ts";
import { addCounts, type Counts, type Stint, sum } from "./season.ts";

export const HANDS = ["L", "R"] as const;
export const byHand = <Value>(value: (hand: Hand) => Value): Record<Hand, Value> => ({ L: value("L"), R: value("R") });

/** A batter or a pitcher, with the stints that his card is made from. */
export interface Subject {
  id: string;
  hand: Hand | "S";
  stints: readonly Stint[];
}

export interface Rated extends Subject {
  /** For each plate appearance in a neutral park, against each hand. */
  rates: Record<Hand, Line>;
  /** The share of his plate appearances that was against left-handers. */
  left_share: number;
}

/** Plate appearances of the league's rate that a tiny sample is mixed with. Noisier events need more. */
const PULL: Line = { single: 100, double: 150, triple: 150, homerun: 80, walk: 50, hbp: 100, strikeout: 30 };
/** The pull fades to nothing at a full season's work, since a regular's card should replay what he did. */
const FULL_SEASON_PA = 650;
/** A player's own platoon split counts for half at this many plate appearances on his rarer side. */
const SPLIT_PULL = 150;
/** Men who played little were worse than regulars, so each is pulled towards the players used about as much. */
const PLAYING_TIME_BRACKETS = [60, 250];
const BRACKET_PULL = 1500;

/** Without splits: a rate against one's own hand over that against the other, as it usually runs. */
const USUAL_PLATOON: Record<Hand, Line> = {
  L: { single: 0.97, double: 0.85, triple: 0.8, homerun: 0.72, walk: 0.82, hbp: 1.5, strikeout: 1.2 },
  R: { single: 0.98, double: 0.9, triple: 1, homerun: 0.88, walk: 0.8, hbp: 1.4, strikeout: 1.08 },
};

export const countsOf = ({ stints }: Subject): Counts => addCounts(stints.map((stint) => stint.counts));
export const ratesOf = (counts: Counts): Line => lineOf((event) => counts[event] / (counts.pa || 1));
const against = ({ stints }: Subject, hand: Hand) => addCounts(stints.flatMap((stint) => stint.vs?.[hand] ?? []));

const pulled = (counts: Counts, towards: Line, weight: (event: BattingEvent) => number): Line =>
  lineOf((event) => (counts[event] + towards[event] * weight(event)) / (counts.pa + weight(event)));

/** The season's own platoon ratio for one hand. Each man is compared with himself, since the weak ones get benched. */
function platoonRatio(subjects: readonly Subject[], hand: Hand): Line {
  const own = subjects
    .filter((subject) => subject.hand === hand)
    .map((subject) => ({
      overall: ratesOf(countsOf(subject)),
      sides: byHand((side) => against(subject, side)),
    }));
  return lineOf((event) => {
    const [same, opposite] = [hand, hand === "L" ? ("R" as const) : ("L" as const)].map((side) => ({
      seen: sum(own, ({ sides }) => sides[side][event]),
      expected: sum(own, ({ sides, overall }) => sides[side].pa * overall[event]),
    }));
    if (!same?.seen || !opposite?.seen) return USUAL_PLATOON[hand][event];
    const trust = same.expected / (same.expected + 30);
    return (
      trust * (same.seen / same.expected / (opposite.seen / opposite.expected)) +
      (1 - trust) * USUAL_PLATOON[hand][event]
    );
  });
}

interface Setting {
  /** The usual share of plate appearances against left-handers, for a subject of this hand. */
  leftShare: (hand: Hand | "S") => number;
  /** By how much a club's schedule of parks raises an event. */
  parkEffect: (club: string, event: BattingEvent) => number;
  /** The share of a full schedule that was played, so that a short season's regulars are still regulars. */
  length: number;
}

/** Everyone's rates against each hand: out of his park, pulled towards the league, and split. */
export function rateAll(subjects: readonly Subject[], { leftShare, parkEffect, length }: Setting): Rated[] {
  const neutral = ({ stints }: Subject): Counts =>
    addCounts(
      stints.map(({ club, counts }) => ({
        ...lineOf((event) => counts[event] / parkEffect(club, event)),
        pa: counts.pa,
      })),
    );
  const bracketOf = ({ pa }: Counts) => PLAYING_TIME_BRACKETS.filter((least) => pa >= least * length).length;
  const everyone = subjects.map(neutral);
  const league = ratesOf(addCounts(everyone));
  const brackets = new Map(
    [...Map.groupBy(everyone, bracketOf)].map(([bracket, members]) => [
      bracket,
      pulled(addCounts(members), league, () => BRACKET_PULL),
    ]),
  );
  const platoon = byHand((hand) => platoonRatio(subjects, hand));

  return subjects.map((subject): Rated => {
    const counts = neutral(subject);
    const fade = Math.max(0, 1 - counts.pa / (FULL_SEASON_PA * Math.max(0.75, length)));
    const overall = pulled(counts, brackets.get(bracketOf(counts)) ?? league, (event) => PULL[event] * fade);
    const sides = byHand((hand) => against(subject, hand));
    const left_share = (sides.L.pa + 10 * leftShare(subject.hand)) / (sides.L.pa + sides.R.pa + 10);
    const averagingTo = (lines: Record<Hand, Line>) =>
      byHand((hand) =>
        lineOf(
          (event) =>
            (overall[event] * lines[hand][event]) / (left_share * lines.L[event] + (1 - left_share) * lines.R[event]) ||
            0,
        ),
      );
    const usual = averagingTo(byHand((hand) => (hand === subject.hand ? platoon[hand] : lineOf(() => 1))));
    const rates = averagingTo(byHand((hand) => pulled(sides[hand], usual[hand], () => SPLIT_PULL)));
    return { ...subject, rates, left_share };
  });
}
