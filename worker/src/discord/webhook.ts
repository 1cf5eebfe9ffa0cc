import { and, eq } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagueWebhooks } from "../db/schema/services.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { retryAfter, saneWait } from "../sync/back-off.ts";
import { type Exchange, exchange, jsonOf } from "../sync/exchange.ts";
import { asNumber, fieldsOf } from "../sync/fields.ts";
import { userAgent, webhookMessage } from "./message.ts";

const TIMEOUT_SECONDS = 10;
const UNSAID_WAIT = 60_000;

export type Posting =
  | { outcome: "posted" | "no_webhook" | "gone" | "refused" }
  /** Discord is busy or down. `retry_at` is null when it named no time. */
  | { outcome: "later"; retry_at: number | null };

export const whyNotPosted = {
  no_webhook: "This league has no Discord webhook.",
  gone: "Discord says that the league's webhook no longer exists. A commissioner can set a new one.",
  refused: "Discord refused the message.",
  later: "Discord is busy or down just now.",
};

/** A 429 from Discord's edge is a page of HTML, so the header comes first and the body is only a second try. */
function waitAskedBy(reply: Exchange): number {
  const seconds = asNumber(fieldsOf(jsonOf(reply)).retry_after);
  return retryAfter(reply) ?? (seconds === null ? UNSAID_WAIT : saneWait(seconds * 1000));
}

/** Posts to the league's channel, pinging only the Discord ids in `pings`. It throws only when D1 does. */
export async function postToLeague(
  env: Env,
  leagueId: string,
  text: string,
  { pings = [], game_id }: { pings?: readonly string[]; game_id?: string } = {},
): Promise<Posting> {
  const db = database(env);
  const ofLeague = eq(leagueWebhooks.league_id, leagueId);
  const webhook = await db.select().from(leagueWebhooks).where(ofLeague).get();
  if (!webhook) return { outcome: "no_webhook" };
  if (webhook.gone) return { outcome: "gone" };
  if (webhook.wait_until && webhook.wait_until > Date.now()) return { outcome: "later", retry_at: webhook.wait_until };

  const url = new URL(webhook.url);
  url.searchParams.set("wait", "true");
  const headers = { "content-type": "application/json", "user-agent": userAgent(env.PUBLIC_URL ?? webhook.site) };
  const body = JSON.stringify(webhookMessage(text, pings));
  const reply = await exchange(url, { method: "POST", headers, body }, TIMEOUT_SECONDS);
  if (typeof reply !== "string" && reply.ok) return { outcome: "posted" };
  log.warn("discord_post_failed", {
    league_id: leagueId,
    game_id,
    status: typeof reply === "string" ? reply : reply.status,
  });
  if (typeof reply === "string") return { outcome: "later", retry_at: null };

  const sameWebhook = and(ofLeague, eq(leagueWebhooks.url, webhook.url));
  if (reply.status === 429) {
    const wait_until = Date.now() + waitAskedBy(reply);
    await db.update(leagueWebhooks).set({ wait_until }).where(sameWebhook);
    return { outcome: "later", retry_at: wait_until };
  }
  if (reply.status >= 500) return { outcome: "later", retry_at: null };
  if (reply.status !== 404 && reply.status !== 401) return { outcome: "refused" };
  await db.update(leagueWebhooks).set({ gone: true }).where(sameWebhook);
  return { outcome: "gone" };
}
