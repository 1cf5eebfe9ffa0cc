import { clamp } from "../../game/baseball.ts";
import type { Ratings, StealRating } from "../card.ts";
import { grade, rating } from "../scale.ts";
import { CANNOT_STEAL, leadTotals } from "../steal.ts";
import type { Dials } from "./dials.ts";
import { measure, type Measured, pulledRate } from "./measure.ts";
import type { RealTotals } from "./real-totals.ts";
import { type BattingStint, plateAppearances, timesOnFirst } from "./season.ts";

/** A runner gets his lead this many times as often as he really went, since a manager picks his spots. */
const LEADS_PER_ATTEMPT = 3;
/** What being held takes off the first safe number. Whoever can steal usually is. */
const HELD = 2;

type Figure = (stint: BattingStint) => number | null;
const onFirst = (stint: BattingStint) => timesOnFirst(stint.counts);
const edge = ({ ratio }: Measured) => Math.log(ratio);

/** Running, stealing, bunting and hit-and-run, each against the season's own averages. */
export function batterRater(league: readonly BattingStint[], totals: RealTotals, dials: Dials) {
  const attempts: Figure = ({ steals, caught_stealing }) =>
    steals === null ? null : caught_stealing === null ? steals / totals.steal_success : steals + caught_stealing;
  const going = measure(league, attempts, onFirst, 15);
  const triples = measure(
    league,
    (stint) => stint.counts.triple,
    ({ counts }) => counts.double + counts.triple,
    20,
  );
  const scoring = measure(league, (stint) => Math.max(0, stint.runs - stint.counts.homerun), onFirst, 60);
  const bunting = measure(league, (stint) => stint.sacrifices, plateAppearances, 150);
  const missing = measure(league, (stint) => stint.counts.strikeout, plateAppearances, 60);

  function steal(own: readonly BattingStint[], speed: number): StealRating {
    const leads = going(own).his * LEADS_PER_ATTEMPT;
    const lead = leadTotals(Math.min(leads, 33 / 36));
    if (lead.length === 0) return CANNOT_STEAL;
    const counted = own.filter((stint) => stint.caught_stealing !== null);
    const expected = { rate: clamp(totals.steal_success + 0.03 * speed, 0.3, 0.9), weight: 15 };
    const success = pulledRate(
      counted,
      (stint) => stint.steals,
      (stint) => attempts(stint) ?? 0,
      expected,
    );
    const high = rating(20 * success + HELD + dials.steal_safety, 6, 20);
    return { auto: leads > 0.6, lead, picked_off: [], high, low: Math.max(1, high - rating(5 - speed, 3, 7)) };
  }

  return (own: readonly BattingStint[]): Pick<Ratings, "running" | "steal" | "bunting" | "hit_and_run"> => {
    const speed = 0.25 + 0.55 * edge(going(own)) + 0.6 * edge(triples(own)) + 1.5 * edge(scoring(own));
    return {
      running: rating(12.5 + 2.2 * speed, 8, 17),
      steal: steal(own, speed),
      bunting: grade(edge(bunting(own)) + 0.3),
      hit_and_run: grade(-2.5 * edge(missing(own)) - 0.4),
    };
  };
}
