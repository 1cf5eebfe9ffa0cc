export const GAMES_PER_WEEK = 4;

/** A game of the season, written `w05g2`. */
export interface GameDate {
  week: number;
  game: number;
}

/** Counts the games from the start of the season: `w01g1` is 1 and `w02g1` is 5. */
export const dayOf = ({ week, game }: GameDate): number => (week - 1) * GAMES_PER_WEEK + game;

export function dateOf(day: number): GameDate {
  const week = Math.ceil(day / GAMES_PER_WEEK);
  return { week, game: day - (week - 1) * GAMES_PER_WEEK };
}

export const formatDate = ({ week, game }: GameDate): string => `w${`${week}`.padStart(2, "0")}g${game}`;

/** Hurt in one game, a player misses the next `games` and returns in the one after. */
export function injuryDates(hurt: GameDate, games: number): { start: GameDate; back: GameDate } {
  return { start: dateOf(dayOf(hurt) + 1), back: dateOf(dayOf(hurt) + games + 1) };
}
