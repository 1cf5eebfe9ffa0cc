import type { Command } from "@dugout/shared/protocol/commands";
import type { Sync } from "@dugout/shared/protocol/socket";
import type { Game } from "../game.ts";
import type { Product } from "../product.ts";
import { latency, median, several } from "../samples.ts";
import type { Section } from "../sections.ts";

/** As many as there are commands between two snapshots. */
const PAIRS = 32;
const WAKES = 3;

/**
 * Dice seldom keep a game level for 17 innings, so these are manual games: each batter is rolled for and his card is read
 * as a strikeout, and each inning has a home run at both ends. That makes a log longer than an automatic game's.
 */
async function playTo(product: Product, inning: number, extraCommands: number): Promise<Game> {
  const game = await product.newMatch("manual");
  for (let batters = 0; batters < (inning - 1) * 8;) {
    const { side, prompt } = await game.asked();
    const outcome = prompt.kind === "outcome" && (batters++ % 4 === 0 ? "homerun" : "strikeout");
    const [result, to] = outcome === "homerun" ? (["homerun", 4] as const) : (["strikeout", 1] as const);
    const entry: Command = { type: "record_play", result, moves: [{ from: 0, to, out: to === 1 }] };
    await game.send(side, outcome ? entry : prompt.suggested, prompt.id);
  }
  while ((await game.asked()).prompt.kind === "lineup") await game.step();
  // The tail after the last snapshot has every length, early and late alike.
  for (let extra = 0; extra < extraCommands; extra++)
    await game.send("home", { type: "set_orders", notes: `${extra}` });
  const reached = (await product.api<Sync>(`/games/${game.id}`)).game.inning;
  if (reached !== inning) throw new Error(`A game meant for inning ${inning} is in inning ${reached}.`);
  return game;
}

/** The same three commands in each game: the defence is set, the dice are rolled, and the card is read. */
async function nextCommand(game: Game): Promise<number> {
  const { side, prompt } = await game.asked();
  const out: Command = { type: "record_play", result: "strikeout", moves: [{ from: 0, to: 1, out: true }] };
  return game.send(side, prompt.suggested ?? out, prompt.id);
}

/** The first command to a room that has been evicted with its sockets open, in the 18th inning and in the first. */
const wake: Section = async (stage) => {
  const product = await stage.ours();
  const pairs = await several(PAIRS, async (nth) => ({
    early: await playTo(product, 1, nth),
    late: await playTo(product, 18, nth),
  }));
  const games = pairs.flatMap(({ early, late }) => [early, late]);
  const times = { early: [] as number[], late: [] as number[] };
  for (let round = 0; round < WAKES; round++) {
    await product.copied(games);
    for (const { id } of games) await product.api(`/games/${id}/lineups`).then(() => product.evict(id));
    for (const pair of pairs)
      for (const when of ["early", "late"] as const) times[when].push(await nextCommand(pair[when]));
  }
  for (const game of games) game.close();
  await product.copied(games);
  return {
    ratios: { wake_late_vs_early: median(times.late) / median(times.early) },
    first_inning: { ...latency(times.early), log_rows: median(pairs.map(({ early }) => early.seq)) },
    eighteenth_inning: { ...latency(times.late), log_rows: median(pairs.map(({ late }) => late.seq)) },
  };
};

export default wake;
