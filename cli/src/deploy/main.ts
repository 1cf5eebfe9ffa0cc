import { Command } from "commander";
import { buildStale } from "../launcher/build.ts";
import { deploy } from "./deploy.ts";
import { wrangler } from "./wrangler.ts";

const { dryRun = false } = new Command("npm run deploy --")
  .description("deploy Dugout to the Cloudflare account that wrangler is signed in to")
  .option("--dry-run", "rehearse with no account: migrate a scratch database, bundle, and upload nothing")
  .parse()
  .opts<{ dryRun?: boolean }>();

try {
  await buildStale();
  const address = deploy({ wrangler, environment: process.env, dryRun, report: (step) => console.error(`${step}.`) });
  if (address)
    console.log(
      `Dugout is at ${address}\n  To load the demo league: npm run -s dugout -- import demo --id demo --url ${address}`,
    );
  else console.log("The dry run passed. Nothing was uploaded.");
} catch (error) {
  console.error(`The deploy stopped: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
