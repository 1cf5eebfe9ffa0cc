import type { Hand, Position } from "../../game/baseball.ts";
import { EVENTS, type Line, lineOf } from "../make-side.ts";

/** A season's statistics, whichever layout they came in. A null is a count that the season did not record. */
export interface Season {
  year: number | null;
  credit: string;
  clubs: SeasonClub[];
  players: SeasonPlayer[];
  /** The share of games between circuits, or null when everyone plays everyone alike. */
  interleague: number | null;
  /** Double plays of every kind, for seasons that did not count the batters'. */
  double_plays: number | null;
  errors: number | null;
}

export interface SeasonClub {
  id: string;
  name: string;
  circuit: string;
  division: string | null;
  games: number;
  dh: boolean;
  /** How many more home runs and singles its park gives than others do: 1 is neutral. */
  park: { name: string | null; homerun: number; single: number };
}

export interface SeasonPlayer {
  id: string;
  name: string;
  bats: Hand | "S";
  throws: Hand;
  /** One for each club that he played for, in order. */
  batting: BattingStint[];
  pitching: PitchingStint[];
  fielding: FieldingStint[];
}

/** The plate appearances that a card stands for: all but sacrifice bunts and intentional walks, which managers order. */
export interface Counts extends Line {
  pa: number;
}

export interface Stint {
  club: string;
  games: number;
  counts: Counts;
  /** By the opponent's hand. */
  vs: Record<Hand, Counts> | null;
  ground_outs: number | null;
  gidp: number | null;
  steals: number | null;
  caught_stealing: number | null;
}

export interface BattingStint extends Stint {
  at_bats: number;
  runs: number;
  sacrifices: number | null;
  sacrifice_flies: number | null;
  intentional_walks: number | null;
}

export interface PitchingStint extends Stint {
  starts: number;
  saves: number;
  outs: number;
  wild_pitches: number | null;
  balks: number | null;
}

export interface FieldingStint {
  club: string;
  position: Position;
  /** Outs made while he was there: three an inning. */
  outs: number;
  putouts: number | null;
  assists: number | null;
  errors: number | null;
  passed_balls: number | null;
  steals: number | null;
  caught_stealing: number | null;
}

export const sum = <Item>(items: readonly Item[], value: (item: Item) => number | null): number =>
  items.reduce((total, item) => total + (value(item) ?? 0), 0);

export const addCounts = (all: readonly Counts[]): Counts => ({
  ...lineOf((event) => sum(all, (counts) => counts[event])),
  pa: sum(all, (counts) => counts.pa),
});

export const fieldOuts = (counts: Counts): number => counts.pa - sum(EVENTS, (event) => counts[event]);
export const timesOnFirst = ({ single, walk, hbp }: Counts): number => single + walk + hbp;

export const plateAppearances = (stint: BattingStint): number =>
  stint.counts.pa + (stint.sacrifices ?? 0) + (stint.intentional_walks ?? 0);

const outsOf = (stints: readonly { outs: number }[]) => sum(stints, (stint) => stint.outs);

/** Fewer outs than this are a position player's mop-up work. */
const REAL_PITCHING_OUTS = 45;
/** A pitcher who bats this often gets a card of his own in place of a hitting card. */
const REAL_BATTING_PA = 150;

const gamesElsewhere = ({ batting, pitching }: SeasonPlayer) =>
  sum(batting, (stint) => stint.games) - sum(pitching, (stint) => stint.games);

const mainlyPitched = (player: SeasonPlayer) =>
  player.pitching.length > 0 && gamesElsewhere(player) <= sum(player.pitching, (stint) => stint.games);

export const getsPitchingCard = (player: SeasonPlayer): boolean =>
  mainlyPitched(player) || outsOf(player.pitching) >= REAL_PITCHING_OUTS;

export const getsBattingCard = (player: SeasonPlayer): boolean =>
  !getsPitchingCard(player) ||
  sum(player.batting, plateAppearances) >= REAL_BATTING_PA ||
  (!mainlyPitched(player) && player.fielding.some((stint) => stint.position !== "P"));
