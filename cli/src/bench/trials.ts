import type { LeagueFile } from "@dugout/shared/league/league-file";
import { BASE_STATES } from "@dugout/shared/game/baseball";
import { calibration } from "@dugout/shared/manager/calibration";
import { duel } from "@dugout/shared/manager/duel";
import { type Contestant } from "@dugout/shared/manager/play-out";
import { leagueModel } from "@dugout/shared/manager/league-model";
import { type RunModel, runExpectancy } from "@dugout/shared/manager/run-model";
import { playSeasons } from "@dugout/shared/simulation/season";
import { Argument, Command } from "commander";
import { readFileSync } from "node:fs";
import { z } from "zod";
import { onDisk } from "../disk.ts";
import { openLeague } from "../league-on-disk.ts";
import { wholeNumber } from "../whole-number.ts";

// The long trials of the win-probability model and the computer manager. Each fails if it misses its mark.

const CONTESTANTS: readonly Contestant[] = ["plain", "casual", "balanced", "expert"];
const PROGRESS_EVERY = 1000;
const MARKS = { runs: 0.1, timesSeen: 2000, tenth: 0.02, expertOverPlain: 0.53 };

const Expectancies = z.object({
  run_expectancy: z.array(z.object({ outs: z.int(), bases: z.enum(BASE_STATES), runs: z.number(), n: z.int() })),
});

const percent = (share: number) => `${(100 * share).toFixed(1)}%`.padStart(6);

function verdict(holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? "ok" : "MISSES";
}

function withModel(file: string): LeagueFile & { run_model: RunModel } {
  const league = openLeague(file);
  const run_model = leagueModel(league);
  if (!run_model) throw new Error(`${league.name} has no cards, so it has no model of its own.`);
  return { ...league, run_model };
}

const trials = new Command("trials").description("Tries the win-probability model and the computer manager at length");
const LEAGUE = ["--league <file>", "a league file, or demo", "demo"] as const;
const SEED = ["--seed <number>", "of the dice", wholeNumber(0, 2 ** 31), 1] as const;

trials
  .command("expectancy")
  .description("the model's run expectancy against a real season's")
  .argument("<real>", "a JSON file with run_expectancy: [{outs, bases, runs, n}]")
  .option(...LEAGUE)
  .action((real, { league }) => {
    const { run_expectancy } = Expectancies.parse(JSON.parse(onDisk(`read ${real}`, () => readFileSync(real, "utf8"))));
    const { run_model } = withModel(league);
    console.log("outs bases model  real   seen");
    for (const { outs, bases, runs, n } of run_expectancy) {
      const ours = runExpectancy(run_model, outs * 8 + BASE_STATES.indexOf(bases));
      const mark = n >= MARKS.timesSeen ? verdict(Math.abs(ours - runs) <= MARKS.runs) : "";
      console.log(`${outs}    ${bases}   ${ours.toFixed(3)} ${runs.toFixed(3)} ${`${n}`.padStart(6)} ${mark}`);
    }
  });

trials
  .command("calibration")
  .description("how often sides win, against the chance that they were given, over simulated seasons")
  .option(...LEAGUE)
  .option("--seasons <count>", "to simulate", wholeNumber(1, 1000), 4)
  .option(...SEED)
  .action(({ league, seasons, seed }) => {
    console.log(" given    won   moments");
    for (const { given, won, moments } of calibration(playSeasons(withModel(league), seasons, seed))) {
      console.log(
        `${percent(given)} ${percent(won)} ${`${moments}`.padStart(9)} ${verdict(Math.abs(won - given) <= MARKS.tenth)}`,
      );
    }
  });

trials
  .command("duel")
  .description("one manager against another, with identical teams, home and away in turn")
  .addArgument(new Argument("<first>").choices(CONTESTANTS))
  .addArgument(new Argument("<second>").choices(CONTESTANTS))
  .option(...LEAGUE)
  .option("--games <count>", "to play", wholeNumber(2, 10_000_000), 20_000)
  .option(...SEED)
  .action((first: Contestant, second: Contestant, { league, games, seed }) => {
    for (const { played, won } of duel(withModel(league), [first, second], games, seed)) {
      const [share, error] = [won / played, 0.5 / Math.sqrt(played)];
      const record = `${first} beat ${second} in ${percent(share).trim()} of ${played} games, give or take ${percent(error).trim()}`;
      const holds = first === "expert" && second === "plain" ? share >= MARKS.expertOverPlain : share > 0.5;
      if (played >= games) console.log(`${record}: ${verdict(holds)}`);
      else if (played % PROGRESS_EVERY === 0) console.error(record);
    }
  });

try {
  trials.parse();
} catch (error) {
  console.error(error instanceof z.ZodError ? z.prettifyError(error) : error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
