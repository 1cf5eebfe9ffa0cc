import { Failure } from "@dugout/shared/protocol/failure";
import { LeagueImported, NewLeagueId } from "@dugout/shared/protocol/leagues";
import { Command } from "commander";
import { openLeague } from "../league-on-disk.ts";

const PATIENCE_MS = 120_000;

function fileRoute(server: string, id: string): URL {
  const origin = URL.parse(server);
  if (origin?.protocol !== "http:" && origin?.protocol !== "https:") {
    throw new Error(`--url must be a server's address, such as http://127.0.0.1:8788, not "${server}".`);
  }
  const badId = NewLeagueId.safeParse(id).error?.issues[0];
  if (badId) throw new Error(badId.message);
  return new URL(`/api/v1/admin/leagues/${id}/file`, origin);
}

async function upload(route: URL, token: string, body: string): Promise<LeagueImported> {
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const reply = await fetch(route, { method: "PUT", headers, body, signal, redirect: "manual" }).catch(
    (error: Error) => {
      const cause = error.cause instanceof Error ? error.cause : error;
      throw new Error(`No answer from ${route.origin} (${cause.message || error.message}). Is the server running?`);
    },
  );
  const json: unknown = await reply.json().catch(() => null);
  const imported = LeagueImported.safeParse(json).data;
  if (reply.ok && imported) return imported;
  if (reply.status === 401) throw new Error(`${route.origin} does not accept this ADMIN_TOKEN.`);
  const moved = reply.headers.get("location");
  if (moved) throw new Error(`${route.origin} redirects to ${moved}. Give the final address as --url.`);
  const refusal = Failure.safeParse(json).data?.error.message;
  throw new Error(refusal ?? `${route.origin} answered ${reply.status}, and not as a Dugout server does.`);
}

export default new Command("import")
  .description("load a league file into a server, using ADMIN_TOKEN")
  .argument("<file>", "a league file, as made by `dugout cards`, or `demo` for the demo league")
  .requiredOption("--id <league>", "the league's id; a league that has it already gets the file's teams and cards")
  .option("--url <url>", "the server's address", "http://127.0.0.1:8788")
  .action(async (file: string, { id, url }: { id: string; url: string }) => {
    const route = fileRoute(url, id);
    const token = process.env.ADMIN_TOKEN?.trim();
    if (!token)
      throw new Error("Set ADMIN_TOKEN to the server's admin token. The server says where it is when it starts.");
    const { name, teams, players, replaced } = await upload(route, token, JSON.stringify(openLeague(file)));
    const page = new URL(`/leagues/${id}`, route);
    console.log(`${replaced ? "Replaced" : "Loaded"} ${name}: ${teams} teams and ${players} players, at ${page}`);
  });
