import { defineConfig } from "vitest/config";

/** Plain modules only. Whatever needs Svelte or a page is tested in a browser, under e2e/. */
export default defineConfig({ test: { include: ["src/**/*.test.ts"], testTimeout: 120_000 } });
