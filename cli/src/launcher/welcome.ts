import { networkInterfaces } from "node:os";
import type { Settings } from "./settings.ts";

function networkAddresses(port: string): string[] {
  const cards = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return cards
    .filter((card) => card.family === "IPv4" && !card.internal)
    .map((card) => `http://${card.address}:${port}`);
}

/** What the operator needs once the server is up. The admin token itself stays out, since this output often is a log. */
export function welcome({ host, dataFolder, adminTokenFile }: Settings, url: URL): string {
  const phones = host === "0.0.0.0" ? networkAddresses(url.port) : [];
  return [
    `Dugout is at ${url.origin}`,
    ...phones.map((address) => `  Phones on this network: ${address}`),
    `  Admin: open ${url.origin}/admin and give the token in ${adminTokenFile ?? "ADMIN_TOKEN"}`,
    `  Games are kept in ${dataFolder}`,
  ].join("\n");
}
