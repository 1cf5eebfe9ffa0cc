import { SheetError } from "../../sheets/sheet-error.ts";
import { readLahman, yearsOf } from "./read-lahman.ts";
import { readSplits } from "./read-splits.ts";
import { hasColumn, type SeasonTable } from "./season-table.ts";
import { getsBattingCard, getsPitchingCard, plateAppearances, type Season, type SeasonClub, sum } from "./season.ts";
import { shelf } from "./shelf.ts";
import type { SeasonFile } from "./table-names.ts";

const FEWEST_PA_A_GAME = 32;

/** Pitchers who bat take about one plate appearance in fifteen. */
const PITCHERS_SHARE_WITH_DH = 0.025;

/** The splits layout's league.json is read only for the year. */
function statedYear(summary: SeasonFile | undefined): number | null {
  const year = /"season"\s*:\s*(\d{4})\b/.exec(String.fromCharCode(...(summary?.bytes.subarray(0, 4096) ?? [])));
  return year ? Number(year[1]) : null;
}

function chooseYear(teams: SeasonTable, asked: number | undefined): number {
  const years = yearsOf(teams);
  const [first] = years;
  if (first === undefined) throw new SheetError(`${teams.file} has no teams.`);
  const span = years.length === 1 ? `only ${first}` : `${first} to ${years.at(-1)}`;
  if (asked === undefined && years.length > 1) throw new SheetError(`${teams.file} has ${span}. Choose a year.`);
  if (asked !== undefined && !years.includes(asked))
    throw new SheetError(`${teams.file} has no ${asked}: it has ${span}.`);
  return asked ?? first;
}

/** A circuit has a DH if its pitchers hardly batted. */
function markDesignatedHitters({ clubs, players }: Season): void {
  for (const members of Map.groupBy(clubs, (club) => club.circuit).values()) {
    const ids = new Set(members.map((club) => club.id));
    const batted = (among: typeof players) =>
      sum(among, ({ batting }) => sum(batting, (stint) => (ids.has(stint.club) ? plateAppearances(stint) : 0)));
    const pitchers = players.filter(
      (player) =>
        !getsBattingCard(player) ||
        sum(player.pitching, (stint) => stint.games) * 2 > sum(player.batting, (stint) => stint.games),
    );
    for (const club of members) club.dh = batted(pitchers) < PITCHERS_SHARE_WITH_DH * batted(players);
  }
}

/** The records of some early and independent clubs name too few men to take the field. Returns a warning for each. */
function dropShortClubs(season: Season): string[] {
  const canPlay = ({ id }: SeasonClub) => {
    const members = season.players.filter((player) =>
      [...player.batting, ...player.pitching].some((stint) => stint.club === id),
    );
    return members.length >= 9 && members.some(getsPitchingCard);
  };
  const short = season.clubs.filter((club) => !canPlay(club));
  const warnings = short.map(
    ({ name }) => `${name} were left out: the files do not list nine players and a pitcher for them.`,
  );
  season.clubs = season.clubs.filter((club) => !short.includes(club));
  if (season.clubs.length < 2)
    throw new SheetError("Fewer than two teams have nine players and a pitcher in these files.");
  const stayed = (stint: { club: string }) => !short.some(({ id }) => id === stint.club);
  season.players = season.players
    .map((player) => ({
      ...player,
      batting: player.batting.filter(stayed),
      pitching: player.pitching.filter(stayed),
      fielding: player.fielding.filter(stayed),
    }))
    .filter((player) => player.batting.length + player.pitching.length > 0);
  return warnings;
}

/** The years that these files can make a league of. Empty for the splits layout, which has one and may not say which. */
export function seasonYears(files: readonly SeasonFile[]): number[] {
  const teams = shelf(files).required("teams");
  return hasColumn(teams, "yearID") ? yearsOf(teams) : [];
}

/** Reads either layout, told apart by its columns. Throws a `SheetError` that names what to fix. */
export function readSeason(files: readonly SeasonFile[], year?: number): { season: Season; warnings: string[] } {
  const { optional, required, summary } = shelf(files);
  const teams = required("teams");
  const warnings: string[] = [];
  let season: Season;
  if (hasColumn(teams, "yearID") || hasColumn(teams, "teamID")) {
    const chosen = chooseYear(teams, year);
    const [batting, pitching, fielding, people] = [
      required("batting"),
      required("pitching"),
      optional("fielding"),
      optional("people"),
    ];
    const outfield = { fieldingofsplit: optional("fieldingofsplit"), fieldingof: optional("fieldingof") };
    season = readLahman(
      { teams, batting, pitching, fielding, people, appearances: optional("appearances"), ...outfield },
      chosen,
    );
    if (!fielding) warnings.push("There is no Fielding.csv, so every fielder is rated by his playing time alone.");
    const unknown = season.players.filter((player) => player.name === player.id);
    if (unknown.length) {
      const cause = people ? `${people.file} does not name ${unknown.length} of the players` : "There is no People.csv";
      warnings.push(
        `${cause}. A player without a name goes by his id, such as ${unknown[0]?.id}, and is taken to be right-handed.`,
      );
    }
  } else {
    const stated = statedYear(summary);
    if (year && stated && year !== stated) throw new SheetError(`These files are of ${stated}, not ${year}.`);
    season = readSplits(
      { teams, batting: required("batting"), pitching: required("pitching"), fielding: required("fielding") },
      year ?? stated,
    );
  }
  for (const kind of ["batting", "pitching"] as const) {
    const appearances = sum(season.players, (player) =>
      sum<{ counts: { pa: number } }>(player[kind], (stint) => stint.counts.pa),
    );
    if (appearances === 0) throw new SheetError(`The ${kind} table has no plate appearances.`);
    const perGame = appearances / sum(season.clubs, (club) => club.games);
    if (perGame < FEWEST_PA_A_GAME) {
      warnings.push(
        `The ${kind} table has ${perGame.toFixed(1)} plate appearances for each team's game, where about 38 is usual. It may have been cut short.`,
      );
    }
  }
  warnings.push(...dropShortClubs(season));
  markDesignatedHitters(season);
  return { season, warnings };
}
