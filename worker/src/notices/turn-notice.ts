import { eq } from "drizzle-orm";
import { database } from "../db/database.ts";
import { games } from "../db/schema/games.ts";
import { mentionOptOuts } from "../db/schema/notices.ts";
import { leagueWebhooks } from "../db/schema/services.ts";
import { mention, plain } from "../discord/message.ts";
import { postToLeague } from "../discord/webhook.ts";
import type { Env } from "../env.ts";
import { findManager } from "../lobby/managers.ts";
import { log } from "../log.ts";
import { pushTo } from "./web-push.ts";

export interface TurnNotice {
  game_id: string;
  user_id: string;
  /** The situation in one line of plain text, such as "Top 7, Owls 3, Foxes 2". */
  text: string;
}

async function mentionInLeague(env: Env, { game_id, user_id, text }: TurnNotice, discordId: string): Promise<void> {
  const db = database(env);
  const [[channel], optOuts] = await db.batch([
    db
      .select({ league_id: games.league_id, visibility: games.visibility, site: leagueWebhooks.site })
      .from(games)
      .innerJoin(leagueWebhooks, eq(leagueWebhooks.league_id, games.league_id))
      .where(eq(games.id, game_id)),
    db.select().from(mentionOptOuts).where(eq(mentionOptOuts.user_id, user_id)),
  ]);
  if (!channel || optOuts.length > 0) return;

  // The whole league reads the channel, so a private game's teams and score stay out of it.
  const situation = channel.visibility === "public" ? ` ${plain(text)}` : "";
  const link = new URL(`/games/${game_id}`, env.PUBLIC_URL ?? channel.site);
  await postToLeague(env, channel.league_id, `${mention(discordId)} Your turn.${situation}\n<${link}>`, {
    pings: [discordId],
    game_id,
  });
}

/**
 * Tells a manager who is away that it is his turn, by web push and by a mention in his league's Discord channel. It never
 * throws and never tries twice: a notice must not hold up a game, and a late one may no longer be true.
 */
export async function sendTurnNotice(env: Env, notice: TurnNotice): Promise<void> {
  const { game_id, text } = notice;
  const failed = (error: unknown) => log.error("turn_notice_failed", error, { game_id });
  const manager = await findManager(database(env), notice.user_id).catch(failed);
  if (!manager) return;
  await Promise.all([
    pushTo(env, manager.id, { title: "Your turn", body: text, path: `/games/${game_id}` }, game_id).catch(failed),
    manager.discord_id && mentionInLeague(env, { ...notice, user_id: manager.id }, manager.discord_id).catch(failed),
  ]);
}
