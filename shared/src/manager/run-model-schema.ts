import { z } from "zod";
import { BASE_OUT_STATES } from "./base-out.ts";
import { MOST_TILT, RUN_COUNTS, type RunModel } from "./run-model.ts";

const shares = (length: number) =>
  z
    .array(z.number().min(0).max(1))
    .length(length)
    .refine(
      (row) => Math.abs(row.reduce((sum, share) => sum + share, 0) - 1) < 0.001,
      "These chances must add up to 1.",
    );

export const runModelSchema: z.ZodType<RunModel, RunModel> = z.object({
  version: z.literal(1),
  runs: z.array(shares(RUN_COUNTS)).length(BASE_OUT_STATES),
  visits: shares(BASE_OUT_STATES),
  tilt: z.number().min(0).max(MOST_TILT).optional(),
});
