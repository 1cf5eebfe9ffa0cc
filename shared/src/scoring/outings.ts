import { baseBits, type BySide, battingSide, fieldingSide, type Side } from "../game/baseball.ts";
import { outsOn } from "../game/play.ts";
import type { Scorebook, ScoredPlay } from "./scorebook.ts";

/** A pitcher's unbroken time on the mound. One who moves to the field and back has two. */
export interface Outing {
  pitcher: string;
  side: Side;
  plays: ScoredPlay[];
  inning: number;
  /** The outs that his side had made in the game when he came in. */
  outs_before: number;
  outs: number;
  /** His side's lead when he came in, and the least that it has been since. */
  lead: number;
  least_lead: number;
  /** The runners on base when he came in, and those of them who scored while he was there. */
  inherited: number;
  inherited_scored: number;
  /** The men on base at his first pitch, the extra-inning runner included. */
  on_base: number;
}

const BASES_OCCUPIED = [0, 1, 1, 2, 1, 2, 2, 3];

function begin(scored: ScoredPlay, side: Side, previous: Outing | undefined, startsInning: boolean): Outing {
  const { play, score, bases } = scored;
  const lead = score[side] - score[battingSide(play)];
  const on_base = BASES_OCCUPIED[baseBits(bases)] ?? 0;
  return {
    pitcher: play.pitcher,
    side,
    plays: [],
    inning: play.inning,
    outs_before: previous ? previous.outs_before + previous.outs : 0,
    outs: 0,
    lead,
    least_lead: lead,
    inherited: startsInning ? 0 : on_base,
    inherited_scored: 0,
    on_base,
  };
}

/** How many of the men whom he found on base scored on this play. */
export function inheritedScoredOn({ inherited, plays }: Outing, { runs }: ScoredPlay): number {
  const found = (inherited > 0 && plays[0]?.trips) || [];
  return runs.filter((run) => found.indexOf(run) > 0).length;
}

/** Each side's outings, in order. A pitcher who left before any play has none. */
export function outingsOf({ halves }: Scorebook): BySide<Outing[]> {
  const outings: BySide<Outing[]> = { away: [], home: [] };
  for (const half of halves) {
    const side = fieldingSide(half);
    for (const scored of half.plays) {
      let outing = outings[side].at(-1);
      if (outing?.pitcher !== scored.play.pitcher) {
        outings[side].push((outing = begin(scored, side, outing, scored === half.plays[0])));
      }
      outing.plays.push(scored);
      outing.outs += outsOn(scored.play);
      if (scored.runs.length === 0) continue;
      const { score, runs } = scored;
      outing.least_lead = Math.min(outing.least_lead, score[side] - score[battingSide(half)] - runs.length);
      outing.inherited_scored += inheritedScoredOn(outing, scored);
    }
  }
  return outings;
}
