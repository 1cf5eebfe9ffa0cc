import { unzipSync } from "fflate/browser";
import { MAX_FILE_BYTES, megabytes } from "../../sheets/limits.ts";
import { SheetError } from "../../sheets/sheet-error.ts";
import { readTable } from "../../sheets/table.ts";
import { readLahman, yearsOf } from "./read-lahman.ts";
import { readSplits } from "./read-splits.ts";
import { hasColumn, type SeasonTable } from "./season-table.ts";
import { getsBattingCard, getsPitchingCard, plateAppearances, type Season, type SeasonClub, sum } from "./season.ts";
import { type SeasonFile, type TableName, tableNameOf } from "./table-names.ts";

const EXPECTED = ["playerID", "yearID", "teamID", "nameLast", "id", "name", "team", "code", "position", "w", "l"];

const BLANK_BYTES = 8;
const FEWEST_PA_A_GAME = 32;

/** Pitchers who bat take about one plate appearance in fifteen. */
const PITCHERS_SHARE_WITH_DH = 0.025;

function unzipped({ name, bytes }: SeasonFile): SeasonFile[] {
  let size = 0;
  try {
    const entries = unzipSync(bytes, {
      filter(entry) {
        if (!tableNameOf(entry.name)) return false;
        size += entry.originalSize;
        if (size > 2 * MAX_FILE_BYTES)
          throw new SheetError(`${name} unpacks to over ${megabytes(2 * MAX_FILE_BYTES)}.`);
        return true;
      },
    });
    return Object.entries(entries).map(([path, content]) => ({ name: path, bytes: content }));
  } catch (error) {
    throw error instanceof SheetError ? error : new SheetError(`${name} is damaged, or is not a zip archive.`);
  }
}

/** Reads a table only when it is asked for: the whole database is large, and choosing a year needs only Teams. */
function shelf(given: readonly SeasonFile[]) {
  const files = given.flatMap((file) => (/\.zip$/i.test(file.name) ? unzipped(file) : [file]));
  const depth = (file: SeasonFile) => file.name.split(/[\\/]/).length;
  // The Baseball Databank keeps a second, partial Teams.csv under upstream/.
  const candidates = files
    .filter((file) => !/(^|[\\/])upstream[\\/]/i.test(file.name))
    .sort((a, b) => depth(a) - depth(b));
  const find = (name: TableName): SeasonTable | undefined => {
    const [file, rival] = candidates.filter((each) => tableNameOf(each.name) === name);
    if (!file) return undefined;
    if (rival && depth(rival) === depth(file)) {
      throw new SheetError(`${file.name} and ${rival.name} are both the ${name} table. Keep one of them.`);
    }
    return { ...readTable(file.bytes, file.name, { expect: EXPECTED }), file: file.name };
  };
  // Cutting a table down to a year that it does not cover can leave a file with nothing but a line end.
  const isBlank = (name: TableName) =>
    candidates.every((file) => tableNameOf(file.name) !== name || file.bytes.length <= BLANK_BYTES);
  const optional = (name: TableName) => (isBlank(name) ? undefined : find(name));
  const required = (name: TableName): SeasonTable => {
    const table = find(name);
    if (table) return table;
    throw new SheetError(
      `There is no ${name}.csv. A season needs batting.csv, pitching.csv, fielding.csv and teams.csv.`,
    );
  };
  return { optional, required, summary: candidates.find((file) => tableNameOf(file.name) === "league") };
}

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
