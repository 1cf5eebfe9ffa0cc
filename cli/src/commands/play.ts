import { SIDES } from "@dugout/shared/game/baseball";
import { DIFFICULTIES } from "@dugout/shared/game/state";
import { Command, Option } from "commander";
import { findGame, type PlayOptions } from "../play/find-game.ts";
import { sitAtTable } from "../play/table.ts";
import { LOCAL_SERVER } from "../server-api.ts";

export default new Command("play")
  .description("play or watch a game in the terminal")
  .argument("[game]", "a game's id, link or invite link; without one, a new game is started")
  .option("--url <url>", "the server's address, unless the link has it", LOCAL_SERVER)
  .option("--name <name>", "your name, if this is your first game there", "Manager")
  .option("--league <id>", "the league of a new game", "demo")
  .option("--team <team>", "your team, by id or code")
  .option("--against <team>", "the other team")
  .addOption(new Option("--seat <side>", "your side").choices(SIDES).default("home"))
  .addOption(new Option("--level <level>", "the computer's level").choices(DIFFICULTIES).default("balanced"))
  .option("--invite", "play a person, by an invite link")
  .option("--manual", "read the cards yourselves")
  .action(async (game: string | undefined, options: PlayOptions) => {
    const { server, id } = await findGame(game, options);
    await sitAtTable(server, id);
  });
