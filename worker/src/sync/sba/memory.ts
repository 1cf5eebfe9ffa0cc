import type { Club } from "../clubs.ts";
import type { Spot } from "../rosters.ts";

/** Where the players of one of the service's teams belong. */
export interface Affiliation {
  name: string;
  /** Null for the free agents, and for a list whose club is missing. */
  club_id: string | null;
  status: Spot["status"];
}

/** What the SBA steps pass on to each other. */
export interface SbaMemory {
  season: number;
  week: number | null;
  clubs: Club[];
  /** By the service's team id. */
  affiliations: [string, Affiliation][];
  /** Each player who has been read so far, with his team's id and his `il_return`. */
  players: [id: string, team: string | null, back: string | null][];
  offset: number;
  /** The highest `count` that a page of players gave. */
  promised: number;
  unreadable: number;
}
