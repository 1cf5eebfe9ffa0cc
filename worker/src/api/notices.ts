import { NoticeChoice, NoticeSettings, PushSubscription } from "@dugout/shared/protocol/notices";
import { createRoute } from "@hono/zod-openapi";
import { eq, or } from "drizzle-orm";
import type { Context } from "hono";
import { database } from "../db/database.ts";
import { mentionOptOuts, pushSubscriptions } from "../db/schema/notices.ts";
import { isPushService, vapidKeys } from "../notices/web-push.ts";
import { requireUser } from "../people/permissions.ts";
import { ApiError } from "./api-error.ts";
import { type Api, jsonBody, replies, router } from "./router.ts";

const tags = ["Notices"];
const responses = replies(NoticeSettings, "The caller's settings");

const thisDevice = (c: Context<Api>) => eq(pushSubscriptions.credential_id, requireUser(c).credential?.id ?? "");

async function settingsOf(c: Context<Api>): Promise<NoticeSettings> {
  const [db, user] = [database(c.env), requireUser(c)];
  const [subscriptions, optOuts] = await db.batch([
    db.select().from(pushSubscriptions).where(thisDevice(c)),
    db.select().from(mentionOptOuts).where(eq(mentionOptOuts.user_id, user.id)),
  ]);
  return {
    push_key: vapidKeys(c.env)?.publicKey ?? null,
    push: subscriptions.length > 0,
    discord: user.discord_id ? optOuts.length === 0 : null,
  };
}

export const notices = router();

notices.openapi(
  createRoute({
    method: "get",
    path: "/notices",
    tags,
    summary: "How the caller hears that it is his turn",
    responses,
  }),
  async (c) => c.json(await settingsOf(c), 200),
);

notices.openapi(
  createRoute({
    method: "patch",
    path: "/notices",
    tags,
    summary: "Turn Discord mentions on or off",
    request: { body: jsonBody(NoticeChoice) },
    responses,
  }),
  async (c) => {
    const [db, { id }] = [database(c.env), requireUser(c)];
    if (c.req.valid("json").discord) await db.delete(mentionOptOuts).where(eq(mentionOptOuts.user_id, id));
    else await db.insert(mentionOptOuts).values({ user_id: id }).onConflictDoNothing();
    return c.json(await settingsOf(c), 200);
  },
);

notices.openapi(
  createRoute({
    method: "put",
    path: "/notices/push",
    tags,
    summary: "Subscribe this device to web pushes",
    request: { body: jsonBody(PushSubscription) },
    responses,
  }),
  async (c) => {
    const [db, { credential }] = [database(c.env), requireUser(c)];
    const { endpoint, keys } = c.req.valid("json");
    if (!credential)
      throw new ApiError(400, "invalid_request", "Pushes go to a signed-in device, not to the admin token.");
    if (!vapidKeys(c.env)) throw new ApiError(503, "not_configured", "This server has no keys for web push.");
    if (!isPushService(endpoint)) {
      throw new ApiError(
        400,
        "invalid_request",
        "This browser's push service is not one that Dugout knows.",
        "endpoint",
      );
    }
    await db.batch([
      // A shared browser has one endpoint, and it goes to whoever subscribed last.
      db.delete(pushSubscriptions).where(or(thisDevice(c), eq(pushSubscriptions.endpoint, endpoint))),
      db.insert(pushSubscriptions).values({ credential_id: credential.id, endpoint, ...keys, created_at: Date.now() }),
    ]);
    return c.json(await settingsOf(c), 200);
  },
);

notices.openapi(
  createRoute({ method: "delete", path: "/notices/push", tags, summary: "Stop web pushes to this device", responses }),
  async (c) => {
    await database(c.env).delete(pushSubscriptions).where(thisDevice(c));
    return c.json(await settingsOf(c), 200);
  },
);
