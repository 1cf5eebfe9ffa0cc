import { boxScore } from "@dugout/shared/scoring/box-score";
import { FileError, parseOrExplain } from "@dugout/shared/scoring/file-error";
import { ordinal } from "@dugout/shared/scoring/names";
import { enterGame, recordedGameSchema } from "@dugout/shared/scoring/recorded-game";
import { Command } from "commander";
import { buffer } from "node:stream/consumers";
import { readBytes } from "../disk.ts";
import { type GameText, gameTexts } from "../score/game-texts.ts";
import { warn } from "../terminal.ts";

function score({ place, json }: GameText): string {
  const game = parseOrExplain(recordedGameSchema, json());
  const { setup, log, stopped } = enterGame(game);
  const box = boxScore(setup, log);
  if (stopped) {
    const taken = box.final ? "scored as a called game" : "scored as unfinished, with no decisions";
    warn(`${place} (${game.id}): it stops in the ${stopped.half} of the ${ordinal(stopped.inning)}; ${taken}.`);
  }
  return JSON.stringify({ id: game.id, ...box });
}

export default new Command("score")
  .description("score recorded games, and print the box score of each as a line of JSON")
  .argument("<file>", "games as JSON, one a line; it may be gzipped, or - for standard input")
  .action(async (file: string) => {
    const games = gameTexts(file === "-" ? await buffer(process.stdin) : readBytes(file));
    let failed = 0;
    for (const game of games) {
      try {
        console.log(score(game));
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        warn(`${game.place}: ${error.message}`);
        failed++;
      }
    }
    if (failed > 0) throw new Error(`${failed} of ${games.length} games could not be scored.`);
  });
