import { playOut, type Contender } from "../contender.ts";
import type { Game } from "../game.ts";
import { latency, median, quantile } from "../samples.ts";
import type { Section } from "../sections.ts";

/** The first rounds only warm each server's compiler up. */
const WARM_UP = 12;
const ROUNDS = 20;

async function oneGame(contender: Contender): Promise<number[]> {
  const match = await contender.newMatch();
  return playOut(match).finally(() => match.close());
}

/** From a command to its acknowledgement, in one game at a time: a whole game on each server in turn. */
const roundTrip: Section = async (stage) => {
  const [ours, floor, peer] = [await stage.ours(), await stage.floor(), await stage.peer()];
  const times = { ours: [] as number[], floor: [] as number[], peer: [] as number[] };
  const games: Game[] = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const game = await ours.newMatch();
    const played = [await playOut(game), await oneGame(floor), await oneGame(peer)] as const;
    game.close();
    if (round < WARM_UP) continue;
    games.push(game);
    times.ours.push(...played[0]);
    times.floor.push(...played[1]);
    times.peer.push(...played[2]);
  }
  await ours.copied(games);

  const bytes = games.flatMap((game) => game.updateBytes);
  return {
    ratios: {
      round_trip_vs_floor: median(times.ours) / median(times.floor),
      round_trip_vs_peer: median(times.ours) / median(times.peer),
    },
    ours: latency(times.ours),
    floor: latency(times.floor),
    peer: latency(times.peer),
    update_bytes: { median: median(bytes), p99: quantile(bytes, 0.99) },
  };
};

export default roundTrip;
