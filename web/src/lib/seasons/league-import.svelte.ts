import type { LeagueImported } from "@dugout/shared/protocol/leagues";
import { api, messageOf } from "../api.ts";
import { findYears, type MadeLeague, makeLeague, type Progress } from "./card-maker.ts";
import { type Dropped, isSeasonFile, leagueFileOf } from "./dropped-files.ts";

export type Stage = "reading" | "making" | "saving";

/** One league on its way from dropped files to the server. */
export class LeagueImport {
  files = $state.raw<Dropped[]>([]);
  /** Null until the files have been recognised. Empty when there is no year to choose. */
  years = $state.raw<number[] | null>(null);
  /** Set when a ready league file was dropped. */
  given = $state.raw<MadeLeague | null>(null);
  stage = $state<Stage | null>(null);
  progress = $state.raw<Progress | null>(null);
  problem = $state<string | null>(null);
  loaded = $state.raw<(LeagueImported & MadeLeague) | null>(null);

  #stop = new AbortController();
  /** Kept so that a failed upload does not cost the trial games again. */
  #made: { settings: string; league: MadeLeague } | null = null;

  async #during(stage: Stage, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = (this.#stop = new AbortController());
    [this.stage, this.problem, this.progress] = [stage, null, null];
    try {
      await work(signal);
    } catch (failure) {
      if (!signal.aborted) this.problem = messageOf(failure);
    } finally {
      this.stage = null;
    }
  }

  cancel(): void {
    this.#stop.abort();
  }

  clear(): void {
    [this.files, this.years, this.given, this.loaded, this.problem, this.#made] = [[], null, null, null, null, null];
  }

  /** A season's tables may come a few at a time. A new file replaces one of the same name. */
  add(arriving: Promise<Dropped[]>): Promise<void> {
    return this.#during("reading", async (signal) => {
      const dropped = await arriving;
      const earlier = this.given || this.loaded ? [] : this.files;
      const leagueFile = leagueFileOf(dropped);
      this.clear();
      if (leagueFile) {
        this.given = await makeLeague({ type: "league_file", file: leagueFile }, signal);
        [this.files, this.years] = [dropped, []];
        return;
      }
      const tables = dropped.filter(isSeasonFile);
      const nameOf = ({ file }: Dropped) => file.name.toLowerCase();
      this.files = [...earlier.filter((old) => !tables.some((each) => nameOf(each) === nameOf(old))), ...tables];
      if (this.files.length === 0)
        throw new Error("None of those is a season's table. They have names such as Batting.csv.");
      this.years = await findYears(this.files, signal);
    });
  }

  load(id: string, options: { year: number | undefined; name: string; trialGames: number | undefined }): Promise<void> {
    return this.#during("making", async (signal) => {
      const settings = JSON.stringify(options);
      const league =
        this.given ??
        (this.#made?.settings === settings ? this.#made.league : null) ??
        (await makeLeague(
          { type: "build", files: this.files, options },
          signal,
          (progress) => (this.progress = progress),
        ));
      this.#made = { settings, league };
      this.stage = "saving";
      const saved = await api<LeagueImported>(`/admin/leagues/${encodeURIComponent(id)}/file`, {
        method: "PUT",
        body: league.file,
      });
      this.loaded = { ...league, ...saved, warnings: [...league.warnings, ...saved.warnings] };
    });
  }
}
