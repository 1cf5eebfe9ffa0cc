import { apply } from "../game/apply.ts";
import type { GameEvent } from "../game/event.ts";
import type { PublicSetup } from "../game/setup.ts";
import { type Game, newGame } from "../game/state.ts";
import { modelOf, winProbability } from "./win-probability.ts";

/** The moments at which a side's chance rounded to one tenth. */
export interface Tenth {
  tenth: number;
  moments: number;
  /** The mean chance that those sides were given, and the share of them that went on to win. */
  given: number;
  won: number;
}

/** Whether the chances come true, over every play of these finished games and for both sides. */
export function calibration(games: Iterable<{ setup: PublicSetup; log: readonly GameEvent[] }>): Tenth[] {
  const tenths = Array.from({ length: 11 }, (_, tenth) => ({ tenth: tenth / 10, moments: 0, given: 0, won: 0 }));
  const count = (chance: number, won: boolean) => {
    const row = tenths[Math.round(chance * 10)];
    if (!row) return;
    row.moments++;
    row.given += chance;
    row.won += Number(won);
  };
  for (const { setup, log } of games) {
    const chances: number[] = [];
    let game: Game = newGame(setup);
    for (const event of log) {
      if (event.type === "play") chances.push(winProbability(modelOf(setup), game));
      game = apply(game, event);
    }
    for (const home of chances) {
      count(home, game.winner === "home");
      count(1 - home, game.winner === "away");
    }
  }
  return tenths
    .filter(({ moments }) => moments > 0)
    .map((row) => ({ ...row, given: row.given / row.moments, won: row.won / row.moments }));
}
