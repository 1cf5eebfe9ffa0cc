import { DEMO_LEAGUE_ID, demoLeague } from "@dugout/shared/league/demo";

/** Loads the demo league through the same route as any other, unless the server has it already. */
export async function loadDemoLeague(server: URL, adminToken: string): Promise<void> {
  const route = (path: string) => new URL(`/api/v1${path}`, server);
  const existing = await fetch(route(`/leagues/${DEMO_LEAGUE_ID}/teams`));
  await existing.body?.cancel();
  if (existing.ok) return;

  const reply = await fetch(route(`/admin/leagues/${DEMO_LEAGUE_ID}/file`), {
    method: "PUT",
    headers: { authorization: `Bearer ${adminToken}`, "content-type": "application/json" },
    body: JSON.stringify(demoLeague()),
  });
  const answer = await reply.text();
  if (!reply.ok) throw new Error(`The demo league did not load: ${answer}`);
}
