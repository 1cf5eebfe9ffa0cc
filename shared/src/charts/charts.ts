import alternate from "./alternate.json" with { type: "json" };
import { type Charts, chartsSchema } from "./schema.ts";
import standard from "./standard.json" with { type: "json" };
import { STRATEGY } from "./strategy.ts";

/** The leagues' figures in both sets come from the SBA league's public tools (calcorum/major-domo-v2). */
export const STANDARD_CHARTS: Charts = chartsSchema.parse({ ...standard, strategy: STRATEGY });

/** A broken table, with the path of the cell at fault, such as `range.infield[3][1]`. */
export class ChartError extends Error {
  readonly cell: string;

  constructor(cell: string, problem: string) {
    super(cell ? `Chart cell ${cell}: ${problem}` : problem);
    this.cell = cell;
  }
}

const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const cellName = (path: readonly PropertyKey[]): string =>
  path.map((key, index) => (typeof key === "number" ? `[${key}]` : `${index ? "." : ""}${String(key)}`)).join("");

/** Lays an upload over the standard charts table by table: `range.catcher` replaces that table and no other. */
export function overlayCharts(upload: unknown): Charts {
  if (!isGroup(upload)) throw new ChartError("", 'Charts are a JSON object of tables, such as {"bunt": {"A": [...]}}.');
  const merged = new Map<string, unknown>(Object.entries(STANDARD_CHARTS));
  for (const [name, tables] of Object.entries(upload)) {
    const base = merged.get(name);
    merged.set(name, isGroup(base) && isGroup(tables) ? { ...base, ...tables } : tables);
  }
  const { data, error } = chartsSchema.safeParse(Object.fromEntries(merged));
  if (data) return data;
  const [issue] = error.issues;
  const cause = issue?.code === "invalid_key" ? issue.issues[0] : issue;
  throw new ChartError(cellName(issue?.path ?? []), cause?.message ?? error.message);
}

export const ALTERNATE_CHARTS: Charts = overlayCharts(alternate);

/** A league's choice: a named set, or its own tables to lay over the standard ones. */
export type ChartChoice = "standard" | "alternate" | Record<string, unknown>;

export function chartsFor(choice: ChartChoice | null | undefined): Charts {
  if (choice === "alternate") return ALTERNATE_CHARTS;
  return isGroup(choice) ? overlayCharts(choice) : STANDARD_CHARTS;
}
