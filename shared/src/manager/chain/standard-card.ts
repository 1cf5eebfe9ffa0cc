import type { Card, CardSide, Fielding, Ratings } from "../../cards/card.ts";
import { X_CHANCES } from "../../cards/hitting-cards.ts";
import { CANNOT_STEAL } from "../../cards/steal.ts";
import { isPosition, type Position } from "../../game/baseball.ts";
import { buntingGrade, fieldingAt, isHitter, isPitcher, rated } from "../../game/ratings.ts";
import type { Participant } from "../../game/setup.ts";
import type { Game, GameState } from "../../game/state.ts";

const bothSides = (chances: CardSide["chances"]): Card => ({ vs_l: { chances }, vs_r: { chances } });

/** Two ordinary men. Between them they make the standard run environment, about four and a half runs a game. */
// prettier-ignore
export const STANDARD_BATTING = bothSides({
  homerun: 2.5, bp_homerun: 2, triple: 0.5, double_two: 2, double_pull: 3, single_two: 5, single_one: 4,
  single_center: 5, bp_single: 4, walk: 10, hbp: 2, strikeout: 23, lineout: 5, popout: 5, flyout_a: 1, flyout_bq: 2,
  flyout_lf_b: 4, flyout_cf_b: 4, flyout_rf_b: 3, groundout_a: 9, groundout_b: 7, groundout_c: 5,
});

// prettier-ignore
export const STANDARD_PITCHING = bothSides({
  homerun: 2, bp_homerun: 1, triple: 0.25, double_two: 1.75, double_cf: 2, single_two: 4, single_one: 2,
  single_center: 3, bp_single: 4, walk: 8, strikeout: 22, lineout: 3, popout: 4, flyout_lf_b: 3, flyout_cf_b: 4,
  flyout_rf_b: 3, groundout_a: 4, groundout_b: 5, groundout_c: 3, ...X_CHANCES,
});

export const STANDARD_RUNNING = 12;
/** `wild_pitch` and `pb` together. */
export const STANDARD_WILDNESS = 8;

const STANDARD_ERRORS: Record<Position, number> = {
  P: 10,
  C: 4,
  "1B": 10,
  "2B": 14,
  "3B": 20,
  SS: 22,
  LF: 6,
  CF: 6,
  RF: 6,
};

export const standardFielding = (position: Position): Required<Fielding> => ({
  range: 3,
  error: STANDARD_ERRORS[position],
  arm: 0,
  pb: 2,
  overthrow: 6,
});

/** A participant as the model sees him. Where a league plays from pictures, he has the standard cards. */
export function carded(game: Game, id: string): Participant {
  const player = rated(game, id);
  if (game.setup.resolution === "auto") return player;
  const mayPitch = isPitcher(player) || player.positions === undefined;
  return {
    ...player,
    batting: player.batting ?? (isHitter(player) ? STANDARD_BATTING : undefined),
    pitching: player.pitching ?? (mayPitch ? STANDARD_PITCHING : undefined),
  };
}

const STANDARD_RATINGS: Ratings = {
  running: STANDARD_RUNNING,
  hit_and_run: "D",
  steal: CANNOT_STEAL,
  hold: 0,
  balk: 0,
  wild_pitch: 0,
};

/** An X-check that was entered for want of ratings must be entered again, so the pair that it needs stays incomplete. */
const ordinaryGlove = (known: Fielding, position: Position): Fielding => {
  const { range, arm, pb, overthrow } = standardFielding(position);
  const error = known.range === undefined ? undefined : known.error;
  return {
    range: known.range ?? range,
    arm: known.arm ?? arm,
    pb: known.pb ?? pb,
    overthrow: known.overthrow ?? overthrow,
    error,
  };
};

/** A manual game stops for any rating that nobody has read yet. To be explored, it is given ordinary ones. */
export function withEveryRating(game: GameState): GameState {
  if (game.setup.resolution === "auto") return game;
  const entered = { ...game.entered };
  for (const { slots, outing } of Object.values(game.clubs)) {
    const men = outing ? [...slots, { player: outing.player, position: "P" as const }] : slots;
    for (const { player, position } of men) {
      const own = rated(game, player);
      const glove = isPosition(position) && { [position]: ordinaryGlove(fieldingAt(game, player, position), position) };
      entered[player] = {
        ...STANDARD_RATINGS,
        ...own,
        bunting: buntingGrade(own),
        fielding: { ...entered[player]?.fielding, ...glove },
      };
    }
  }
  return { ...game, entered };
}
