import type { Player, Ratings } from "../cards/card.ts";
import { type Draw, seededDraw } from "../dice/draw.ts";
import type { Position } from "../game/baseball.ts";
import { CLUBS } from "./demo/clubs.ts";
import { FIRST_NAMES, LAST_NAMES } from "./demo/names.ts";
import { demoBatter, demoPitcher, type Job } from "./demo/players.ts";
import type { LeagueFile, Team } from "./league-file.ts";
import { PRESETS } from "./rules.ts";

export const DEMO_LEAGUE_ID = "demo";
const DEMO_SEED = 108;

/** Nine regulars, the last of them the DH, and a bench that covers every position twice. */
// prettier-ignore
const BATTERS: readonly (readonly Position[])[] = [
  ["C"], ["1B"], ["2B", "SS"], ["3B", "1B"], ["SS", "2B"], ["LF", "RF"], ["CF", "LF", "RF"], ["RF", "LF"], ["1B", "LF"],
  ["C", "1B"], ["SS", "2B", "3B"], ["CF", "LF", "RF"], ["3B", "2B", "RF"],
];
const REGULARS = 9;
/** Every club has the same ladder of stars and spare parts, dealt to different positions. */
const LINEUP_STANDINGS = [1.1, 0.7, 0.4, 0.2, 0, 0, -0.2, -0.3, -0.5];
const BENCH_STANDING = -0.6;
// prettier-ignore
const STAFF: readonly (readonly [Job, number])[] = [
  ["SP", 1], ["SP", 0.4], ["SP", 0], ["SP", -0.4], ["SP", -0.7],
  ["CP", 1.3], ["RP", 0.8], ["RP", 0.5], ["RP", 0.1], ["RP", 0], ["RP", -0.3], ["RP", -0.5], ["RP", -0.8],
];

function deal<Item>(items: Item[], draw: Draw): Item {
  const [item] = items.splice(Math.floor(draw() * items.length), 1);
  if (item === undefined) throw new RangeError("Nothing is left to deal.");
  return item;
}

/** Eight fictional clubs of 26. The same seed always gives the same league. */
export function demoLeague(seed = DEMO_SEED): LeagueFile {
  const draw = seededDraw(seed);
  const surnames = [...LAST_NAMES];
  const named = (positions: readonly string[], ratings: Ratings): Player => {
    const name = `${deal([...FIRST_NAMES], draw)} ${deal(surnames, draw)}`;
    return { id: name.toLowerCase().replace(" ", "-"), name, positions: [...positions], ...ratings };
  };

  const players: Player[] = [];
  const teams = CLUBS.map((club): Team => {
    const ladder = [...LINEUP_STANDINGS];
    const batters = BATTERS.map((positions, index) => {
      const ratings = demoBatter(club, positions, index < REGULARS ? deal(ladder, draw) : BENCH_STANDING, draw);
      return named(index === REGULARS - 1 ? ["DH", ...positions] : positions, ratings);
    });
    const pitchers = STAFF.map(([job, standing]) => named([job], demoPitcher(club, job, standing, draw)));
    players.push(...batters, ...pitchers);
    const { character, lefties, ...team } = club;
    return {
      ...team,
      rotation: pitchers.filter((pitcher) => pitcher.starter_rating).map((pitcher) => pitcher.id),
      roster: [...batters, ...pitchers].map((player) => ({ player: player.id, status: "active" })),
    };
  });

  return { format: "dugout-league", version: 1, name: "Dugout Demo League", rules: PRESETS.demo, teams, players };
}
