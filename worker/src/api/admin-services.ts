import { AdminLeague, ServiceSettings, WebhookSettings } from "@dugout/shared/protocol/admin";
import { Done } from "@dugout/shared/protocol/auth";
import { IdPath } from "@dugout/shared/protocol/paths";
import type { ServiceKind } from "@dugout/shared/protocol/sync";
import { createRoute } from "@hono/zod-openapi";
import { eq } from "drizzle-orm";
import { leagueServices, leagueWebhooks } from "../db/schema/services.ts";
import { plain } from "../discord/message.ts";
import { postToLeague, whyNotPosted } from "../discord/webhook.ts";
import { requireAdmin } from "../people/permissions.ts";
import { serviceAddress, webhookAddress } from "../sync/address.ts";
import { abandonSync } from "../sync/syncs.ts";
import { ApiError } from "./api-error.ts";
import { openLeague } from "./league-settings.ts";
import { DONE, jsonBody, replies, router } from "./router.ts";

/** PD takes three requests for each player, and its cards seldom change. */
const USUAL_HOURS: Record<ServiceKind, number> = { sba: 1, pd: 24 };
const tags = ["Admin: services"];

export const adminServices = router();

adminServices.openapi(
  createRoute({
    method: "put",
    path: "/admin/leagues/{id}/service",
    tags,
    summary: "Connect a league to its SBA or PD service (admins only)",
    request: { params: IdPath, body: jsonBody(ServiceSettings) },
    responses: replies(AdminLeague, "The league. The token is never sent back"),
  }),
  async (c) => {
    requireAdmin(c);
    const { db, league, league_id, change } = await openLeague(c, c.req.valid("param").id);
    const given = c.req.valid("json");
    const { kind, token, sync_every_hours = USUAL_HOURS[given.kind] } = given;
    const site = new URL(c.req.url);
    const url = serviceAddress(given.url, site);
    const isSame = league.service?.url === url && league.service.kind === kind;
    // Otherwise a new address would be a way to read the stored token.
    if (!token && !isSame) throw new ApiError(400, "invalid_request", "A new service needs its token.", "token");

    const row = { kind, url, sync_every_hours, site: site.origin, ...(!isSame && { last_started_at: null }) };
    const details = { kind, url, sync_every_hours, new_token: token !== undefined };
    const save = token
      ? db
          .insert(leagueServices)
          .values({ league_id, token, ...row })
          .onConflictDoUpdate({ target: leagueServices.league_id, set: { token, ...row } })
      : db.update(leagueServices).set(row).where(eq(leagueServices.league_id, league_id));
    // First, so that no turn of the old run reads the new service.
    if (league.service && !isSame) await abandonSync(c.env, league_id);
    return c.json(await change(save, { action: "service_set", details }), 200);
  },
);

adminServices.openapi(
  createRoute({
    method: "delete",
    path: "/admin/leagues/{id}/service",
    tags,
    summary: "Disconnect a league from its service (admins only)",
    description: "Its teams, players and schedule stay as they were last synced.",
    request: { params: IdPath },
    responses: replies(AdminLeague, "The league"),
  }),
  async (c) => {
    requireAdmin(c);
    const { db, league_id, change } = await openLeague(c, c.req.valid("param").id);
    await abandonSync(c.env, league_id);
    const remove = db.delete(leagueServices).where(eq(leagueServices.league_id, league_id));
    return c.json(await change(remove, { action: "service_removed" }), 200);
  },
);

adminServices.openapi(
  createRoute({
    method: "put",
    path: "/admin/leagues/{id}/webhook",
    tags,
    summary: "Set the Discord webhook for a league's results and turn notices",
    request: { params: IdPath, body: jsonBody(WebhookSettings) },
    responses: replies(AdminLeague, "The league. The address is never sent back"),
  }),
  async (c) => {
    const { db, league_id, change } = await openLeague(c, c.req.valid("param").id);
    const site = new URL(c.req.url);
    const row = {
      url: webhookAddress(c.req.valid("json").url, site),
      site: site.origin,
      gone: false,
      wait_until: null,
    };
    const save = db
      .insert(leagueWebhooks)
      .values({ league_id, ...row })
      .onConflictDoUpdate({ target: leagueWebhooks.league_id, set: row });
    return c.json(await change(save, { action: "webhook_set" }), 200);
  },
);

adminServices.openapi(
  createRoute({
    method: "delete",
    path: "/admin/leagues/{id}/webhook",
    tags,
    summary: "Remove a league's webhook",
    request: { params: IdPath },
    responses: replies(AdminLeague, "The league"),
  }),
  async (c) => {
    const { db, league_id, change } = await openLeague(c, c.req.valid("param").id);
    const remove = db.delete(leagueWebhooks).where(eq(leagueWebhooks.league_id, league_id));
    return c.json(await change(remove, { action: "webhook_removed" }), 200);
  },
);

adminServices.openapi(
  createRoute({
    method: "post",
    path: "/admin/leagues/{id}/webhook/test",
    tags,
    summary: "Post a test message to a league's channel",
    request: { params: IdPath },
    responses: replies(Done, "Discord took it"),
  }),
  async (c) => {
    const { league } = await openLeague(c, c.req.valid("param").id);
    const { outcome } = await postToLeague(
      c.env,
      league.id,
      `Dugout will post the results of ${plain(league.name)} here.`,
    );
    if (outcome !== "posted")
      throw new ApiError(outcome === "no_webhook" ? 409 : 502, "not_posted", whyNotPosted[outcome]);
    return c.json(DONE, 200);
  },
);
