import { z } from "zod";
import type { Wrangler } from "./wrangler.ts";

/** What a Cloudflare account has already, and making what it lacks. */

export const PRODUCTION_BRANCH = "main";

function listed<Row extends z.ZodType>(wrangler: Wrangler, args: readonly string[], row: Row): z.infer<Row>[] {
  const output = wrangler(args, { capture: true });
  try {
    // A notice may come before the list.
    return z.array(row).parse(JSON.parse(output.slice(output.search(/^\[/m))));
  } catch (cause) {
    throw new Error(`wrangler ${args.join(" ")} did not print the list that was expected: ${output.slice(0, 200)}`, {
      cause,
    });
  }
}

function findOrMake(what: string, find: () => string | undefined, make: () => void): string {
  const existing = find();
  if (existing) return existing;
  make();
  const made = find();
  if (!made) throw new Error(`${what} was created, but is not listed yet. Deploy again in a minute.`);
  return made;
}

export function databaseId(wrangler: Wrangler, name: string): string {
  const row = z.object({ name: z.string(), uuid: z.string() });
  return findOrMake(
    `The D1 database ${name}`,
    () => listed(wrangler, ["d1", "list", "--json"], row).find((each) => each.name === name)?.uuid,
    () => wrangler(["d1", "create", name, "--update-config=false"]),
  );
}

/** The address of the Pages project. */
export function pagesAddress(wrangler: Wrangler, name: string): string {
  const row = z.object({ "Project Name": z.string(), "Project Domains": z.string() });
  const domains = findOrMake(
    `The Pages project ${name}`,
    () =>
      listed(wrangler, ["pages", "project", "list", "--json"], row).find((each) => each["Project Name"] === name)?.[
        "Project Domains"
      ],
    () => wrangler(["pages", "project", "create", name, "--production-branch", PRODUCTION_BRANCH], { folder: "web" }),
  );
  return `https://${domains.split(",")[0]}`;
}

export function storedSecrets(wrangler: Wrangler): string[] {
  try {
    return listed(wrangler, ["secret", "list", "--format", "json"], z.object({ name: z.string() })).map(
      ({ name }) => name,
    );
  } catch (error) {
    // Before its first deploy the Worker does not exist.
    if (error instanceof Error && /Worker ".*" not found/.test(error.message)) return [];
    throw error;
  }
}
