import { setTimeout as sleep } from "node:timers/promises";
import { latency, several } from "../samples.ts";
import type { Section } from "../sections.ts";
import { growthOf, residentKb } from "../usage.ts";

const WARM_UP = 50;
const GAMES = 100;
const COMMANDS = 40;
const TIMED = 20;

/** What a game that is awake holds in memory, and how long a command takes to reach D1. */
const room: Section = async (stage) => {
  const product = await stage.freshProduct();
  async function begin(count: number) {
    const games = await several(count, async () => {
      const game = await product.newMatch();
      for (let sent = 0; sent < COMMANDS; sent++) await game.step();
      return game;
    });
    await product.copied(games);
    // The first of them may have hibernated by now.
    await several(count, (nth) => product.api(`/games/${games[nth]?.id}/lineups`));
    return games;
  }

  const first = await begin(WARM_UP);
  const resident = growthOf(() => residentKb(product.pid));
  const games = await begin(GAMES);
  await several(WARM_UP, (nth) => product.api(`/games/${first[nth]?.id}/lineups`));
  const memory_kb_a_game = resident(GAMES);

  // The first command after a copy waits longest for the next.
  const toD1 = games.slice(0, TIMED).map(async (game, nth) => {
    await sleep(nth * 100);
    const sentAt = performance.now();
    await game.step();
    await product.copied([game], 50);
    return performance.now() - sentAt;
  });
  const to_d1 = latency(await Promise.all(toD1));
  await product.stop();
  return { memory_kb_a_game, to_d1 };
};

export default room;
