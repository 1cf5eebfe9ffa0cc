import type { Hand } from "@dugout/shared/game/baseball";
import { batterUp, pitcherOf } from "@dugout/shared/game/club";
import { battingHand, rated, throwingHand } from "@dugout/shared/game/ratings";
import type { Participant } from "@dugout/shared/game/setup";
import type { Game } from "@dugout/shared/game/state";

export interface Matchup {
  batter: Participant;
  /** Null after he was hit for, until another is named. */
  pitcher: Participant | null;
  bats: Hand;
  throws: Hand;
}

/** Who is up against whom. Null until the lineups are in. */
export function matchupOf(game: Game): Matchup | null {
  if (!batterUp(game)) return null;
  const batter = rated(game, batterUp(game));
  const pitcher = pitcherOf(game) ? rated(game, pitcherOf(game)) : null;
  return { batter, pitcher, bats: battingHand(batter, pitcher ?? {}), throws: throwingHand(pitcher ?? {}) };
}
