export function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const value = sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
  if (value === undefined) throw new Error("Nothing was measured.");
  return value;
}

export const median = (samples: readonly number[]): number => quantile(samples, 0.5);
export const sum = (samples: readonly number[]): number => samples.reduce((total, each) => total + each, 0);

export const latency = (samples: readonly number[]) => ({
  median_ms: median(samples),
  p99_ms: quantile(samples, 0.99),
  samples: samples.length,
});

/** Makes `count` things, a few at a time. */
export async function several<T>(count: number, make: (index: number) => Promise<T>, atOnce = 10): Promise<T[]> {
  const made: T[] = [];
  while (made.length < count) {
    const batch = Array.from({ length: Math.min(atOnce, count - made.length) }, (_, at) => make(made.length + at));
    made.push(...(await Promise.all(batch)));
  }
  return made;
}
