import type { Park, Player } from "../cards/card.ts";
import type { Charts } from "../charts/schema.ts";
import type { Rules } from "../league/rules.ts";
import type { RunModel } from "../manager/run-model.ts";
import type { BySide } from "./baseball.ts";

export const RESOLUTIONS = ["auto", "manual"] as const;
export const GAME_MODES = ["friendly", "ranked", "practice"] as const;
export type Resolution = (typeof RESOLUTIONS)[number];
export type GameMode = (typeof GAME_MODES)[number];

/** A player in one game. Both teams can field the same man, so `id` is the game's own. */
export interface Participant extends Player {
  /** His id in the league, where that differs from `id`. */
  source_id?: string;
  /** Why he cannot play today. */
  unavailable?: "injured" | "resting" | "cardset";
  /** A hitter who needs rest from the mound. He can do anything but pitch. */
  resting_arm?: true;
}

export interface TeamSetup {
  id: string;
  code: string;
  name: string;
  /** `#rrggbb` */
  color: string;
  players: readonly Participant[];
  /** The probable starting pitcher, known to both sides. */
  starter: string | null;
}

/** What everyone may know of a game's set-up. */
export interface PublicSetup {
  version: 1;
  id: string;
  league_id: string;
  /** The credit that the league's data asks for. */
  credit: string | null;
  resolution: Resolution;
  game_mode: GameMode;
  rules: Rules;
  /** Null in a manual game whose league has no park numbers: the managers then make ballpark checks themselves. */
  park: Park | null;
  teams: BySide<TeamSetup>;
  /** The legal cardsets, by priority, in a league that has them. */
  cardsets?: readonly string[];
  /** How runs come in this league, for win probability. Without it a standard model is used. */
  run_model?: RunModel;
}

/** Frozen when the game is made, so that no later sync or release changes it. */
export interface GameSetup extends PublicSetup {
  charts: Charts;
}

const indexes = new WeakMap<TeamSetup, Map<string, Participant>>();

export function findParticipant(team: TeamSetup, id: string): Participant | undefined {
  let index = indexes.get(team);
  if (!index) indexes.set(team, (index = new Map(team.players.map((player) => [player.id, player]))));
  return index.get(id);
}

/** For ids that come from the game itself. */
export function participant({ teams }: PublicSetup, id: string): Participant {
  const found = findParticipant(teams.away, id) ?? findParticipant(teams.home, id);
  if (!found) throw new RangeError(`Nobody in this game has the id ${id}.`);
  return found;
}

export const sourceId = (player: Participant): string => player.source_id ?? player.id;
