import { openSocket, Waiter, type Match } from "../contender.ts";
import { latency, median, several } from "../samples.ts";
import type { Section } from "../sections.ts";

const SPECTATORS = 1000;
const WARM_UP = 5;
const PLAYS = 45;

/** Seats a crowd, and gives the time from a command to the last of them having it. They count frames, and parse none. */
async function crowdAt(url: URL, match: Match, firstBytes: string) {
  const waiter = new Waiter();
  const start = Buffer.from(firstBytes);
  let [missing, reachedAt] = [0, 0];
  const hear = (frame: Buffer) => {
    if (start.compare(frame, 0, start.length) !== 0 || --missing > 0) return;
    reachedAt = performance.now();
    waiter.wake();
  };
  const sockets = await several(SPECTATORS, () => openSocket(url, hear), 50);
  return {
    async step(): Promise<number> {
      missing = SPECTATORS;
      const sentAt = performance.now();
      await match.step();
      while (missing > 0) await waiter.wait();
      return reachedAt - sentAt;
    },
    close: () => [match, ...sockets].forEach((each) => each.close()),
  };
}

const fanOut: Section = async (stage) => {
  const [ours, floor] = [await stage.ours(), await stage.floor()];
  const [game, bare] = [await ours.newMatch(), await floor.newMatch()];
  const crowds = {
    ours: await crowdAt(ours.socketUrl(game.id), game, '{"type":"update"'),
    floor: await crowdAt(bare.url, bare, "x"),
  };
  const times = { ours: [] as number[], floor: [] as number[] };
  while (times.ours.length < WARM_UP + PLAYS) {
    // Only a roll is a play. The decisions between them make smaller updates.
    while ((await game.asked()).prompt.kind !== "offense") await crowds.ours.step();
    times.ours.push(await crowds.ours.step());
    times.floor.push(await crowds.floor.step());
  }
  crowds.ours.close();
  crowds.floor.close();
  await ours.copied([game]);

  const [ourTimes, floorTimes] = [times.ours.slice(WARM_UP), times.floor.slice(WARM_UP)];
  return {
    ratios: { fan_out_vs_floor: median(ourTimes) / median(floorTimes) },
    spectators: SPECTATORS,
    ours: latency(ourTimes),
    floor: latency(floorTimes),
  };
};

export default fanOut;
