import { verifyDice } from "@dugout/shared/dice/verify";
import { readLogFile } from "@dugout/shared/scoring/log-file";
import { Command } from "commander";
import { readBytes } from "../disk.ts";
import { warn } from "../terminal.ts";

const MOST_SHOWN = 20;

export default new Command("verify")
  .description("check the dice of an exported log against its published seed")
  .argument("<file>", "a game exported with the format `log`")
  .action((file: string) => {
    const { events } = readLogFile(readBytes(file));
    const { seeds, verified, unpublished, problems } = verifyDice(events);
    for (const problem of problems.slice(0, MOST_SHOWN)) warn(problem);
    if (problems.length > 0) throw new Error(`The dice do not check out: ${problems.length} found wrong.`);
    if (unpublished > 0 || !seeds.at(-1)?.seed) {
      throw new Error(
        `The seed is not published yet, so ${unpublished} rolls cannot be checked. Export the game again when its result stands.`,
      );
    }
    for (const { commitment, seed } of seeds) console.log(`Commitment ${commitment}\nSeed       ${seed}`);
    console.log(`All ${verified} rolls follow from the seed and the managers' nonces.`);
  });
