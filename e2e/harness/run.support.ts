import { launchBrowser } from "./chromium.support.ts";
import { startServer } from "./server.support.ts";

/** One server and one browser for the whole run. E2E_URL names a server that is already up. */
export default async function setup({ provide }) {
  const server = process.env.E2E_URL ? { url: process.env.E2E_URL, stop() {} } : await startServer();
  const browser = await launchBrowser().catch(async (error) => {
    await server.stop();
    throw error;
  });
  provide("url", server.url);
  provide("browser", browser.wsEndpoint());
  return () => Promise.all([browser.close(), server.stop()]);
}
