import type { Hand } from "../../game/baseball.ts";
import { type BattingEvent, type Line, lineOf, lineTotal, OWN_CHANCES } from "../make-side.ts";
import { type Draft, Mean, meetings, opposition, overStints, shareAgainst } from "./opposition.ts";
import { byHand, countsOf, HANDS } from "./rates.ts";
import { type Season, sum } from "./season.ts";

/*
 * Half of the rolls are read on the batter's card and half on the pitcher's, so a rate is the two cards' chances over
 * 216. A card is therefore 216 x the player's rate, less what his opponents' cards give. Each side depends on the other,
 * and chances stop at zero, so the two are solved in turn until the league's totals hold after clamping.
 */

const BOTH_CARDS = 216;
const ROUNDS = 6;
const ON_BASE: readonly BattingEvent[] = ["single", "double", "triple", "homerun", "walk", "hbp"];

export interface FitInput {
  season: Season;
  batters: readonly Draft[];
  /** Pitchers at the plate: their hitting cards are given, but they are part of what other pitchers faced. */
  fixedBatters: readonly Draft[];
  pitchers: readonly Draft[];
  /** The hits that a club's fielders give up on a pitcher's X-checks. */
  xCheckHits: (club: string) => Line;
  /** The league's rates. */
  target: Line;
}

/** Stops chances at zero. Times on base gained that way come off his other ways to reach, so that total is kept. */
function clamped(line: Line, kind: Draft["kind"]): Line {
  const kept = sum(ON_BASE, (event) => Math.max(0, line[event]));
  const reach =
    kept > 0
      ? Math.max(
          0,
          sum(ON_BASE, (event) => line[event]),
        ) / kept
      : 0;
  const floored = lineOf((event) => Math.max(0, line[event]) * (event === "strikeout" ? 1 : reach));
  const fit = Math.min(1, (OWN_CHANCES[kind] - 1) / lineTotal(floored));
  return lineOf((event) => floored[event] * fit);
}

function meanOf(drafts: readonly Draft[], figure: (draft: Draft, vs: Hand) => Line): Line {
  const mean = new Mean();
  for (const draft of drafts) {
    const { pa } = countsOf(draft);
    for (const vs of HANDS) mean.add(figure(draft, vs), pa * shareAgainst(draft, vs));
  }
  return mean.line;
}

const ratesMean = (drafts: readonly Draft[]) => meanOf(drafts, (draft, vs) => draft.rates[vs]);

/** Whoever varies more needs more room above zero, so each event is shared between the cards by their spreads. */
function pitchersShare(batters: readonly Draft[], pitchers: readonly Draft[]): Line {
  const [batting, pitching] = [batters, pitchers].map((drafts) => {
    const mean = ratesMean(drafts);
    return meanOf(drafts, (draft, vs) => lineOf((event) => (draft.rates[vs][event] - mean[event]) ** 2));
  });
  return lineOf((event) => {
    const [batter, pitcher] = [Math.sqrt(batting?.[event] ?? 0), Math.sqrt(pitching?.[event] ?? 0)];
    return Math.min(0.5, Math.max(0.3, pitcher / (batter + pitcher) || 0));
  });
}

const weakened = (line: Line): Line => ({ ...line, single: line.single + line.homerun, homerun: 0 });

/** Fills in the `chances` of every batter and pitcher. */
export function fitChances({ season, batters, fixedBatters, pitchers, xCheckHits, target }: FitInput): void {
  const meets = meetings(season);
  const allBatters = [...batters, ...fixedBatters];
  const fielded = (pitcher: Draft) => overStints(pitcher, xCheckHits);
  const [share, xMean, pitched] = [pitchersShare(batters, pitchers), meanOf(pitchers, fielded), ratesMean(pitchers)];
  const level = lineOf((event) => share[event] * Math.max(0, BOTH_CARDS * target[event] - xMean[event]));
  const circuitOf = new Map(season.clubs.map((club) => [club.id, season.interleague === null ? "" : club.circuit]));
  const staffs = [...Map.groupBy(pitchers, (pitcher) => circuitOf.get(pitcher.stints[0]?.club ?? "")).values()];

  // To begin with, batters' cards are taken to carry half of everything, the platoon effect included.
  const halfOf = (batter: Draft, vs: Hand) => lineOf((event) => (BOTH_CARDS / 2) * batter.rates[vs][event]);
  let battersFaced = opposition(batters, halfOf, meets);
  let scale = lineOf(() => 1);

  for (let round = 0; round < ROUNDS; round++) {
    for (const staff of staffs) {
      const raw = new Map(
        staff.map((pitcher) => {
          const [faced, behind] = [battersFaced(pitcher), fielded(pitcher)];
          // An event that the pitchers' records lack has no spread among them.
          const own = (vs: Hand, event: BattingEvent) =>
            pitched[event] > 0 ? BOTH_CARDS * pitcher.rates[vs][event] - faced[vs][event] : 0;
          return [pitcher, byHand((vs) => lineOf((event) => own(vs, event) - behind[event]))];
        }),
      );
      const mean = meanOf(staff, (pitcher, vs) => raw.get(pitcher)?.[vs] ?? level);
      for (const [pitcher, sides] of raw) {
        pitcher.chances = byHand((vs) =>
          clamped(
            lineOf((event) => level[event] + sides[vs][event] - mean[event]),
            "pitching",
          ),
        );
      }
    }

    const pitchersFaced = opposition(
      pitchers,
      (pitcher, vs, club) => lineOf((event) => pitcher.chances[vs][event] + xCheckHits(club)[event]),
      meets,
    );
    const given = new Map(
      allBatters.map((batter) => {
        const faced = pitchersFaced(batter);
        return [batter, byHand((vs) => (batter.weak.includes(vs) ? weakened(faced[vs]) : faced[vs]))];
      }),
    );
    const from = (batter: Draft, vs: Hand) => given.get(batter)?.[vs] ?? level;
    for (const batter of batters) {
      batter.chances = byHand((vs) =>
        clamped(
          lineOf((event) => BOTH_CARDS * batter.rates[vs][event] * scale[event] - from(batter, vs)[event]),
          "batting",
        ),
      );
    }

    const league = meanOf(allBatters, (batter, vs) =>
      lineOf((event) => (batter.chances[vs][event] + from(batter, vs)[event]) / BOTH_CARDS),
    );
    scale = lineOf((event) => (league[event] > 0 ? Math.min(2, (scale[event] * target[event]) / league[event]) : 1));
    battersFaced = opposition(allBatters, (batter, vs) => batter.chances[vs], meets);
  }
}
