import { defineConfig } from "vitest/config";

/** It needs a play that stops for a decision, and now and then a game has none. */
export default defineConfig({ test: { include: ["releases/freeze.support.ts"], testTimeout: 300_000, retry: 4 } });
