import { build } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./layout.ts";

/** Some bundled libraries are CommonJS, and call `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

/** Bundles `dugout` for an installed package: Node does not run TypeScript from under node_modules. */
export async function buildCommand(): Promise<void> {
  const outdir = join(root, "dist/cli");
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: ["cli/src/main.ts"],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    // Only a checkout builds, so the package never loads esbuild.
    external: ["miniflare", "esbuild"],
    banner: { js: REQUIRE },
    logLevel: "warning",
  });
}
