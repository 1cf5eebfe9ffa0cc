import type { Player } from "../cards/card.ts";
import { checkCard } from "../cards/side-total.ts";
import { ChartError, chartsFor } from "../charts/charts.ts";
import { readJsonText } from "../scoring/json-text.ts";
import { type LeagueFile, leagueFileSchema, type Team } from "./league-file.ts";

/** What is wrong with a league file, and where: `field` is a path such as `players.12.batting`. */
export class LeagueFileError extends Error {
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.field = field;
  }
}

const isGroup = (value: unknown): value is Record<PropertyKey, unknown> => typeof value === "object" && value !== null;

/** The player or team that a path leads into, since nobody can find `players.812` by counting. */
function ownerOf(json: unknown, path: readonly PropertyKey[]): string {
  const found = [...path.slice(0, 2), "name"].reduce((value, key) => (isGroup(value) ? value[key] : undefined), json);
  return typeof path[1] === "number" && typeof found === "string" && found ? ` (${found.slice(0, 80)})` : "";
}

function parse(json: unknown): LeagueFile {
  if (!isGroup(json) || json.format !== "dugout-league") {
    throw new LeagueFileError('This is not a league file: it has no "format": "dugout-league".', "format");
  }
  if (typeof json.version === "number" && json.version > 1) {
    throw new LeagueFileError(`This league file has version ${json.version}, which needs a newer Dugout.`, "version");
  }
  const { data, error } = leagueFileSchema.safeParse(json);
  if (data) return data;
  const path = error.issues[0]?.path ?? [];
  const field = path.map(String).join(".");
  throw new LeagueFileError(`${field}${ownerOf(json, path)}: ${error.issues[0]?.message}`, field);
}

function checkUnique(values: readonly string[], problem: (value: string) => string, field: string): Set<string> {
  const seen = new Set<string>();
  values.forEach((value, index) => {
    if (seen.has(value)) throw new LeagueFileError(problem(value), `${field}.${index}`);
    seen.add(value);
  });
  return seen;
}

function checkTeam({ name, roster, rotation = [] }: Team, playerIds: ReadonlySet<string>, field: string): void {
  const listed = roster.map((spot) => spot.player);
  const stranger = listed.findIndex((id) => !playerIds.has(id));
  if (stranger >= 0) {
    const problem = `The roster of ${name} names "${listed[stranger]}", and no player in the file has that id.`;
    throw new LeagueFileError(problem, `${field}.roster.${stranger}`);
  }
  const onRoster = checkUnique(listed, (id) => `The roster of ${name} names "${id}" twice.`, `${field}.roster`);
  const outsider = rotation.findIndex((id) => !onRoster.has(id));
  if (outsider >= 0) {
    const problem = `The rotation of ${name} names "${rotation[outsider]}", who is not on its roster.`;
    throw new LeagueFileError(problem, `${field}.rotation.${outsider}`);
  }
}

function checkCards(player: Player, field: string, warnings: string[]): void {
  for (const kind of ["batting", "pitching"] as const) {
    const card = player[kind];
    if (!card) continue;
    const checked = checkCard(card, `${player.name}'s ${kind} card`);
    if ("problem" in checked) throw new LeagueFileError(checked.problem, `${field}.${kind}`);
    player[kind] = checked.card;
    warnings.push(...checked.warnings);
  }
}

/** Reads parsed JSON as a league file that is fit to play, or throws a `LeagueFileError`. */
export function checkLeague(json: unknown): { league: LeagueFile; warnings: string[] } {
  const league = parse(json);
  const { players, teams } = league;
  const idsOf = (list: readonly { id: string }[]) => list.map(({ id }) => id);
  const playerIds = checkUnique(idsOf(players), (id) => `Two players have the id "${id}".`, "players");
  checkUnique(idsOf(teams), (id) => `Two teams have the id "${id}".`, "teams");
  checkUnique(
    teams.map(({ code }) => code),
    (code) => `Two teams have the code "${code}".`,
    "teams",
  );
  teams.forEach((team, index) => checkTeam(team, playerIds, `teams.${index}`));
  const warnings: string[] = [];
  players.forEach((player, index) => checkCards(player, `players.${index}`, warnings));
  try {
    chartsFor(league.charts);
  } catch (error) {
    throw error instanceof ChartError ? new LeagueFileError(error.message, "charts") : error;
  }
  return { league, warnings };
}

/** The same, from the bytes of a file. */
export function readLeague(bytes: Uint8Array): { league: LeagueFile; warnings: string[] } {
  let json: unknown;
  try {
    json = JSON.parse(readJsonText(bytes));
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/\s+/g, " ") : `${error}`;
    const isText = error instanceof SyntaxError;
    throw new LeagueFileError(isText ? `This is not a league file: it is not JSON (${cause}).` : cause);
  }
  return checkLeague(json);
}
