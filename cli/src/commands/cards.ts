import { buildLeague, TRIAL_GAMES } from "@dugout/shared/cards/season/build-league";
import { type SeasonFile, tableNameOf } from "@dugout/shared/cards/season/table-names";
import { Command } from "commander";
import {
  accessSync,
  constants,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { onDisk } from "../disk.ts";
import { progressBar } from "../progress-bar.ts";
import { warn } from "../terminal.ts";
import { wholeNumber } from "../whole-number.ts";

/** The Lahman download keeps its tables a folder or two down. */
const DEEPEST = 2;

function tablesUnder(folder: string, inside = "", depth = 0): SeasonFile[] {
  const entries = readdirSync(join(folder, inside), { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith("."),
  );
  const names = entries.map(({ name }) => join(inside, name)).filter((name) => tableNameOf(name));
  if (names.some((name) => tableNameOf(name) !== "league") || depth === DEEPEST) {
    return names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
  }
  return entries
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => tablesUnder(folder, join(inside, name), depth + 1));
}

function seasonFiles(source: string): SeasonFile[] {
  const isZip = /\.zip$/i.test(source) && statSync(source).isFile();
  return isZip ? [{ name: basename(source), bytes: readFileSync(source) }] : tablesUnder(source);
}

/** Said before the trial games, not after them. */
function checkWritable(file: string): void {
  onDisk(`write ${file}`, () => accessSync(dirname(file), constants.W_OK));
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`Cannot write ${file}: it is a folder.`);
}

/** A file is replaced whole or not at all. A pipe or device such as /dev/stdout is simply written to. */
function save(file: string, text: string): void {
  const existing = lstatSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeFileSync(file, text);
  writeFileSync(`${file}.new`, text);
  renameSync(`${file}.new`, file);
}

interface Options {
  year?: number;
  out: string;
  name?: string;
  credit?: string;
  trialGames: number;
}

export default new Command("cards")
  .description("build a league file from a season's statistics")
  .argument("<folder>", "the Lahman database (a folder or its zip), or one season with platoon splits")
  .option("--year <year>", "the season to take from the Lahman database", wholeNumber(1800, 2999))
  .requiredOption("--out <file>", "the league file to write")
  .option("--name <name>", "the league's name")
  .option("--credit <text>", "the credit to show with the league, if the data is not from its layout's usual source")
  .option(
    "--trial-games <games>",
    "games played to calibrate the cards; 0 skips that",
    wholeNumber(0, 100_000),
    TRIAL_GAMES,
  )
  .action((folder: string, { out, ...options }: Options) => {
    const files = onDisk(`read ${folder}`, () => seasonFiles(folder));
    checkWritable(out);
    const { league, warnings } = buildLeague(files, { ...options, onProgress: progressBar("Calibrating") });
    for (const warning of warnings) warn(`Warning: ${warning}`);
    onDisk(`write ${out}`, () => save(out, `${JSON.stringify(league)}\n`));
    console.log(
      `${league.name}: ${league.teams.length} teams and ${league.players.length} players, in ${out}\n${league.credit}`,
    );
  });
