import type { Ratings } from "../cards/card.ts";
import type { Base, Bases, BySide, Half, Role, Side } from "./baseball.ts";
import type { Pending } from "./question.ts";
import type { GameSetup, PublicSetup } from "./setup.ts";

export const STATUSES = ["pending", "active", "paused", "completed", "cancelled"] as const;
export const INFIELD_DEPTHS = ["normal", "infield_in", "corners_in"] as const;
export const OUTFIELD_DEPTHS = ["normal", "in", "back"] as const;
export const ALIGNMENTS = ["normal", "shifted_left", "shifted_right", "extreme_shift"] as const;
export const DIFFICULTIES = ["casual", "balanced", "expert"] as const;

/** The parts of a manager's job that he can hand to the computer. */
export const AREAS = ["lineup", "batting", "running", "positioning", "bullpen"] as const;

export type Status = (typeof STATUSES)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];
export type Area = (typeof AREAS)[number];

/** Who gives a command. The room acts as `admin` when it seats a manager or pauses an idle game. */
export type Actor = Side | "admin";

export interface Manager {
  /** Null for the computer. */
  user_id: string | null;
  name: string;
  /** Set when the computer has the whole seat. */
  ai_difficulty: Difficulty | null;
}

/** A side's standing orders. Only that side sees them. */
export interface Orders {
  every_batter: boolean;
  delegate: readonly Area[];
  ai_difficulty: Difficulty;
  notes: string;
}

/** `order` is 1 to 9, or null for a pitcher who does not bat. */
export interface LineupEntry {
  player: string;
  order: number | null;
  position: Role;
}

export interface Defense {
  infield_depth: (typeof INFIELD_DEPTHS)[number];
  outfield_depth: (typeof OUTFIELD_DEPTHS)[number];
  alignment: (typeof ALIGNMENTS)[number];
  hold_runners: readonly Base[];
}

export interface Outing {
  player: string;
  started: boolean;
  batters: number;
  /** He was on the mound for an inning's third out. */
  finished_inning: boolean;
  /** Hits and walks, and runs, in each inning in which he has pitched or is pitching. */
  innings: readonly { reached: number; runs: number }[];
  tired: boolean;
}

/** One side's men in the game. */
export interface Club {
  /** The nine batting slots; none before the game starts. */
  slots: readonly { player: string; position: Role }[];
  /** The index of the slot that is up, or due up. */
  up: number;
  /** Null after he was hit or run for, until another is named. */
  outing: Outing | null;
  dh: boolean;
  /** Everyone who has been in the game, and everyone who has pitched, in order. */
  used: readonly string[];
  pitchers: readonly string[];
  hurt: readonly string[];
  defense: Defense;
}

/** Why the defence is being asked before the next pitch. */
export type TimeReason = "inning" | "runners" | "pinch_hitter" | "tiring" | "asked";

/** The game on the field: all that a takeback puts back. */
export interface Situation {
  inning: number;
  half: Half;
  outs: number;
  bases: Bases;
  score: BySide<number>;
  /** Runs in each half-inning begun. */
  line: BySide<readonly number[]>;
  hits: BySide<number>;
  /** Errors committed. */
  errors: BySide<number>;
  clubs: BySide<Club>;
  /** The number of the last play that stands. */
  plays: number;
  pending: Pending | null;
  time: TimeReason | null;
  /** The defence has called time since the last play; `next` when the call came during one. */
  time_call: "made" | "next" | null;
  /** Runners who have had their jump during this plate appearance. */
  jumped: readonly string[];
  /** After a missed hit-and-run the batter hits normally. */
  must_swing: boolean;
  /** Who may still be checked for an injury: the batter who last finished his turn. */
  last_batter: string | null;
}

/** A wish to undo, waiting for the other manager. Play stops meanwhile. */
export interface Request {
  by: Side;
  /** A takeback rolls fresh dice; a correction keeps them. */
  kind: "takeback" | "correction";
  /** The first play to be undone. */
  play: number;
  reason: string;
}

/** A game as one viewer knows it. `apply` keeps it current. */
export interface Game extends Situation {
  setup: PublicSetup;
  status: Status;
  /** Why the game is paused, was cancelled or ended early. */
  reason: string | null;
  /** Who paused it; null if it went idle. Only an admin lifts an admin's pause. */
  paused_by: Actor | null;
  winner: Side | null;
  confirmed: BySide<boolean>;
  managers: BySide<Manager | null>;
  /** Null for a side that is not the viewer's. */
  orders: BySide<Orders | null>;
  /** Before the game starts. The contents of the other side's are null. */
  submitted: BySide<{ lineup: readonly LineupEntry[] | null; nonce: string | null } | null>;
  /** `next` is the number of the next die. `seed` is null until it is published. */
  dice: { commitment: string | null; nonces: BySide<string>; next: number; seed: string | null };
  /** Ratings that the managers read off the cards, by participant. */
  entered: Readonly<Record<string, Ratings>>;
  request: Request | null;
  /** Rises whenever the prompts change, and never falls: prompt ids come from it. */
  turn: number;
}

/** A game as the room knows it. All but `setup` is the snapshot; all of it is plain JSON. */
export interface GameState extends Game {
  setup: GameSetup;
}

export const NO_ORDERS: Orders = { every_batter: false, delegate: [], ai_difficulty: "balanced", notes: "" };
export const STRAIGHT_UP: Defense = {
  infield_depth: "normal",
  outfield_depth: "normal",
  alignment: "normal",
  hold_runners: [],
};

const NO_CLUB: Club = {
  slots: [],
  up: 0,
  outing: null,
  dh: false,
  used: [],
  pitchers: [],
  hurt: [],
  defense: STRAIGHT_UP,
};

const both = <T>(value: T): BySide<T> => ({ away: value, home: value });

/** The state before the first event. */
export function newGame<Setup extends PublicSetup>(setup: Setup): Game & { setup: Setup } {
  return {
    setup,
    status: "pending",
    reason: null,
    paused_by: null,
    winner: null,
    confirmed: both(false),
    managers: both(null),
    orders: both(NO_ORDERS),
    submitted: both(null),
    dice: { commitment: null, nonces: both(""), next: 0, seed: null },
    entered: {},
    request: null,
    turn: 0,
    inning: 1,
    half: "top",
    outs: 0,
    bases: [null, null, null],
    score: both(0),
    line: both([]),
    hits: both(0),
    errors: both(0),
    clubs: both(NO_CLUB),
    plays: 0,
    pending: null,
    time: null,
    time_call: null,
    jumped: [],
    must_swing: false,
    last_batter: null,
  };
}
