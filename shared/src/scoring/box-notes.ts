/** The small print under a newspaper's box score. */
import { battingSide, fieldingSide, otherSide, type Side } from "../game/baseball.ts";
import { type Result, runsOn } from "../game/play.ts";
import type { BoxScore } from "./box-score.ts";
import { batterMove, isSacrificeFly } from "./credits.ts";
import { isDoublePlay } from "./fielding.ts";
import type { BattingLine, FieldingLine, PitchingLine } from "./lines.ts";
import { ordinal, sentence, shortName } from "./names.ts";
import { outingsOf } from "./outings.ts";
import { putouts, relay } from "./putouts.ts";
import { playsOf, type Scorebook, type ScoredPlay } from "./scorebook.ts";

export interface Note {
  label: string;
  text: string;
}

export interface Footnote {
  player: string;
  /** A letter for a pinch hitter and a number for a pinch runner. */
  mark: string;
  text: string;
}

export interface SideNotes {
  footnotes: Footnote[];
  batting: Note[];
  fielding: Note[];
  pitching: Note[];
  /** Whole sentences, such as who pitched to how many batters. */
  remarks: string[];
}

const PINCH_HITS: Partial<Record<Result, string>> = {
  single: "Singled",
  double: "Doubled",
  triple: "Tripled",
  homerun: "Homered",
  walk: "Walked",
  intentional_walk: "Was walked intentionally",
  hit_by_pitch: "Was hit by a pitch",
  strikeout: "Struck out",
  ground_out: "Grounded out",
  air_out: "Flied out",
  sacrifice_bunt: "Sacrificed",
  fielders_choice: "Hit into a fielder's choice",
  error: "Reached on an error",
  interference: "Reached on interference",
};

const note = (label: string, items: readonly string[], separator = ", "): Note[] =>
  items.length > 0 ? [{ label, text: sentence(items.join(separator)) }] : [];

/** "Ortiz 2, Webb": each man who has any. */
const tally = (book: Scorebook, players: readonly string[], count: (player: string) => number | undefined): string[] =>
  players.flatMap((player) => {
    const times = count(player) ?? 0;
    return times > 0 ? `${shortName(book.setup, player)}${times > 1 ? ` ${times}` : ""}` : [];
  });

function footnotes(book: Scorebook, side: Side, plays: readonly ScoredPlay[]): Footnote[] {
  let [hitters, runners] = [0, 0];
  return book.lineups[side].stints.flatMap(({ player, entered_as, replaced, inning, after_play }) => {
    if (!replaced || (entered_as !== "PH" && entered_as !== "PR")) return [];
    const rest = `for ${shortName(book.setup, replaced)} in the ${ordinal(inning)}.`;
    if (entered_as === "PR") return { player, mark: `${++runners}`, text: `Ran ${rest}` };
    const turn = plays.find(({ play }) => play.number > after_play && batterMove(play));
    const own = turn?.play.batter === player ? turn : undefined;
    const deed = own && (isSacrificeFly(own) ? "Hit a sacrifice fly" : PINCH_HITS[own.play.result]);
    return { player, mark: String.fromCharCode(97 + (hitters++ % 26)), text: `${deed ?? "Was announced"} ${rest}` };
  });
}

function battingNotes(book: Scorebook, box: BoxScore, side: Side, plays: readonly ScoredPlay[]): Note[] {
  const batters = box.batting_order[side].map(({ player }) => player);
  const of = (label: string, column: keyof BattingLine) =>
    note(
      label,
      tally(book, batters, (id) => box.batting[id]?.[column]),
    );
  const homers = plays
    .filter(({ play }) => play.result === "homerun")
    .map(({ play }) => {
      const [batter, pitcher] = [play.batter, play.pitcher].map((id) => shortName(book.setup, id));
      return `${batter} (${ordinal(play.inning)}, ${runsOn(play) > 1 ? `${runsOn(play) - 1} on` : "solo"}, off ${pitcher})`;
    });
  return [
    ...[of("2B", "2b"), of("3B", "3b"), note("HR", homers), of("RBI", "rbi"), of("SH", "sh"), of("SF", "sf")].flat(),
    ...[of("GIDP", "gidp"), of("SB", "sb"), of("CS", "cs"), note("LOB", [`${box.totals[side].lob}`])].flat(),
  ];
}

function fieldingNotes(book: Scorebook, box: BoxScore, side: Side, plays: readonly ScoredPlay[]): Note[] {
  const players = [...new Set(book.lineups[side].stints.map(({ player }) => player))];
  const fielders = players.filter((id) => Object.hasOwn(box.fielding, id));
  const total = (id: string, column: keyof FieldingLine) =>
    Object.values(box.fielding[id] ?? {}).reduce((sum, line) => sum + line[column], 0);
  const doublePlays = plays.filter(isDoublePlay);
  const turnedBy = doublePlays
    .map((scored) => relay(putouts(scored)).map((position) => shortName(book.setup, scored.fielders[position] ?? "")))
    .flatMap((names) => (names.length > 0 ? names.join("–") : []));
  const named = turnedBy.length > 0 ? ` (${turnedBy.join("; ")})` : "";
  return [
    ...note(
      "E",
      tally(book, fielders, (id) => total(id, "e")),
    ),
    ...note(
      "PB",
      tally(book, fielders, (id) => total(id, "pb")),
    ),
    ...note("DP", doublePlays.length > 0 ? [`${doublePlays.length}${named}`] : []),
  ];
}

function pitchingNotes(book: Scorebook, box: BoxScore, side: Side, plays: readonly ScoredPlay[]): Note[] {
  const name = (id: string) => shortName(book.setup, id);
  const of = (label: string, column: keyof PitchingLine) =>
    note(
      label,
      tally(book, box.pitchers[side], (id) => box.pitching[id]?.[column]),
    );
  const given = (label: string, result: Result) =>
    note(
      label,
      plays.flatMap(({ play }) => (play.result === result ? `${name(play.batter)} (by ${name(play.pitcher)})` : [])),
    );
  const inherited = box.pitchers[side].flatMap((id) => {
    const line = box.pitching[id];
    return line?.ir ? `${name(id)} ${line.ir}–${line.irs}` : [];
  });
  return [
    of("WP", "wp"),
    of("Balk", "bk"),
    given("HBP", "hit_by_pitch"),
    given("IBB", "intentional_walk"),
    note("Inherited–scored", inherited),
  ].flat();
}

function remarks(book: Scorebook, side: Side): string[] {
  const relieved = outingsOf(book)[side].slice(0, -1);
  const found = relieved.flatMap(({ pitcher, plays }) => {
    const inning = plays.at(-1)?.play.inning ?? 0;
    const last = plays.filter(({ play }) => play.inning === inning);
    const batters = last.filter(({ play }) => batterMove(play)).length;
    const gotNobodyOut = last.every(({ play }) => play.moves.every((move) => !move.out));
    if (!gotNobodyOut || batters === 0) return [];
    return `${shortName(book.setup, pitcher)} pitched to ${batters} batter${batters > 1 ? "s" : ""} in the ${ordinal(inning)}.`;
  });
  const final = book.halves.at(-1);
  const walkOff = book.ended?.winner === otherSide(side) && !book.ended.resigned && final?.half === "bottom";
  if (walkOff && side === "away")
    found.push(`${["None", "One", "Two"][final.plays.at(-1)?.outs ?? 0]} out when the winning run scored.`);
  return found;
}

export function boxNotes(book: Scorebook, box: BoxScore, side: Side): SideNotes {
  const plays = playsOf(book);
  const atBat = plays.filter(({ play }) => battingSide(play) === side);
  const inField = plays.filter(({ play }) => fieldingSide(play) === side);
  return {
    footnotes: footnotes(book, side, atBat),
    batting: battingNotes(book, box, side, atBat),
    fielding: fieldingNotes(book, box, side, inField),
    pitching: pitchingNotes(book, box, side, inField),
    remarks: remarks(book, side),
  };
}
