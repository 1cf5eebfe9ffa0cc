import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stayOffline } from "../../../scripts/offline.ts";
import { deploy } from "./deploy.ts";

const ADMIN_TOKEN = "a-long-enough-admin-token-for-a-test";

/** Stands in for a Cloudflare account, behind wrangler's commands and in the shapes that they print. */
function account({ failing = "nothing" } = {}) {
  const state = { databases: [], projects: [], secrets: null, changes: [], files: [] };
  const read = (args, flag) => {
    state.files.push(args[args.indexOf(flag) + 1]);
    return JSON.parse(readFileSync(state.files.at(-1), "utf8"));
  };
  const wrangler = (args) => {
    const command = args.join(" ");
    if (command.startsWith(failing)) throw new Error(`wrangler ${failing} failed.`);
    if (command.startsWith("d1 list")) return `A notice\n${JSON.stringify(state.databases, null, 2)}`;
    if (command.startsWith("pages project list")) return JSON.stringify(state.projects);
    if (command.startsWith("secret list")) {
      if (!state.secrets) throw new Error('Worker "dugout-api" not found.');
      return JSON.stringify(Object.keys(state.secrets).map((name) => ({ name })));
    }
    if (command.startsWith("d1 create")) state.databases.push({ name: args[2], uuid: "the-database" });
    if (command.startsWith("pages project create"))
      state.projects.push({ "Project Name": args[3], "Project Domains": "dugout-x.pages.example, dugout.example" });
    if (command.startsWith("deploy")) state.secrets = { ...state.secrets, ...read(args, "--secrets-file") };
    const target = args.includes("--config") ? ` ${read(args, "--config").d1_databases[0].database_id}` : "";
    state.changes.push(/^(\w+ )+/.exec(command)[0].trim() + target);
    return "";
  };
  return { state, run: (environment) => deploy({ wrangler, environment, dryRun: false, report() {} }) };
}

test("a first deploy creates what is missing, migrates, and deploys the Worker before the pages", () => {
  const { state, run } = account();
  expect(run({ ADMIN_TOKEN, UNRELATED_SECRET: "x" })).toBe("https://dugout-x.pages.example");
  expect(state.changes).toEqual([
    "d1 create dugout",
    "pages project create dugout",
    "d1 migrations apply DB the-database",
    "deploy the-database",
    "pages deploy",
  ]);
  expect(state.secrets).toEqual({ ADMIN_TOKEN, PUBLIC_URL: "https://dugout-x.pages.example" });
  expect(state.files.filter(existsSync)).toEqual([]);
});

test("a second deploy finds them, and keeps the stored secrets", () => {
  const { state, run } = account();
  run({ ADMIN_TOKEN, PUBLIC_URL: "https://dugout.example" });
  state.changes = [];
  run({});
  expect(state.changes).toEqual(["d1 migrations apply DB the-database", "deploy the-database", "pages deploy"]);
  expect(state.secrets).toEqual({ ADMIN_TOKEN, PUBLIC_URL: "https://dugout.example" });
});

test.each([
  [{}, /no ADMIN_TOKEN/],
  [{ ADMIN_TOKEN: "admin" }, /too short/],
  [{ ADMIN_TOKEN, DISCORD_CLIENT_ID: "1" }, /Discord sign-in also needs DISCORD_CLIENT_SECRET/],
])("with the secrets %j nothing is changed", (environment, message) => {
  const { state, run } = account();
  expect(() => run(environment)).toThrow(message);
  expect(state.changes).toEqual([]);
});

test.each(["secret list", "d1 migrations"])("when %s fails, nothing is deployed", (failing) => {
  const { state, run } = account({ failing });
  expect(() => run({ ADMIN_TOKEN })).toThrow(failing);
  expect(state.changes.join()).not.toMatch(/deploy/);
});

test("the dry run takes the real wrangler through the migrations and both bundles", () => {
  stayOffline();
  const env = { ...process.env, ADMIN_TOKEN };
  const output = execFileSync(process.execPath, [join(import.meta.dirname, "main.ts"), "--dry-run"], {
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
  expect(output).toBe("The dry run passed. Nothing was uploaded.\n");
}, 300_000);
