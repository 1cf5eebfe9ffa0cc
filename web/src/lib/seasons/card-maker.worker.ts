// Reading the whole Lahman database and playing the trial games take many seconds, so they run off the page's thread.
import { buildLeague } from "@dugout/shared/cards/season/build-league";
import { seasonYears } from "@dugout/shared/cards/season/read-season";
import { readLeague } from "@dugout/shared/league/check-league";
import type { LeagueFile } from "@dugout/shared/league/league-file";
import type { Job, MadeLeague, Report } from "./card-maker.ts";

const report = (message: Report) => postMessage(message);

function made({ league, warnings }: { league: LeagueFile; warnings: string[] }): MadeLeague {
  return {
    name: league.name,
    file: new Blob([JSON.stringify(league)], { type: "application/json" }),
    credit: league.credit ?? null,
    warnings,
  };
}

async function work(job: Job): Promise<Report> {
  if (job.type === "league_file") {
    const read = readLeague(new Uint8Array(await job.file.arrayBuffer()));
    return { type: "made", league: made(read) };
  }
  const files = await Promise.all(
    job.files.map(async ({ path, file }) => ({ name: path, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  if (job.type === "survey") return { type: "years", years: seasonYears(files) };
  let shown = -1;
  const onProgress = (done: number, total: number) => {
    const percent = Math.floor((100 * done) / total);
    if (percent > shown) report({ type: "progress", done, total });
    shown = percent;
  };
  return { type: "made", league: made(buildLeague(files, { ...job.options, onProgress })) };
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  work(data).then(report, (error: unknown) =>
    report({ type: "failed", message: error instanceof Error ? error.message : `${error}` }),
  );
});
