import { fetchPlayers } from "@dugout/shared/client/player-list";
import type { SheetProblem } from "@dugout/shared/protocol/sheets";
import { mergeRatings } from "@dugout/shared/sheets/ratings/merge";
import { planRatings } from "@dugout/shared/sheets/ratings/plan";
import { type RatingsSheet, readRatings } from "@dugout/shared/sheets/ratings/read-ratings";
import { Command, Option } from "commander";
import { basename } from "node:path";
import { readBytes } from "../disk.ts";
import { LOCAL_SERVER, serverAt } from "../server-api.ts";
import { plain, warn } from "../terminal.ts";

interface Options {
  json?: boolean;
  sheet?: string;
  league?: string;
  url: string;
  existing: "update" | "skip";
  save?: boolean;
}

function printProblems(problems: readonly SheetProblem[]): void {
  for (const { row, column, message, severity } of problems) {
    warn(`${severity === "error" ? "Error" : "Warning"}: row ${row}${column ? `, ${column}` : ""}: ${message}`);
  }
}

function show({ players, ...sheet }: RatingsSheet, json: boolean | undefined): void {
  if (json) {
    const complete = players.map((player) => ({ ...player, ratings: mergeRatings({}, player.ratings, sheet.kind) }));
    return console.log(JSON.stringify({ version: 1, players: complete, ...sheet }));
  }
  for (const { row, name, hand, team, positions, totals } of players) {
    const columns = [
      `${row}`.padStart(5),
      name.padEnd(24),
      hand ?? "-",
      (team ?? "").padEnd(5),
      positions.join("/").padEnd(23),
    ];
    console.log(plain([...columns, totals ? "estimated card" : "no card"].join("  ")));
  }
  printProblems(sheet.problems);
  const carded = players.filter(({ totals }) => totals).length;
  console.log(`${players.length} ${sheet.kind}, ${carded} with cards; ${sheet.unread.length} rows could not be read.`);
}

async function send(sheet: RatingsSheet, league: string, { url, existing, save, json }: Options): Promise<void> {
  const token = process.env.ADMIN_TOKEN?.trim();
  if (save && !token) throw new Error("Set ADMIN_TOKEN to the server's admin token, or to a commissioner's API token.");
  const server = serverAt(url, token);
  const base = `/leagues/${encodeURIComponent(league)}`;
  const { report, cards } = planRatings(sheet, await fetchPlayers((path) => server.call(base + path)), { existing });
  if (!json) printProblems(report.problems);
  const saved = Boolean(save) && cards.length > 0;
  if (saved) await server.call(`${base}/ratings`, { kind: sheet.kind, cards }, "PUT");
  const counts = `${report.imported} ${save ? "imported" : "to import"}, ${report.skipped} skipped, ${report.failed} failed.`;
  console.log(
    json ? JSON.stringify({ ...report, saved }) : `${counts}${save ? "" : " Nothing was saved: add --save."}`,
  );
  if (report.failed === report.rows.length) throw new Error(`No row matched a player of the league "${league}".`);
}

export default new Command("ratings")
  .description("read a ratings sheet, and preview or import it into a league")
  .argument("<file>", "a CSV or xlsx sheet of hitters or of pitchers")
  .option("--json", "print {players, problems}, or with --league the report")
  .option("--sheet <name>", "which sheet of a workbook (default: the first with ratings)")
  .option("--league <id>", "match the rows to this league's players")
  .option("--url <url>", "the server's address", LOCAL_SERVER)
  .addOption(
    new Option("--existing <what>", "for players who have a card").choices(["update", "skip"]).default("update"),
  )
  .option("--save", "save the ratings, using ADMIN_TOKEN; without it, --league only previews")
  .action(async (file: string, options: Options) => {
    if (options.save && !options.league) throw new Error("--save needs --league, the league to save the ratings in.");
    const sheet = readRatings(readBytes(file), basename(file), options.sheet);
    if (options.league) await send(sheet, options.league, options);
    else show(sheet, options.json);
  });
