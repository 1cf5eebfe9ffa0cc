/** A day is one of the club's games, counted from the first of the season. */
export interface Outing {
  day: number;
  outs: number;
}

/** House rule: the games that a pitcher sits out after getting up to this many outs. */
const REST_TABLE = [
  { up_to_outs: 5, games: 0 },
  { up_to_outs: 8, games: 1 },
  { up_to_outs: 11, games: 2 },
  { up_to_outs: 14, games: 3 },
  { up_to_outs: Infinity, games: 4 },
] as const;

/** After pitching in this many games running he sits out the next, however little he threw. */
const MOST_GAMES_RUNNING = 3;

export const restNeeded = (outs: number): number => REST_TABLE.find((row) => outs <= row.up_to_outs)?.games ?? 0;

/** The first day on which he may pitch again; 0 if he has not pitched. Only his last few outings matter. */
export function readyOn(outings: readonly Outing[]): number {
  let ready = 0;
  for (const { day, outs } of outings) {
    const running = outings.filter((other) => other.day <= day && other.day > day - MOST_GAMES_RUNNING).length;
    ready = Math.max(ready, day + 1 + Math.max(restNeeded(outs), running >= MOST_GAMES_RUNNING ? 1 : 0));
  }
  return ready;
}
