// Builds what the package ships. npm runs this for `npm pack` and for an install from a git URL.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

// pnpm runs it too, in the middle of the install that the build needs.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // The settings of the install around this one, such as `--global` or `--dry-run`, are not meant for the workspace's.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const build = spawnSync("npm", ["run", "-s", "build"], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env,
    // Standard output belongs to npm, which prints the package's name there.
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
  });
  process.exit(build.status ?? 1);
}
