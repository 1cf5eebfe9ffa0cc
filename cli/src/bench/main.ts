import { Command, Option } from "commander";
import { cpus } from "node:os";
import { report } from "./report.ts";
import { SECTIONS, type Figures } from "./sections.ts";
import { Stage } from "./stage.ts";

const { json, only } = new Command("npm run bench --")
  .description("measure Dugout against a bare Durable Object and against boardgame.io, all on loopback")
  .option("--json", "print the figures as JSON")
  .addOption(new Option("--only <sections...>", "run only these").choices(Object.keys(SECTIONS)))
  .parse()
  .opts<{ json?: boolean; only?: string[] }>();

const ratios: Record<string, number> = {};
const sections: Record<string, Figures> = {};
const stage = new Stage();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stage.close().finally(() => process.exit(1)));

for (const [name, load] of Object.entries(SECTIONS)) {
  if (only && !only.includes(name)) continue;
  const began = performance.now();
  try {
    const { ratios: own, ...figures } = await (await load()).default(stage);
    Object.assign(ratios, own);
    sections[name] = figures;
    console.error(`${name}: ${Math.round((performance.now() - began) / 1000)} s`);
  } catch (error) {
    console.error(`${name} failed: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
await stage.close();

const machine = { cpu: cpus()[0]?.model ?? "unknown", cores: cpus().length, node: process.version };
const rounded = (_: string, value: unknown) =>
  typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
const text = json
  ? JSON.stringify({ ratios, ...sections, machine }, rounded, 2)
  : report(ratios, { ...sections, machine });
process.stdout.write(`${text}\n`, () => process.exit());
