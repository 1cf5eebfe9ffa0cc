#!/usr/bin/env node
import { Command } from "commander";
import { warn } from "./terminal.ts";

type Loader = () => Promise<{ default: Command }>;

/** A command's file is loaded only when it is asked for, so none pays for another's imports. */
const COMMANDS: Record<string, Loader> = {
  backup: () => import("./commands/backup.ts"),
  cards: () => import("./commands/cards.ts"),
  import: () => import("./commands/import.ts"),
  play: () => import("./commands/play.ts"),
  score: () => import("./commands/score.ts"),
  ratings: () => import("./commands/ratings.ts"),
  restore: () => import("./commands/restore.ts"),
  serve: () => import("./commands/serve.ts"),
  simulate: () => import("./commands/simulate.ts"),
  verify: () => import("./commands/verify.ts"),
};

const asked = process.argv[2] ?? "";
const loaders = Object.entries(COMMANDS).filter(([name]) => name === asked || !Object.hasOwn(COMMANDS, asked));
const program = new Command("dugout").description("An online table for dice-and-cards baseball");

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit(0);
});

try {
  for (const [, load] of loaders) program.addCommand((await load()).default.showHelpAfterError());
  await program.parseAsync();
} catch (error) {
  `dugout ${asked}: ${error instanceof Error ? error.message : error}`.split("\n").forEach(warn);
  process.exitCode = 1;
}
