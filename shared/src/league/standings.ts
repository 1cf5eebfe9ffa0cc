import type { Standing, Standings } from "../protocol/season.ts";

export interface Score {
  away_team_id: string;
  home_team_id: string;
  away_score: number;
  home_score: number;
}

interface Entrant {
  id: string;
  circuit?: string | null;
  division?: string | null;
}

/** A game as one club saw it. */
interface Result {
  opponent: string;
  home: boolean;
  scored: number;
  allowed: number;
}

const won = ({ scored, allowed }: Result) => scored > allowed;
const recordOf = (results: readonly Result[]) => ({
  wins: results.filter(won).length,
  losses: results.filter((result) => !won(result)).length,
});

/** A club that has not played stands at .500, between those that have won and those that have lost. */
const percentage = ({ wins, losses }: { wins: number; losses: number }) =>
  wins + losses ? wins / (wins + losses) : 0.5;

function standing(team_id: string, results: readonly Result[]): Standing {
  const last = results.at(-1);
  const run = last ? results.length - 1 - results.findLastIndex((result) => won(result) !== won(last)) : 0;
  return {
    team_id,
    ...recordOf(results),
    games_behind: 0,
    runs_scored: results.reduce((runs, { scored }) => runs + scored, 0),
    runs_allowed: results.reduce((runs, { allowed }) => runs + allowed, 0),
    home: recordOf(results.filter(({ home }) => home)),
    away: recordOf(results.filter(({ home }) => !home)),
    last_ten: recordOf(results.slice(-10)),
    streak: last && !won(last) ? -run : run,
  };
}

/** By winning percentage, then games over .500, then the record among the tied clubs, then run differential. */
function ranked(teams: readonly Entrant[], results: ReadonlyMap<string, Result[]>): Standing[] {
  const lines = teams.map(({ id }) => standing(id, results.get(id) ?? []));
  const over = (line: Standing) => line.wins - line.losses;
  const margin = (line: Standing) => line.runs_scored - line.runs_allowed;
  const amongTied = (line: Standing) => {
    const tied = lines.filter((other) => percentage(other) === percentage(line) && over(other) === over(line));
    const meetings = results
      .get(line.team_id)
      ?.filter(({ opponent }) => tied.some(({ team_id }) => team_id === opponent));
    return percentage(recordOf(meetings ?? []));
  };
  const best = Math.max(...lines.map(over));
  return lines
    .toSorted(
      (a, b) =>
        percentage(b) - percentage(a) || over(b) - over(a) || amongTied(b) - amongTied(a) || margin(b) - margin(a),
    )
    .map((line) => ({ ...line, games_behind: (best - over(line)) / 2 }));
}

function divisionName({ circuit, division }: Entrant): string | null {
  if (circuit && division && !division.startsWith(circuit)) return `${circuit} ${division}`;
  return division || circuit || null;
}

/** `scores` are in order of play. A tie, which only a service can report, counts for neither club. */
export function standings(teams: readonly Entrant[], scores: readonly Score[]): Standings["divisions"] {
  const results = new Map<string, Result[]>(teams.map(({ id }) => [id, []]));
  for (const { away_team_id: away, home_team_id: home, away_score, home_score } of scores) {
    if (away_score === home_score) continue;
    results.get(away)?.push({ opponent: home, home: false, scored: away_score, allowed: home_score });
    results.get(home)?.push({ opponent: away, home: true, scored: home_score, allowed: away_score });
  }
  return [...Map.groupBy(teams, divisionName)]
    .sort(([one], [other]) => (one ?? "").localeCompare(other ?? "", "en"))
    .map(([name, clubs]) => ({ name, teams: ranked(clubs, results) }));
}
