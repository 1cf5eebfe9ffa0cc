import { DEMO_LEAGUE_ID, demoLeague } from "@dugout/shared/league/demo";
import { Refused, serverAt } from "../server-api.ts";

/** Loads the demo league through the same route as any other, unless the server has it already. */
export async function loadDemoLeague(url: URL, adminToken: string): Promise<void> {
  const server = serverAt(url.href, adminToken);
  try {
    await server.call(`/leagues/${DEMO_LEAGUE_ID}/teams`).catch((error: unknown) => {
      if (!(error instanceof Refused && error.status === 404)) throw error;
      return server.call(`/admin/leagues/${DEMO_LEAGUE_ID}/file`, demoLeague(), "PUT");
    });
  } catch (cause) {
    throw new Error(`The demo league did not load: ${(cause as Error).message}`, { cause });
  }
}
