import { type Draw, shuffled } from "../dice/draw.ts";
import type { LeagueFile, Team } from "../league/league-file.ts";
import { generateSchedule, type Pairing, weeksInRoundRobin } from "../league/schedule.ts";

const USUAL_GAMES = 162;

export const gamesOf = (team: Team): number => team.games ?? USUAL_GAMES;

/** Double round robins among the pairs that `meet`, until no such pair both have games `left`. */
function roundRobins(left: Map<string, number>, meet: (pairing: Pairing) => boolean, draw: Draw): Pairing[] {
  const games: Pairing[] = [];
  const hasGames = (team: string) => (left.get(team) ?? 0) > 0;
  for (let before = -1; games.length > before;) {
    before = games.length;
    // A new order each time, or a five-man rotation would always meet the same clubs.
    const teams = shuffled([...left.keys()].filter(hasGames), draw);
    for (const { away, home } of generateSchedule(teams, 2 * weeksInRoundRobin(teams.length), 1)) {
      if (!hasGames(away) || !hasGames(home) || !meet({ away, home })) continue;
      games.push({ away, home });
      for (const team of [away, home]) left.set(team, (left.get(team) ?? 0) - 1);
    }
  }
  return games;
}

/** One season in order of play. Each team gets its own number of games, as nearly as pairing them allows. */
export function seasonFixtures({ teams, replay }: Pick<LeagueFile, "teams" | "replay">, draw: Draw): Pairing[] {
  const share = replay?.interleague;
  const circuitOf = new Map(teams.map((team) => [team.id, share === undefined ? "" : (team.circuit ?? "")]));
  const quotas = new Map(teams.map((team) => [team.id, Math.round(gamesOf(team) * (share ?? 0))]));
  const across = roundRobins(quotas, ({ away, home }) => circuitOf.get(away) !== circuitOf.get(home), draw);

  const playedAcross = (team: string) => across.filter(({ away, home }) => away === team || home === team).length;
  const within = [...Map.groupBy(teams, (team) => circuitOf.get(team.id)).values()].map((members) =>
    roundRobins(new Map(members.map((team) => [team.id, gamesOf(team) - playedAcross(team.id)])), () => true, draw),
  );
  return [across, ...within]
    .flatMap((games) => games.map((game, index) => ({ game, when: (index + 0.5) / games.length })))
    .sort((a, b) => a.when - b.when)
    .map(({ game }) => game);
}
