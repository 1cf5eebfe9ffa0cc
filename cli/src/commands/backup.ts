import type { BackupStart, GameIds, PackedGame, TablePage } from "@dugout/shared/protocol/backup";
import { Command } from "commander";
import { FORMAT, type Line, writeBackup } from "../backup/backup-file.ts";
import { Outcome } from "../backup/outcome.ts";
import { progressBar } from "../progress-bar.ts";
import { asOperator, LOCAL_SERVER, Refused, type ServerApi } from "../server-api.ts";

async function* pages<Page extends { next: string | null }>(server: ServerApi, path: string): AsyncGenerator<Page> {
  for (let cursor: string | null = ""; cursor !== null;) {
    const page: Page = await server.call<Page>(`${path}?cursor=${cursor}`);
    yield page;
    cursor = page.next;
  }
}

/** The games come last, so each is at least as far on as the tables say. */
async function* contents(server: ServerApi, outcome: Outcome): AsyncGenerator<Line> {
  const { taken_at, tables } = await server.call<BackupStart>("/admin/backup", {});
  yield { ...FORMAT, taken_at };
  for (const table of tables) {
    for await (const { columns, rows } of pages<TablePage>(server, `/admin/backup/tables/${table}`)) {
      if (rows.length > 0) yield { table, page: { columns, rows } };
      outcome.rows += rows.length;
    }
  }

  const ids: string[] = [];
  for await (const { games } of pages<GameIds>(server, "/admin/backup/games")) ids.push(...games);
  const progress = progressBar("Games");
  for (const [index, game] of ids.entries()) {
    try {
      yield { game, packed: await server.call<PackedGame>(`/admin/backup/games/${game}`) };
      outcome.games++;
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      outcome.leaveOut(game, error.message);
    }
    progress(index + 1, ids.length);
  }
  yield { end: true };
}

export default new Command("backup")
  .description("save a running server's leagues, people and games in one file, using ADMIN_TOKEN")
  .argument("<file>", "the file to write. It holds the server's secrets")
  .option("--url <url>", "the server's address", LOCAL_SERVER)
  .action(async (file: string, { url }: { url: string }) => {
    const outcome = new Outcome();
    await writeBackup(file, contents(asOperator(url), outcome));
    console.log(`Saved ${outcome} in ${file}`);
    outcome.throwIfPartial("The rest is in the file.");
  });
