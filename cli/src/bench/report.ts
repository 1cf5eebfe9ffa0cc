import type { Figures } from "./sections.ts";

const TARGETS: Record<string, { most: number } | { least: number }> = {
  round_trip_vs_floor: { most: 1.5 },
  round_trip_vs_peer: { most: 0.5 },
  throughput_vs_floor: { least: 0.6 },
  throughput_vs_peer: { least: 1.2 },
  fan_out_vs_floor: { most: 1.25 },
  wake_late_vs_early: { most: 1.2 },
  lists_ten_seasons_vs_one: { most: 2 },
};

const WIDTH = 44;
const show = (value: unknown) =>
  typeof value === "number" ? value.toLocaleString("en-US", { maximumSignificantDigits: 3 }) : String(value);

function verdict(name: string, ratio: number): string {
  const target = TARGETS[name];
  if (!target) return "";
  const [met, bound] =
    "most" in target
      ? [ratio <= target.most, `${target.most} or less`]
      : [ratio >= target.least, `${target.least} or more`];
  return `${met ? "meets" : "MISSES"} ${bound}`;
}

function lines(figures: Figures, indent: string): string[] {
  return Object.entries(figures).flatMap(([name, value]) =>
    typeof value === "object" && value
      ? [`${indent}${name}`, ...lines(value, `${indent}  `)]
      : [`${indent}${name}`.padEnd(WIDTH - 1) + ` ${show(value)}`],
  );
}

/** The figures for a person to read, with the ratios and their targets last. */
export function report(ratios: Record<string, number>, sections: Figures): string {
  const table = Object.entries(ratios).map(
    ([name, ratio]) => `  ${name}`.padEnd(WIDTH) + show(ratio).padEnd(8) + verdict(name, ratio),
  );
  return [...lines(sections, ""), "ratios", ...table].join("\n");
}
