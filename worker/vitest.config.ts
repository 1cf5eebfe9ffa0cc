import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-plugin";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { stayOffline } from "../scripts/offline.ts";

stayOffline();
const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  plugins: [
    cloudflareTest(async () => ({
      wrangler: { configPath: fromRoot("wrangler.toml") },
      miniflare: {
        // No test reaches a real host. A stand-in for an outside service replaces `fetch`.
        outboundService: () => new Response("Tests have no network.", { status: 502 }),
        bindings: { ADMIN_TOKEN: "test-admin-token", MIGRATIONS: await readD1Migrations(fromRoot("migrations")) },
      },
    })),
  ],
  test: {
    include: ["src/**/*.test.ts"],
    setupFiles: ["src/db/fresh-storage.support.ts"],
    // Loading the Worker costs more than most files' tests, so files share it. The setup file gives each empty storage.
    isolate: false,
    silent: "passed-only",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
