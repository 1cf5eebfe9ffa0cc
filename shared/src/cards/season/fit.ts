import type { Hand } from "../../game/baseball.ts";
import { type BattingEvent, type Line, lineOf, lineTotal, OWN_CHANCES } from "../make-side.ts";
import { type Draft, Mean, meetings, opposition, overStints, shareAgainst } from "./opposition.ts";
import { byHand, countsOf, HANDS } from "./rates.ts";
import { type Season, sum } from "./season.ts";

/*
 * Half of the rolls are read on the batter's card and half on the pitcher's, so a rate is the two cards' chances over
 * 216. A card is therefore 216 x the player's rate, less what his opponents' cards give. Pitchers are fitted first, around a
 * level that leaves both cards room. Chances stop at zero, which adds hits and walks, so batters are then fitted to the
 * pitchers' real cards and scaled until the league's totals hold.
 */

const BOTH_CARDS = 216;
const ROUNDS = 5;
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

function fitPitchers({ season, batters, fixedBatters, pitchers, xCheckHits, target }: FitInput): void {
  const fielded = (pitcher: Draft) => overStints(pitcher, xCheckHits);
  const [share, xMean, pitched] = [pitchersShare(batters, pitchers), meanOf(pitchers, fielded), ratesMean(pitchers)];
  const level = lineOf((event) => share[event] * Math.max(0, BOTH_CARDS * target[event] - xMean[event]));

  // Batters' cards will carry all of what set his opponents apart from the league, and half of the platoon effect.
  const ratesAgainst = (meets: ReturnType<typeof meetings>) =>
    opposition([...batters, ...fixedBatters], (batter, vs) => batter.rates[vs], meets);
  const [opponents, everyone] = [ratesAgainst(meetings(season)), ratesAgainst(() => 1)];
  const ownPart = (pitcher: Draft) => {
    const [met, all, behind] = [opponents(pitcher), everyone(pitcher), fielded(pitcher)];
    // An event that the pitchers' records lack has no spread among them.
    const edge = (vs: Hand, event: BattingEvent) =>
      pitched[event] > 0 ? pitcher.rates[vs][event] - met[vs][event] + all[vs][event] / 2 : 0;
    return byHand((vs) => lineOf((event) => BOTH_CARDS * edge(vs, event) - behind[event]));
  };

  // Nothing tells how circuits that hardly met compare, so their pitchers are taken to be equals.
  const circuitOf = new Map(season.clubs.map((club) => [club.id, season.interleague === null ? "" : club.circuit]));
  for (const staff of Map.groupBy(pitchers, (pitcher) => circuitOf.get(pitcher.stints[0]?.club ?? "")).values()) {
    for (const pitcher of staff) pitcher.chances = ownPart(pitcher);
    const mean = meanOf(staff, (pitcher, vs) => pitcher.chances[vs]);
    for (const pitcher of staff) {
      const own = pitcher.chances;
      pitcher.chances = byHand((vs) =>
        clamped(
          lineOf((event) => level[event] + own[vs][event] - mean[event]),
          "pitching",
        ),
      );
    }
  }
}

function fitBatters({ season, batters, fixedBatters, pitchers, xCheckHits, target }: FitInput): void {
  const withFielders = (pitcher: Draft, vs: Hand, club: string) =>
    lineOf((event) => pitcher.chances[vs][event] + xCheckHits(club)[event]);
  const pitchersFaced = opposition(pitchers, withFielders, meetings(season));
  const everyone = [...batters, ...fixedBatters];
  const faced = new Map(everyone.map((batter) => [batter, pitchersFaced(batter)]));
  const given = (batter: Draft, vs: Hand) => {
    const line = faced.get(batter)?.[vs] ?? target;
    return batter.weak.includes(vs) ? weakened(line) : line;
  };

  let scale = lineOf(() => 1);
  for (let round = 0; round < ROUNDS; round++) {
    for (const batter of batters) {
      batter.chances = byHand((vs) => {
        const theirs = given(batter, vs);
        return clamped(
          lineOf((event) => BOTH_CARDS * batter.rates[vs][event] * scale[event] - theirs[event]),
          "batting",
        );
      });
    }
    const [own, theirs] = [meanOf(everyone, (batter, vs) => batter.chances[vs]), meanOf(everyone, given)];
    scale = lineOf((event) =>
      Math.min(2, (scale[event] * BOTH_CARDS * target[event]) / (own[event] + theirs[event]) || 1),
    );
  }
}

/** Fills in the `chances` of every batter and pitcher. */
export function fitChances(input: FitInput): void {
  fitPitchers(input);
  fitBatters(input);
}
