import type { LeagueFile, Replay, Team } from "../../league/league-file.ts";
import { PRESETS, type Rules } from "../../league/rules.ts";
import { NEUTRAL_STYLE } from "../../manager/style.ts";
import { clubColor } from "./club-colors.ts";
import type { Dials } from "./dials.ts";
import { playerMaker } from "./make-players.ts";
import { rateParks } from "./parks.ts";
import type { RealTotals } from "./real-totals.ts";
import { rosterOf } from "./rosters.ts";
import type { Season } from "./season.ts";

/** The extra-inning runner, the three-batter minimum and the 26th man all came in this year. */
const MODERN_RULES = 2020;

function rulesOf({ year, clubs }: Season): Rules {
  const modern = year !== null && year >= MODERN_RULES;
  return {
    ...PRESETS.standard,
    dh: clubs.filter((club) => club.dh).length * 2 > clubs.length,
    extra_inning_runner: modern,
    pitcher_minimum: modern ? 3 : 1,
    active_roster: modern || year === null ? 26 : 25,
  };
}

const rounded = (value: number) => Math.round(value * 1e4) / 1e4;

function tendenciesOf({ steals, sacrifices, intentional_walks, pitchers }: RealTotals): Replay["tendencies"] {
  const counts = Object.entries({ steals, sacrifices, intentional_walks, pitchers });
  return Object.fromEntries(counts.flatMap(([name, count]) => (count ? [[name, rounded(count)]] : [])));
}

/** Returns a maker of the season's league file, for any setting of the dials. */
export function leagueMaker(season: Season, totals: RealTotals): (dials: Dials) => LeagueFile {
  const { year, credit, clubs, interleague } = season;
  const parks = rateParks(clubs, totals);
  const makePlayers = playerMaker(season, totals, parks);
  const rules = rulesOf(season);

  return (dials) => {
    const players = makePlayers(dials);
    const cards = new Map(players.map((player) => [player.id, player]));
    const setting = {
      players: season.players,
      cards,
      activeRoster: rules.active_roster,
      pitchersPerGame: totals.pitchers,
    };
    const teams = clubs.map((club, index): Team => {
      const division = [club.circuit, club.division].filter(Boolean).join(" ").slice(0, 80);
      return {
        id: club.id,
        code: club.id,
        name: club.name.slice(0, 80),
        color: clubColor(club.id, index),
        ...(club.circuit && { circuit: club.circuit.slice(0, 20) }),
        ...(division && { division }),
        ...(club.dh !== rules.dh && { dh: club.dh }),
        games: club.games,
        park: parks.parkOf(club.id),
        ...rosterOf(club, setting),
      };
    });
    const { steal, bunt, walk, hook } = dials.style;
    const style = { steal: rounded(steal), bunt: rounded(bunt), walk: rounded(walk), hook: rounded(hook) };
    return {
      format: "dugout-league",
      version: 1,
      name: year ? `${year} season` : "Real season",
      ...(year && { season: year }),
      credit,
      rules,
      replay: {
        ...(interleague !== null && { interleague }),
        tendencies: tendenciesOf(totals),
        ...(dials.style !== NEUTRAL_STYLE && { style }),
      },
      teams,
      players,
    };
  };
}
