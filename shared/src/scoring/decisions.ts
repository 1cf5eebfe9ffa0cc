import { battingSide, type BySide, otherSide, type Side, SIDES } from "../game/baseball.ts";
import type { Rules } from "../league/rules.ts";
import type { Outing } from "./outings.ts";
import type { PitchingLines } from "./pitching.ts";
import { isBriefAndIneffective, mostEffective } from "./relief-win.ts";
import type { Scorebook } from "./scorebook.ts";

export interface Decisions {
  win: string | null;
  loss: string | null;
  save: string | null;
  holds: string[];
  blown_saves: string[];
  /** The rules left the win to the scorer's judgement. */
  win_judged: boolean;
}

/** The run that put a side ahead for as long as it has led since. */
export interface GoAheadRun {
  side: Side;
  /** The number of its play. */
  play: number;
  charged: string;
}

/** Every run that broke a tie, in order. */
export function goAheadRuns({ halves }: Scorebook): GoAheadRun[] {
  const found: GoAheadRun[] = [];
  for (const half of halves) {
    if (half.runs === 0) continue;
    const side = battingSide(half);
    for (const { play, score, runs } of half.plays) {
      const run = runs.length > 0 ? runs[score[otherSide(side)] - score[side]] : undefined;
      if (run) found.push({ side, play: play.number, charged: run.pitcher });
    }
  }
  return found;
}

/** 9.17(b): five innings, or four when his side was in the field for only five. Shorter games keep the pattern. */
const outsToQualify = (inningsInField: number): number => 3 * Math.min(5, Math.max(1, inningsInField - 1));

/** 9.19(d)(1) and (2): the tying run is at least on deck, or the lead is three or less with an inning to pitch. */
const isClose = ({ lead, on_base }: Outing, outs: number): boolean =>
  lead > 0 && (lead <= on_base + 2 || (lead <= 3 && outs >= 3));

/** He could have earned a save by finishing: so it is close, and late enough that the win would not have been his. */
function isSaveSituation(outing: Outing, rules: Rules): boolean {
  const outsLeft = 3 * Math.max(rules.innings, outing.inning) - outing.outs_before;
  return outing.outs_before >= outsToQualify(rules.innings) && isClose(outing, outsLeft);
}

function winner(outings: readonly Outing[], lead: GoAheadRun, lines: PitchingLines, innings: number) {
  // A pitcher is of record until another takes the mound, so runs that score after he is hit for are his.
  const index = Math.max(
    0,
    outings.findLastIndex(({ plays }) => (plays[0]?.play.number ?? 0) < lead.play),
  );
  const [ofRecord, later] = [outings[index], outings.slice(index + 1)];
  if (!ofRecord) return { win: null, win_judged: false };
  const line = lines.of(ofRecord.pitcher);
  const passedOver = line.gs > 0 ? line.outs < outsToQualify(innings) : isBriefAndIneffective(ofRecord);
  if (!passedOver) return { win: ofRecord.pitcher, win_judged: false };
  const relievers = later.filter(({ pitcher }) => pitcher !== ofRecord.pitcher);
  const chosen = mostEffective(relievers, finisherWithSave(outings, lines)) ?? ofRecord;
  return { win: chosen.pitcher, win_judged: chosen !== ofRecord };
}

/** 9.19: the man who finished, if he earned a save. He gives it up if he gets the win. */
function finisherWithSave(outings: readonly Outing[], lines: PitchingLines): Outing | undefined {
  const last = outings.at(-1);
  if (!last || lines.of(last.pitcher).gs || last.outs === 0 || last.least_lead <= 0) return undefined;
  return isClose(last, last.outs) || last.outs >= 9 ? last : undefined;
}

/** The win, loss and save wait for the end of the game. A side that wins by resignation while not ahead earns none. */
export function decisions(book: Scorebook, outings: BySide<Outing[]>, lines: PitchingLines): Decisions {
  const { ended, score, halves, corrections, setup } = book;
  const corrected = (judgement: string) => corrections.findLast((each) => each.judgement === judgement);
  const made: Decisions = { win: null, loss: null, save: null, holds: [], blown_saves: [], win_judged: false };

  const lead = ended && score[ended.winner] > score[otherSide(ended.winner)] ? goAheadRuns(book).at(-1) : undefined;
  if (lead) {
    const inField = halves.filter((half) => battingSide(half) !== lead.side && half.plays.length > 0).length;
    Object.assign(made, winner(outings[lead.side], lead, lines, inField), { loss: lead.charged });
  }
  if (ended) {
    made.win = corrected("win")?.player ?? made.win;
    made.loss = corrected("loss")?.player ?? made.loss;
    const earned = lead && !ended.resigned ? finisherWithSave(outings[lead.side], lines) : undefined;
    const save = corrected("save") ? (corrected("save")?.player ?? null) : (earned?.pitcher ?? null);
    made.save = save === made.win ? null : save;
  }

  for (const side of SIDES) {
    for (const outing of outings[side]) {
      const { pitcher } = outing;
      const counted = made.holds.includes(pitcher) || made.blown_saves.includes(pitcher);
      if (!isSaveSituation(outing, setup.rules) || counted) continue;
      const handedOn = outing !== outings[side].at(-1) && outing.outs > 0;
      if (outing.least_lead <= 0) made.blown_saves.push(pitcher);
      else if (handedOn && pitcher !== made.win && pitcher !== made.save) made.holds.push(pitcher);
    }
  }
  return made;
}
