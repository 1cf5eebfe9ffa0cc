import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

function findRoot(folder: string): string {
  if (existsSync(join(folder, "wrangler.toml"))) return folder;
  if (dirname(folder) === folder) throw new Error("This copy of Dugout is incomplete: wrangler.toml is missing.");
  return findRoot(dirname(folder));
}

/** The repository, or the installed package. */
export const root = findRoot(import.meta.dirname);

/** An installed package has the built product and no source to build it from. */
export const isCheckout = existsSync(join(root, "worker/src"));

export const built = {
  worker: join(root, "dist/worker/worker.js"),
  /** Ready for Pages: the static files, and the server as one `_worker.js`. */
  pages: join(root, "dist/pages"),
};
