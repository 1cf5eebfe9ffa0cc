import { battingSide, fieldingSide, type Hand } from "@dugout/shared/game/baseball";
import { type Participant, participant } from "@dugout/shared/game/setup";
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
  const { slots, up } = game.clubs[battingSide(game)];
  const { outing } = game.clubs[fieldingSide(game)];
  const slot = slots[up];
  if (!slot) return null;
  const batter = participant(game.setup, slot.player);
  const pitcher = outing && participant(game.setup, outing.player);
  const throws = pitcher?.throws ?? "R";
  const bats = batter.bats === "S" ? (throws === "R" ? "L" : "R") : (batter.bats ?? "R");
  return { batter, pitcher, bats, throws };
}
