import { seasonReport } from "@dugout/shared/simulation/report";
import { fixturesOf, playSeasons } from "@dugout/shared/simulation/season";
import { Totals } from "@dugout/shared/simulation/totals";
import { Command } from "commander";
import { openLeague } from "../league-on-disk.ts";
import { progressBar } from "../progress-bar.ts";
import { seasonPages } from "../simulate/season-pages.ts";
import { keepHeapSmall } from "../simulate/small-heap.ts";
import { wholeNumber } from "../whole-number.ts";

export default new Command("simulate")
  .description("play whole seasons with the computer managing, and print standings and leaders")
  .argument("<file>", "a league file, as made by `dugout cards`, or `demo` for the demo league")
  .option("--seasons <count>", "how many seasons to play", wholeNumber(1, 1000), 1)
  .option("--seed <number>", "the same seed gives the same seasons", wholeNumber(0, 2 ** 32 - 1), 1)
  .option("--json", "print the league's rates and every team's and player's totals as JSON")
  .action((file: string, { seasons, seed, json }: { seasons: number; seed: number; json?: true }) => {
    keepHeapSmall();
    const league = openLeague(file);
    let games = 0;
    for (let season = 0; season < seasons; season++) games += fixturesOf(league, seed, season).length;
    if (games === 0) throw new Error("These teams have no games against each other. Check their circuits.");

    const [totals, progress] = [new Totals(), progressBar("Playing")];
    for (const game of playSeasons(league, seasons, seed)) {
      totals.add(game);
      progress(totals.league.games, games);
    }
    const report = seasonReport(league, totals, { seasons, seed });
    console.log(json ? JSON.stringify(report) : seasonPages(report));
  });
