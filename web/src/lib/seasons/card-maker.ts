import type { BuildOptions } from "@dugout/shared/cards/season/build-league";
import type { Dropped } from "./dropped-files.ts";

type Options = Omit<BuildOptions, "onProgress">;

export interface MadeLeague {
  name: string;
  credit: string | null;
  warnings: string[];
  /** The league file. */
  file: Blob;
}

export interface Progress {
  done: number;
  total: number;
}

export type Job =
  | { type: "survey"; files: Dropped[] }
  | { type: "build"; files: Dropped[]; options: Options }
  | { type: "league_file"; file: File };

export type Report =
  | ({ type: "progress" } & Progress)
  | { type: "years"; years: number[] }
  | { type: "made"; league: MadeLeague }
  | { type: "failed"; message: string };

/** Runs one job in a worker of its own, which `signal` stops at once. */
function run(job: Job, signal: AbortSignal, onProgress?: (progress: Progress) => void): Promise<Report> {
  const worker = new Worker(new URL("./card-maker.worker.ts", import.meta.url), { type: "module" });
  return new Promise<Report>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new Error("The card maker could not start. Reload the page and try again."));
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.type === "progress") onProgress?.(data);
      else if (data.type === "failed") reject(new Error(data.message));
      else resolve(data);
    };
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

/** The years in the Lahman database, or none for a season with splits. */
export async function findYears(files: Dropped[], signal: AbortSignal): Promise<number[]> {
  const report = await run({ type: "survey", files }, signal);
  return report.type === "years" ? report.years : [];
}

/** Builds a league from a season's files, or checks a league file. */
export async function makeLeague(
  job: Exclude<Job, { type: "survey" }>,
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<MadeLeague> {
  const report = await run(job, signal, onProgress);
  if (report.type !== "made") throw new Error("The card maker gave no league.");
  return report.league;
}
