import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Figures, Section } from "../sections.ts";

const METER = fileURLToPath(new URL("../season-meter.ts", import.meta.url));

/**
 * Whole seasons at `balanced`, in a process of their own so that its memory is theirs alone. BENCH_SEASONS sets how
 * many, and BENCH_LEAGUE names a league file to play in place of thirty demo clubs.
 */
const season: Section = async () => {
  const { BENCH_SEASONS = "1", BENCH_LEAGUE = "" } = process.env;
  if (!/^[1-9]\d?$/.test(BENCH_SEASONS)) throw new Error(`BENCH_SEASONS must be from 1 to 99, not "${BENCH_SEASONS}".`);
  const { stdout } = await promisify(execFile)(process.execPath, [METER, BENCH_SEASONS, BENCH_LEAGUE]);
  return JSON.parse(stdout) as Figures;
};

export default season;
