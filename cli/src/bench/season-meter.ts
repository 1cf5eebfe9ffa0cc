// Plays seasons as `dugout simulate` does, and prints what the first one and all of them cost.
import { demoLeague } from "@dugout/shared/league/demo";
import type { LeagueFile } from "@dugout/shared/league/league-file";
import { fixturesOf, playSeasons } from "@dugout/shared/simulation/season";
import { Totals } from "@dugout/shared/simulation/totals";
import { openLeague } from "../league-on-disk.ts";
import { keepHeapSmall } from "../simulate/small-heap.ts";

/** Thirty clubs from four demo leagues, managed as often as a modern season is. */
function thirtyClubs(): LeagueFile {
  const leagues = [1, 2, 3, 4].map((seed) => {
    const { teams, players } = demoLeague(seed);
    const own = (id: string) => `${id}-${seed}`;
    return {
      players: players.map((player) => ({ ...player, id: own(player.id) })),
      teams: teams.map((team) => ({
        ...team,
        id: own(team.id),
        rotation: team.rotation?.map(own),
        roster: team.roster.map((spot) => ({ ...spot, player: own(spot.player) })),
      })),
    };
  });
  const demo = demoLeague();
  return {
    ...demo,
    rules: { ...demo.rules, extended_strategy: false },
    replay: { tendencies: { steals: 0.7, sacrifices: 0.1, intentional_walks: 0.1, pitchers: 4.2 } },
    teams: leagues.flatMap((league) => league.teams).slice(0, 30),
    players: leagues.flatMap((league) => league.players),
  };
}

keepHeapSmall();
const [seasons, file] = [Number(process.argv[2]), process.argv[3]];
const league = file ? openLeague(file) : thirtyClubs();
const [totals, firstSeason] = [new Totals(), fixturesOf(league, 1, 0).length];

function cost() {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  return {
    games: totals.league.games,
    cpu_s: (userCPUTime + systemCPUTime) / 1e6,
    wall_s: process.uptime(),
    peak_mb: maxRSS / 1024,
  };
}

let one_season;
for (const game of playSeasons(league, seasons, 1)) {
  totals.add(game);
  if (totals.league.games === firstSeason) one_season = cost();
}
console.log(JSON.stringify({ one_season, ...(seasons > 1 && { [`${seasons}_seasons`]: cost() }) }));
