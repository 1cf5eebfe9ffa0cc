import { join } from "node:path";
import { several, sum } from "../samples.ts";
import type { Section } from "../sections.ts";
import type { Product } from "../product.ts";
import { priceOf, type Use } from "../meter/prices.ts";

const GAMES = 3;

type Counts = Omit<Use, "commands">;

/** One game at a person's pace: after every command its alarm runs and its room hibernates. */
async function atHumanPace(product: Product): Promise<Use> {
  const meter = (id = "") => product.api<Counts>(`/meter?ring=${id}`);
  const before = await meter();
  const game = await product.newMatch();
  let [commands, after] = [0, await meter(game.id)];
  for (; !game.over; commands++) {
    await product.evict(game.id);
    await game.step();
    after = await meter(game.id);
  }
  game.close();
  const used = Object.entries(after).map(([name, count]) => [name, count - before[name as keyof Counts]]);
  return { commands, ...(Object.fromEntries(used) as Counts) };
}

/** What a game between two people uses of Cloudflare, counted on the real object and the real D1. */
const cost: Section = async (stage) => {
  const product = await stage.freshProduct(join(import.meta.dirname, "../meter/worker.js"));
  // The meters go on with the first room.
  const first = await product.newMatch();
  await product.api(`/meter?ring=${first.id}`);
  const games = await several(GAMES, () => atHumanPace(product), 1);
  await product.stop();

  const names = Object.keys(games[0] ?? {}) as (keyof Use)[];
  const mean = Object.fromEntries(names.map((name) => [name, sum(games.map((game) => game[name])) / GAMES])) as Use;
  const most = (name: keyof Use) => Math.max(...games.map((game) => game[name]));
  return {
    mean_of_a_game: mean,
    most_rows_written: { d1: most("d1_written"), object: most("object_written") },
    ...priceOf(mean),
  };
};

export default cost;
