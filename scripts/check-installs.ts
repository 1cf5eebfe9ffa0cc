// Installs Dugout in an empty folder, from `npm pack` and from a git URL of HEAD, and plays a game on each.
// It needs the package registry and some minutes, so it is not part of `npm test`.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "dugout-install-"));

/** A user's shell: none of npm's settings for this script, and the machine's Node in place of the workspace's. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_|^NODE$/.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  XDG_CONFIG_HOME: scratch,
  PORT: "0",
};

function run(cwd: string, command: string, args: string[], input = ""): string {
  return execFileSync(command, args, { cwd, env, input, encoding: "utf8", stdio: ["pipe", "pipe", "inherit"] });
}

async function playFrom(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", ["install", "--no-audit", "--no-fund", source]);

  const server = spawn("npx", ["dugout", "serve"], {
    cwd: folder,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  try {
    const [welcome] = await Promise.race([once(server.stdout, "data"), exited]);
    const url = /Dugout is at (\S+)/.exec(`${welcome}`)?.[1];
    if (!url) throw new Error(`The server from the ${name} did not start.`);
    const game = run(folder, "npx", ["dugout", "play", "--url", url], "\n".repeat(600));
    const link = /\S+\/games\/[\w-]+/.exec(game)?.[0] ?? "";
    if (!(await (await fetch(link)).text()).includes("Final"))
      throw new Error(`The game from the ${name} has no final score on its page.`);
    const log = await fetch(`${link.replace("/games/", "/api/v1/games/")}/export?format=log`);
    writeFileSync(join(folder, "game.json"), await log.text());
    const verdict = run(folder, "npx", ["dugout", "verify", "game.json"]).trim().split("\n").at(-1);
    console.log(`From the ${name}, on Node ${run(folder, "node", ["-v"]).trim()}: a game was played. ${verdict}`);
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid, "SIGTERM");
    await exited;
  }
}

try {
  const file = run(root, "npm", ["pack", "--silent", "--pack-destination", scratch]).trim();
  await playFrom("package", join(scratch, file));
  await playFrom("repository", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
