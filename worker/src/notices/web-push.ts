import { buildPushPayload, type VapidKeys } from "@block65/webcrypto-web-push";
import type { PushedNotice } from "@dugout/shared/protocol/notices";
import { and, desc, eq, gt } from "drizzle-orm";
import { database } from "../db/database.ts";
import { pushSubscriptions } from "../db/schema/notices.ts";
import { credentials } from "../db/schema/users.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";

/** A subscriber names the address that we post to, so only the browsers' own push services are allowed. */
const PUSH_SERVICE =
  /^(fcm\.googleapis\.com|jmt17\.google\.com|[\w.-]+\.(push\.services\.mozilla\.com|push\.apple\.com|notify\.windows\.com))$/;
const MOST_DEVICES = 10;
const KEEP_FOR_SECONDS = 3 * 24 * 60 * 60;
const TIMEOUT_MS = 10_000;
/** How a push service says that the browser has unsubscribed. */
const GONE = [404, 410];

export const isPushService = (endpoint: string): boolean => PUSH_SERVICE.test(new URL(endpoint).host);

/** Null on a server that has not been given keys. */
export function vapidKeys(env: Env): VapidKeys | null {
  const { VAPID_PUBLIC_KEY: publicKey, VAPID_PRIVATE_KEY: privateKey } = env;
  // The subject tells a push service whom to contact. A server on a home network has nobody to name.
  const subject =
    env.VAPID_SUBJECT ?? (env.PUBLIC_URL?.startsWith("https:") ? env.PUBLIC_URL : "mailto:dugout@example.com");
  return publicKey && privateKey ? { publicKey, privateKey, subject } : null;
}

/** Pushes to each device on which the user is signed in and subscribed. One that fails does not stop the others. */
export async function pushTo(
  env: Env,
  userId: string,
  notice: Omit<PushedNotice, "version">,
  game_id?: string,
): Promise<void> {
  const vapid = vapidKeys(env);
  if (!vapid) return;
  const db = database(env);
  const devices = await db
    .select({ endpoint: pushSubscriptions.endpoint, p256dh: pushSubscriptions.p256dh, auth: pushSubscriptions.auth })
    .from(credentials)
    .innerJoin(pushSubscriptions, eq(pushSubscriptions.credential_id, credentials.id))
    .where(and(eq(credentials.user_id, userId), gt(credentials.expires_at, Date.now())))
    .orderBy(desc(pushSubscriptions.created_at))
    .limit(MOST_DEVICES);
  const message = { data: { version: 1, ...notice } satisfies PushedNotice, options: { ttl: KEEP_FOR_SECONDS } };

  await Promise.all(
    devices.map(async ({ endpoint, ...keys }) => {
      try {
        const request = await buildPushPayload(message, { endpoint, keys, expirationTime: null }, vapid);
        const reply = await fetch(endpoint, {
          ...request,
          redirect: "manual",
          signal: AbortSignal.timeout(TIMEOUT_MS),
        });
        await reply.body?.cancel();
        if (GONE.includes(reply.status))
          await db.delete(pushSubscriptions).where(eq(pushSubscriptions.endpoint, endpoint));
        else if (!reply.ok) log.warn("push_refused", { game_id, user_id: userId, status: reply.status });
      } catch (error) {
        log.error("push_failed", error, { game_id, user_id: userId });
      }
    }),
  );
}
