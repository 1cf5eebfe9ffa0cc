import { ChartError, chartsFor } from "@dugout/shared/charts/charts";
import { PRESETS } from "@dugout/shared/league/rules";
import {
  AdminLeague,
  AdminLeagues,
  ChartsChoice,
  ChartsInUse,
  LeagueChanges,
  NewLeague,
} from "@dugout/shared/protocol/admin";
import { PageQuery } from "@dugout/shared/protocol/paging";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import { adminLeagueOf, selectAdminLeagues } from "../db/admin-leagues.ts";
import { database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { audit } from "../people/audit.ts";
import { requireAdmin } from "../people/permissions.ts";
import { randomHex } from "../people/secrets.ts";
import { ApiError } from "./api-error.ts";
import { inView } from "./league-guards.ts";
import { openLeague, settingsOf } from "./league-settings.ts";
import { readPage } from "./paging.ts";
import { jsonBody, replies, router } from "./router.ts";

const tags = ["Admin: leagues"];

export const adminLeagues = router();

function idFrom(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-").slice(0, 40) ?? `league-${randomHex(3)}`;
}

adminLeagues.openapi(
  createRoute({
    method: "get",
    path: "/admin/leagues",
    tags,
    summary: "List the leagues that you run, with their settings",
    request: { query: PageQuery },
    responses: replies(AdminLeagues, "By name"),
  }),
  async (c) => {
    const his = await inView(c, leagues.id);
    const { rows, next } = await readPage(
      c.req.valid("query"),
      { ascending: [leagues.name, leagues.id] },
      (onward) => selectAdminLeagues(database(c.env), and(his, onward)),
      ({ league }) => [league.name, league.id],
    );
    return c.json({ leagues: rows.map(adminLeagueOf), next }, 200);
  },
);

adminLeagues.openapi(
  createRoute({
    method: "post",
    path: "/admin/leagues",
    tags,
    summary: "Create an empty league (admins only)",
    request: { body: jsonBody(NewLeague) },
    responses: replies(AdminLeague, "The league"),
  }),
  async (c) => {
    const user = requireAdmin(c);
    const { id: asked, preset = "standard", rules, ...looks } = c.req.valid("json");
    const id = asked ?? idFrom(looks.name);
    const db = database(c.env);
    if (await db.$count(leagues, eq(leagues.id, id))) {
      throw new ApiError(409, "league_exists", `There is already a league with the id "${id}".`, asked ? "id" : "name");
    }
    await db.batch([
      db.insert(leagues).values({ id, ...looks, rules: { ...PRESETS[preset], ...rules }, created_at: Date.now() }),
      audit(db, user, { action: "league_created", league_id: id, details: { name: looks.name, preset, ...rules } }),
    ]);
    return c.json(await settingsOf(db, id), 200);
  },
);

adminLeagues.openapi(
  createRoute({
    method: "get",
    path: "/admin/leagues/{id}",
    tags,
    summary: "A league's settings",
    request: { params: IdPath },
    responses: replies(AdminLeague, "Without its service's token or its webhook's address"),
  }),
  async (c) => c.json((await openLeague(c, c.req.valid("param").id)).league, 200),
);

adminLeagues.openapi(
  createRoute({
    method: "patch",
    path: "/admin/leagues/{id}",
    tags,
    summary: "Change a league's name, colours or rules",
    description: "Games that have been created keep the rules that they began with.",
    request: { params: IdPath, body: jsonBody(LeagueChanges) },
    responses: replies(AdminLeague, "The league"),
  }),
  async (c) => {
    const { db, league, league_id, change } = await openLeague(c, c.req.valid("param").id);
    const { preset, rules: options, ...looks } = c.req.valid("json");
    const rules = { ...(preset ? PRESETS[preset] : league.rules), ...options };
    const before = new Map<string, unknown>(Object.entries({ ...league, ...league.rules }));
    const changed = Object.entries({ ...looks, ...rules }).filter(
      ([key, value]) => `${before.get(key)}` !== `${value}`,
    );
    if (changed.length === 0) return c.json(league, 200);
    const update = db
      .update(leagues)
      .set({ ...looks, rules })
      .where(eq(leagues.id, league_id));
    return c.json(await change(update, { action: "league_changed", details: Object.fromEntries(changed) }), 200);
  },
);

adminLeagues.openapi(
  createRoute({
    method: "get",
    path: "/admin/leagues/{id}/charts",
    tags,
    summary: "Every table that the league's new games are played by",
    request: { params: IdPath },
    responses: replies(ChartsInUse, "In the form that PUT takes"),
  }),
  async (c) => {
    const { db, league_id } = await openLeague(c, c.req.valid("param").id);
    const stored = await db.select({ charts: leagues.charts }).from(leagues).where(eq(leagues.id, league_id)).get();
    return c.json({ charts: chartsFor(stored?.charts) }, 200);
  },
);

adminLeagues.openapi(
  createRoute({
    method: "put",
    path: "/admin/leagues/{id}/charts",
    tags,
    summary: "Choose the standard or alternate charts, or lay your own tables over the standard ones",
    description: "A broken table is refused, and `field` names the cell, such as `range.infield[3][1]`.",
    request: { params: IdPath, body: jsonBody(ChartsChoice) },
    responses: replies(AdminLeague, "The league"),
  }),
  async (c) => {
    const { db, league_id, change } = await openLeague(c, c.req.valid("param").id);
    const { charts } = c.req.valid("json");
    try {
      chartsFor(charts);
    } catch (error) {
      if (error instanceof ChartError) throw new ApiError(400, "invalid_charts", error.message, error.cell || "charts");
      throw error;
    }
    const details = typeof charts === "string" ? { charts } : { tables: Object.keys(charts) };
    const update = db.update(leagues).set({ charts }).where(eq(leagues.id, league_id));
    return c.json(await change(update, { action: "charts_changed", details }), 200);
  },
);
