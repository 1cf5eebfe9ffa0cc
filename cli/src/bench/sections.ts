import type { Stage } from "./stage.ts";

export interface Figures {
  [name: string]: number | string | boolean | null | Figures;
}

/** A section's `ratios` are gathered at the top of the report. It starts only the servers that it asks the stage for. */
export type Section = (stage: Stage) => Promise<Figures & { ratios?: Record<string, number> }>;

/** In the order in which they run. A section is a file whose default export is a `Section`. */
export const SECTIONS: Record<string, () => Promise<{ default: Section }>> = {
  round_trip: () => import("./sections/round-trip.ts"),
  throughput: () => import("./sections/throughput.ts"),
  fan_out: () => import("./sections/fan-out.ts"),
  wake: () => import("./sections/wake.ts"),
  room: () => import("./sections/room.ts"),
  cost: () => import("./sections/cost.ts"),
  lists: () => import("./sections/lists.ts"),
  manager: () => import("./sections/manager.ts"),
  season: () => import("./sections/season.ts"),
};
