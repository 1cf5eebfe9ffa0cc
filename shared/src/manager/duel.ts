import { chartsFor } from "../charts/charts.ts";
import { quickDice } from "../dice/quick.ts";
import { newSetup } from "../game/new-setup.ts";
import { isRefusal } from "../game/refusal.ts";
import type { GameSetup } from "../game/setup.ts";
import type { LeagueFile, Team } from "../league/league-file.ts";
import { type Contestant, playOut } from "./play-out.ts";

/** Makes a league's games by number: `away` and `home` count round its clubs, and `day` round their rotations. */
export function fixtures(league: LeagueFile): (away: number, home: number, day: number) => GameSetup {
  const players = new Map(league.players.map((player) => [player.id, player]));
  const charts = chartsFor(league.charts);
  const club = (team: Team | undefined, day: number) => {
    if (!team) throw new RangeError("The league has no teams.");
    const active = team.roster.filter(({ status }) => status === "active");
    return {
      ...team,
      starter: team.rotation?.[day % team.rotation.length],
      players: active.flatMap(({ player }) => players.get(player) ?? []),
    };
  };
  return (away, home, day) => {
    const [visitors, hosts] = [away, home].map((at) => league.teams[at % league.teams.length]);
    const teams = { away: club(visitors, day), home: club(hosts, day) };
    const { rules, run_model } = league;
    const setup = newSetup({
      id: `${away}-${home}-${day}`,
      league_id: "duel",
      resolution: "auto",
      rules,
      charts,
      run_model,
      teams,
    });
    if (isRefusal(setup)) throw new Error(setup.message);
    return setup;
  };
}

/**
 * Plays the first contestant against the second, and yields his record after each pair of games. Both have the same
 * club and the same starter, and the two games of a pair are played from the same dice with the seats exchanged.
 */
export function* duel(
  league: LeagueFile,
  [first, second]: readonly [Contestant, Contestant],
  games: number,
  seed: number,
): Generator<{ played: number; won: number }, void> {
  const fixture = fixtures(league);
  let won = 0;
  for (let pair = 0; 2 * pair < games; pair++) {
    const setup = fixture(pair, pair, Math.floor(pair / league.teams.length));
    won += Number(playOut(setup, { away: first, home: second }, quickDice(seed, pair)).game.winner === "away");
    won += Number(playOut(setup, { away: second, home: first }, quickDice(seed, pair)).game.winner === "home");
    yield { played: 2 * pair + 2, won };
  }
}
