import { Command } from "commander";
import { isCheckout } from "../launcher/layout.ts";
import { serve, stopOnSignals } from "../launcher/server.ts";
import { readSettings } from "../launcher/settings.ts";
import { welcome } from "../launcher/welcome.ts";

export default new Command("serve")
  .description("run Dugout on this machine (set PORT, HOST, DUGOUT_DATA and ADMIN_TOKEN to taste)")
  .action(async () => {
    const settings = readSettings();
    if (isCheckout) await (await import("../launcher/build.ts")).buildStale();
    const server = await serve(settings);
    stopOnSignals(server);
    console.log(welcome(settings, server.url));
  });
