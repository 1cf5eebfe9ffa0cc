import type { Visibility } from "@dugout/shared/protocol/games";

/** What the room knows about a game that the engine does not. It never changes. */
export interface Charter {
  version: 1;
  visibility: Visibility;
  clock_minutes: number | null;
  scheduled_game_id: string | null;
  /** It works only while a seat is open. */
  invite: { code: string; expires_at: number } | null;
  /** Loaded from an exported log, so its league has heard of the result already. */
  imported: boolean;
  created_at: number;
}
