import { otherSide } from "@dugout/shared/game/baseball";
import type { GameSummary } from "@dugout/shared/protocol/games";
import { keyPlays } from "@dugout/shared/scoring/key-plays";
import { eq } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagueWebhooks } from "../db/schema/services.ts";
import { plain } from "../discord/message.ts";
import { postToLeague, whyNotPosted } from "../discord/webhook.ts";
import type { Env } from "../env.ts";
import { type GameRecord, readRecord, SERVER } from "../room/rooms.ts";
import { ServiceError } from "../sync/service-error.ts";
import { destinationsOf, noteResult } from "./destinations.ts";

/** The winner first: "Otters 5, Owls 3". */
function scoreLine({ winner, ...game }: GameSummary): string {
  const [won, lost] = [game[winner ?? "away"], game[otherSide(winner ?? "away")]];
  const resigned = won.score > lost.score ? "" : ` (${plain(lost.name)} resigned)`;
  return `${plain(won.name)} ${won.score}, ${plain(lost.name)} ${lost.score}${resigned}`;
}

function finalPost({ setup, events, summary }: GameRecord, isCorrection: boolean): string[] {
  const extra = summary.inning > setup.rules.innings ? ` in ${summary.inning} innings` : "";
  return [
    `**${isCorrection ? "Corrected final" : "Final"}${extra}: ${scoreLine(summary)}**`,
    ...keyPlays(setup, events, 3).map(
      ({ half, inning, description }) => `- ${half === "top" ? "Top" : "Bottom"} ${inning}: ${plain(description)}`,
    ),
  ];
}

/** Tells the league's channel of a final score once, and again only if the score changes or is withdrawn. */
export async function announce(env: Env, gameId: string): Promise<void> {
  const db = database(env);
  const { game, result, toDiscord } = (await destinationsOf(db, gameId)) ?? {};
  if (!game || !result) return;
  const settle = (posted: string | null) =>
    noteResult(db, gameId, { posted, post_state: posted ? "posted" : "not_needed", post_message: null });
  if (!toDiscord) return void (await settle(result.posted));

  const record = await readRecord(env, gameId, SERVER);
  const line = record.summary.confirmed ? scoreLine(record.summary) : null;
  if (line === result.posted) return void (await settle(line));

  const { site } =
    (await db.select().from(leagueWebhooks).where(eq(leagueWebhooks.league_id, game.league_id)).get()) ?? {};
  const why = record.summary.status === "cancelled" ? "voided" : "reopened";
  const text = line
    ? finalPost(record, result.posted !== null)
    : [`**Withdrawn: ${result.posted}.** The game was ${why}.`];
  const link = new URL(`/games/${gameId}`, env.PUBLIC_URL ?? site);
  const posting = await postToLeague(env, game.league_id, [...text, link].join("\n"), { game_id: gameId });
  if (posting.outcome === "posted") return void (await settle(line));

  const wait = posting.outcome === "later" && posting.retry_at ? posting.retry_at - Date.now() : null;
  throw new ServiceError(posting.outcome === "later" ? "busy" : "rejected", whyNotPosted[posting.outcome], wait);
}
