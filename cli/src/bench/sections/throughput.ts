import { playOut, type Contender, type Match } from "../contender.ts";
import { median, quantile, several } from "../samples.ts";
import type { Section } from "../sections.ts";
import { cpuMs, growthOf } from "../usage.ts";

const GAMES = 100;
const ROUNDS = 2;

/** `settle` waits for work that the games left behind. It counts in the CPU time, and is over before the next turn. */
async function atOnce<M extends Match>(
  { pid }: Contender,
  newMatch: () => Promise<M>,
  settle?: (matches: M[]) => Promise<void>,
) {
  const matches = await several(GAMES, newMatch);
  const cpu = growthOf(() => cpuMs(pid));
  const began = performance.now();
  const times = (await Promise.all(matches.map(playOut))).flat();
  const seconds = (performance.now() - began) / 1000;
  await settle?.(matches);
  const cpu_ms_per_command = cpu(times.length);
  for (const match of matches) match.close();
  return { commands: times.length, seconds, times, cpu_ms_per_command };
}

function summary(rounds: Awaited<ReturnType<typeof atOnce>>[]) {
  const times = rounds.flatMap((round) => round.times);
  const cpu = rounds.flatMap((round) => round.cpu_ms_per_command ?? []);
  return {
    commands_per_second: times.length / rounds.reduce((total, round) => total + round.seconds, 0),
    median_ms: median(times),
    p99_ms: quantile(times, 0.99),
    cpu_ms_per_command: cpu.length ? cpu.reduce((total, each) => total + each) / cpu.length : null,
  };
}

/** A hundred whole games at once, each sending its next command as soon as it can. */
const throughput: Section = async (stage) => {
  const [ours, floor, peer] = [await stage.ours(), await stage.floor(), await stage.peer()];
  const rounds = await several(
    ROUNDS,
    async () => ({
      ours: await atOnce(
        ours,
        () => ours.newMatch(),
        (games) => ours.copied(games),
      ),
      floor: await atOnce(floor, () => floor.newMatch()),
      relay: await atOnce(floor, () => floor.newRelay()),
      peer: await atOnce(peer, () => peer.newMatch()),
    }),
    1,
  );
  const of = (name: keyof (typeof rounds)[number]) => summary(rounds.map((round) => round[name]));
  const figures = { ours: of("ours"), floor: of("floor"), relay: of("relay"), peer: of("peer") };
  return {
    ratios: {
      throughput_vs_floor: figures.ours.commands_per_second / figures.floor.commands_per_second,
      throughput_vs_peer: figures.ours.commands_per_second / figures.peer.commands_per_second,
    },
    ...figures,
  };
};

export default throughput;
