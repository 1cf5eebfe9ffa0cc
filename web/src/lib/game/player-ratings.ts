import type { Player } from "@dugout/shared/cards/card";
import { formatSteal } from "@dugout/shared/cards/steal";
import { type Position, POSITIONS } from "@dugout/shared/game/baseball";

const signed = (value: number) => `${value > 0 ? "+" : ""}${value}`;

/** `.352` */
export const rate = (share: number): string => share.toFixed(3).replace(/^0/, "");

/** As a card prints it: `CF 2(-1)e8` is range 2, arm -1 and error rating 8. */
export function glove({ fielding }: Player, position: Position): string | null {
  const { range, arm, error } = fielding?.[position] ?? {};
  if (range === undefined) return null;
  return `${position} ${range}${arm === undefined ? "" : `(${signed(arm)})`}${error === undefined ? "" : `e${error}`}`;
}

/** Every position that he is rated at or, without ratings, listed at. */
export function gloves(player: Player): string[] {
  const rated = POSITIONS.flatMap((position) => glove(player, position) ?? []);
  return rated.length ? rated : (player.positions ?? []);
}

const listed = (ratings: Record<string, string | number | undefined>): string[] =>
  Object.entries(ratings).flatMap(([name, value]) => (value === undefined ? [] : `${name} ${value}`));

export const legs = ({ running, steal }: Player): string[] =>
  listed({ run: running, steal: steal && formatSteal(steal) });

export const batControl = ({ bunting, hit_and_run }: Player): string[] =>
  listed({ bunt: bunting, "hit and run": hit_and_run });

export const stamina = ({ starter_rating, relief_rating, closer_rating }: Player): string[] =>
  listed({ starter: starter_rating, relief: relief_rating, closer: closer_rating });

export const control = ({ hold, wild_pitch, balk }: Player): string[] =>
  listed({ hold: hold === undefined ? hold : signed(hold), wp: wild_pitch, balk });
