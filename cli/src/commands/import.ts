import { type LeagueImported, NewLeagueId } from "@dugout/shared/protocol/leagues";
import { Command } from "commander";
import { openLeague } from "../league-on-disk.ts";
import { asOperator, LOCAL_SERVER } from "../server-api.ts";
import { plain } from "../terminal.ts";

export default new Command("import")
  .description("load a league file into a server, using ADMIN_TOKEN")
  .argument("<file>", "a league file, as made by `dugout cards`, or `demo` for the demo league")
  .requiredOption("--id <league>", "the league's id; a league that has it already gets the file's teams and cards")
  .option("--url <url>", "the server's address", LOCAL_SERVER)
  .action(async (file: string, { id, url }: { id: string; url: string }) => {
    const badId = NewLeagueId.safeParse(id).error?.issues[0];
    if (badId) throw new Error(badId.message);
    const server = asOperator(url);
    const { name, teams, players, replaced } = await server.call<LeagueImported>(
      `/admin/leagues/${id}/file`,
      openLeague(file),
      "PUT",
    );
    console.log(
      `${replaced ? "Replaced" : "Loaded"} ${plain(name)}: ${teams} teams and ${players} players, at ${server.origin}/leagues/${id}`,
    );
  });
