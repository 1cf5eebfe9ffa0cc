import { counted } from "@dugout/shared/client/counted";
import type { RestoredGame, TableRows } from "@dugout/shared/protocol/backup";
import { Command } from "commander";
import { readBackup } from "../backup/backup-file.ts";
import { Outcome } from "../backup/outcome.ts";
import { progressBar } from "../progress-bar.ts";
import { asOperator, LOCAL_SERVER, Refused, type ServerApi } from "../server-api.ts";

/** Well within the 2 MB that D1 takes in one value, however many bytes a character has. */
const MOST_CHARACTERS = 400_000;

const AGAIN = "Run it again with --resume to go on.";

async function sendRows(server: ServerApi, table: string, { columns, rows }: TableRows): Promise<void> {
  if (rows.length > 1 && JSON.stringify(rows).length > MOST_CHARACTERS) {
    await sendRows(server, table, { columns, rows: rows.slice(0, rows.length >> 1) });
    await sendRows(server, table, { columns, rows: rows.slice(rows.length >> 1) });
  } else {
    await server.call(`/admin/restore/tables/${encodeURIComponent(table)}`, { columns, rows });
  }
}

/** Returns how many of the games the server had already. */
async function send(server: ServerApi, file: string, games: number, outcome: Outcome): Promise<number> {
  const progress = progressBar("Games");
  let [takenAt, tried, kept] = [0, 0, 0];
  for await (const line of readBackup(file)) {
    if ("taken_at" in line) takenAt = line.taken_at;
    if ("table" in line) {
      await sendRows(server, line.table, line.page);
      outcome.rows += line.page.rows.length;
    }
    if (!("game" in line)) continue;
    try {
      const path = `/admin/restore/games/${encodeURIComponent(line.game)}?taken_at=${takenAt}`;
      if ((await server.call<RestoredGame>(path, line.packed, "PUT")).kept) kept++;
      outcome.games++;
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      outcome.leaveOut(line.game, error.message);
    }
    progress(++tried, games);
  }
  return kept;
}

export default new Command("restore")
  .description("load a backup into a new server, using ADMIN_TOKEN")
  .argument("<file>", "a file that `dugout backup` wrote")
  .option("--url <url>", "the server's address", LOCAL_SERVER)
  .option("--resume", "go on with a restore that was cut short: add what the server lacks, and change nothing else")
  .action(async (file: string, { url, resume }: { url: string; resume?: boolean }) => {
    const server = asOperator(url);
    let games = 0;
    for await (const line of readBackup(file)) if ("game" in line) games++;

    if (!resume) await server.call("/admin/restore", {});
    const outcome = new Outcome();
    const kept = await send(server, file, games, outcome).catch((cause: Error) => {
      throw new Error(`${cause.message} It had restored ${outcome}. ${AGAIN}`, { cause });
    });
    const already = kept > 0 ? `. It had ${counted(kept, "game")} already, and kept its own` : "";
    console.log(`Restored ${outcome} to ${server.origin}${already}`);
    outcome.throwIfPartial(AGAIN);
  });
