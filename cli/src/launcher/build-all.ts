import { buildCommand } from "./build-command.ts";
import { buildStale } from "./build.ts";

await buildStale();
await buildCommand();
