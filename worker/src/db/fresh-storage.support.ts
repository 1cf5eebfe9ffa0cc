// Runs before each test file, which then finds an empty, migrated D1, no rooms, and nothing stubbed by the file before it.
import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { vi } from "vitest";

vi.useRealTimers();
vi.restoreAllMocks();
vi.unstubAllGlobals();
await reset();
await applyD1Migrations(env.DB, env.MIGRATIONS);
