import { fetchPlayers } from "@dugout/shared/client/player-list";
import type { ListedPlayer } from "@dugout/shared/protocol/players";
import { MAX_FILE_BYTES, megabytes } from "@dugout/shared/sheets/limits";
import { refreshAll } from "$app/navigation";
import { api } from "#lib/api.ts";
import { Task } from "#lib/ui/task.svelte.ts";
import { leaguePath } from "../league.ts";

type Reader<Sheet> = (bytes: Uint8Array, fileName: string, sheet?: string) => Sheet;

/** A sheet that is read in the browser, with the league's players to match it to. Nothing is saved until `save`. */
export class Upload<Sheet extends { sheet: string | null; sheets: string[] }> {
  readonly task = new Task();
  file = $state.raw<File>();
  /** A workbook's sheets. They stay on offer when one of them cannot be read. */
  tabs = $state.raw<string[]>([]);
  read = $state.raw<{ sheet: Sheet; players: ListedPlayer[] }>();
  saved = $state(false);
  readonly #leagueId: () => string;
  readonly #reader: Reader<Sheet>;

  constructor(leagueId: () => string, reader: Reader<Sheet>) {
    this.#leagueId = leagueId;
    this.#reader = reader;
  }

  open(file: File, tab?: string): Promise<void> {
    return this.task.run(async () => {
      [this.file, this.read, this.saved] = [file, undefined, false];
      if (!tab) this.tabs = [];
      if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is over ${megabytes(MAX_FILE_BYTES)}.`);
      const sheet = this.#reader(new Uint8Array(await file.arrayBuffer()), file.name, tab);
      this.tabs = sheet.sheets;
      this.read = { sheet, players: await fetchPlayers((path) => api(leaguePath(this.#leagueId()) + path)) };
    });
  }

  save(route: "ratings" | "rosters", body: unknown): Promise<void> {
    return this.task.run(async () => {
      await api(leaguePath(this.#leagueId(), route), { method: "PUT", body });
      this.saved = true;
      await refreshAll();
    });
  }
}
