import { readdirSync, readFileSync } from "node:fs";

// A process's own use, from /proc. Elsewhere than on Linux these figures are null.

function read(path: string): string | null {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return null;
  }
}

const children = () => read(`${process.pid}/task/${process.pid}/children`)?.trim().split(" ") ?? [];

/** Miniflare does not say which process is its workerd, so this looks for the one that `start` added. */
export async function workerdOf(start: () => Promise<unknown>): Promise<number | null> {
  const before = new Set(children());
  await start();
  const pid = children().find((each) => !before.has(each) && read(`${each}/comm`)?.startsWith("workerd"));
  return pid ? Number(pid) : null;
}

/** Of all its threads. Unlike time on the clock, it hardly changes when the machine is busy. */
export function cpuMs(pid: number | null): number | null {
  if (read(`${pid}/schedstat`) === null) return null;
  const threads = readdirSync(`/proc/${pid}/task`).map((id) => read(`${pid}/task/${id}/schedstat`) ?? "0");
  return threads.reduce((total, stat) => total + parseInt(stat) / 1e6, 0);
}

export function residentKb(pid: number | null): number | null {
  const found = /VmRSS:\s+(\d+)/.exec(read(`${pid}/status`) ?? "");
  return found ? Number(found[1]) : null;
}

/** Starts a meter. Calling what it returns gives the growth since, for each of `count` things. */
export function growthOf(meter: () => number | null): (count: number) => number | null {
  const before = meter();
  return (count) => {
    const after = meter();
    return before === null || after === null ? null : (after - before) / count;
  };
}
