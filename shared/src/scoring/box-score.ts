import { battingSide, type BySide, fieldingSide, type Role, type Side } from "../game/baseball.ts";
import type { GameEvent, ScoringEvent } from "../game/event.ts";
import { hitValue } from "../game/play.ts";
import type { PublicSetup } from "../game/setup.ts";
import { battingLines } from "./batting.ts";
import { batterMove } from "./credits.ts";
import { type Decisions, decisions } from "./decisions.ts";
import { type FieldingLines, fieldingLines, isDoublePlay } from "./fielding.ts";
import type { BattingLine, PitchingLine } from "./lines.ts";
import type { LineupCard } from "./lineup-card.ts";
import { outingsOf } from "./outings.ts";
import { pitchingLines } from "./pitching.ts";
import { type Scorebook, scoreGame } from "./scorebook.ts";

/** `e` and `dp` are the side's own, in the field. */
export interface Totals {
  r: number;
  h: number;
  e: number;
  lob: number;
  dp: number;
}

export interface SlotHolder {
  player: string;
  order: number;
  starter: boolean;
  /** Each that he has played, in order. */
  positions: Role[];
}

/** Lines are keyed by participant id. */
export interface BoxScore extends Decisions {
  final: boolean;
  winner: Side | null;
  /** Runs in each half-inning begun. */
  line: BySide<number[]>;
  totals: BySide<Totals>;
  /** Each slot's starter and then his substitutes. */
  batting_order: BySide<SlotHolder[]>;
  pitchers: BySide<string[]>;
  batting: Record<string, BattingLine>;
  pitching: Record<string, PitchingLine>;
  fielding: Record<string, FieldingLines>;
  corrections: Omit<ScoringEvent, "type">[];
}

function lineScore({ halves, ended }: Scorebook): Pick<BoxScore, "line" | "totals"> {
  const line: BoxScore["line"] = { away: [], home: [] };
  const totals = { away: { r: 0, h: 0, e: 0, lob: 0, dp: 0 }, home: { r: 0, h: 0, e: 0, lob: 0, dp: 0 } };
  for (const half of halves) {
    const [batting, fielding] = [totals[battingSide(half)], totals[fieldingSide(half)]];
    let men = half.placed ? 1 : 0;
    for (const scored of half.plays) {
      if (batterMove(scored.play)) men++;
      if (hitValue(scored.play.result)) batting.h++;
      if (isDoublePlay(scored)) fielding.dp++;
      fielding.e += scored.play.errors.length;
    }
    line[battingSide(half)].push(half.runs);
    batting.r += half.runs;
    // 9.03(c): every man who came up has scored, been put out or been left.
    if (half.outs === 3 || ended) batting.lob += men - half.runs - half.outs;
  }
  return { line, totals };
}

function battingOrder({ stints }: LineupCard): SlotHolder[] {
  const holders: SlotHolder[] = [];
  for (const { player, order, position, entered_as, starter } of stints) {
    let holder = holders.find((each) => each.player === player);
    if (!holder && order) holders.push((holder = { player, order, starter, positions: [] }));
    for (const role of [entered_as, position]) if (holder?.positions.at(-1) !== role) holder?.positions.push(role);
  }
  return holders.sort((a, b) => a.order - b.order);
}

export function boxScoreOf(book: Scorebook): BoxScore {
  const { lineups, ended } = book;
  const outings = outingsOf(book);
  const pitching = pitchingLines(book, outings);
  const decided = decisions(book, outings, pitching);
  if (decided.win) pitching.of(decided.win).w = 1;
  if (decided.loss) pitching.of(decided.loss).l = 1;
  if (decided.save) pitching.of(decided.save).sv = 1;
  for (const pitcher of decided.holds) pitching.of(pitcher).hld = 1;
  for (const pitcher of decided.blown_saves) pitching.of(pitcher).bs = 1;
  return {
    final: ended !== null,
    winner: ended?.winner ?? null,
    ...lineScore(book),
    batting_order: { away: battingOrder(lineups.away), home: battingOrder(lineups.home) },
    pitchers: { away: lineups.away.pitchers, home: lineups.home.pitchers },
    batting: Object.fromEntries(battingLines(book)),
    pitching: Object.fromEntries(pitching),
    fielding: Object.fromEntries(fieldingLines(book)),
    ...decided,
    corrections: book.corrections.map(({ type, ...correction }) => correction),
  };
}

/** The box score of a game, finished or not, from its whole log. */
export const boxScore = (setup: PublicSetup, log: readonly GameEvent[]): BoxScore => boxScoreOf(scoreGame(setup, log));
