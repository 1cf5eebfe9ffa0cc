import { defineConfig } from "vitest/config";
import browserTests from "../vitest.config.ts";

/** `npm run screenshots` borrows the browser tests' server and browser. */
export default defineConfig({ test: { ...browserTests.test, include: ["screenshots/pictures.support.ts"] } });
