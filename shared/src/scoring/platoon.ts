import type { Hand } from "../game/baseball.ts";
import type { PlayEvent } from "../game/event.ts";
import { participant, type PublicSetup } from "../game/setup.ts";

export interface Matchup {
  bats: Hand | null;
  throws: Hand | null;
}

/** The hands in a plate appearance. One that the league has not loaded is null, and stays out of the splits. */
export function matchup(setup: PublicSetup, { batter, pitcher }: Pick<PlayEvent, "batter" | "pitcher">): Matchup {
  const throws = participant(setup, pitcher).throws ?? null;
  const { bats, batting_code } = participant(setup, batter);
  const side = bats ?? batting_code?.[2];
  if (side === "S") return { bats: throws && (throws === "L" ? "R" : "L"), throws };
  return { bats: side === "L" || side === "R" ? side : null, throws };
}
