export const MAX_WEEKS = 200;
export const MAX_SCHEDULED_GAMES = 5000;

export interface Pairing {
  away: string;
  home: string;
}

export interface Fixture extends Pairing {
  week: number;
  /** From 1 within the week. */
  game: number;
}

/**
 * One round of a round robin by the circle method: one club stays put while the others turn. With an odd number of clubs,
 * the one that would meet the fixed place sits out. Grounds are swapped each time the circle comes round.
 */
function round(teams: readonly string[], index: number): Pairing[] {
  const turning = teams.length % 2 ? teams.length : teams.length - 1;
  const swapped = Math.floor(index / turning) % 2 === 1;
  const turn = index % turning;
  const pairings: Pairing[] = [];
  for (let step = 0; step <= turning / 2; step++) {
    const first = teams[(turn + step) % turning];
    const second = teams[step === 0 ? turning : (turn - step + turning) % turning];
    if (first === undefined || second === undefined) continue;
    const firstHosts = ((step === 0 ? turn : step) % 2 === 0) !== swapped;
    pairings.push(firstHosts ? { away: second, home: first } : { away: first, home: second });
  }
  return pairings;
}

/** The weeks that it takes for every club to meet every other once. */
export const weeksInRoundRobin = (teams: number): number => (teams % 2 ? teams : teams - 1);

/** Each week every club plays one series, and meets every other club before it meets any again. In order of play. */
export function generateSchedule(teams: readonly string[], weeks: number, gamesPerWeek: number): Fixture[] {
  const fixtures: Fixture[] = [];
  for (let week = 1; week <= weeks && teams.length > 1; week++) {
    const pairings = round(teams, week - 1);
    for (let game = 1; game <= gamesPerWeek; game++) {
      for (const pairing of pairings) fixtures.push({ week, game, ...pairing });
    }
  }
  return fixtures;
}
