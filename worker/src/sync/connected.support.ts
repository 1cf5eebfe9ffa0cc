import { createScheduledController, runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { vi } from "vitest";
import { ADMIN, ok } from "../api/call.support.ts";
import { database } from "../db/database.ts";
import worker from "../main.ts";
import { issue } from "../people/credentials.ts";
import { Discord, WEBHOOK_PATH } from "./stand-ins/discord.support.ts";
import { Sba } from "./stand-ins/sba.support.ts";

const hosts = new Map();

async function reachStandIn(input, init) {
  const request = new Request(input, init);
  const standIn = hosts.get(new URL(request.url).origin);
  if (!standIn) throw new Error(`No stand-in at ${request.url}`);
  return standIn.fetch(request);
}

/** Gives a stand-in an address of its own. */
export function host(standIn) {
  const origin = `https://stand-in-${hosts.size}.test`;
  hosts.set(origin, standIn);
  vi.stubGlobal("fetch", reachStandIn);
  return origin;
}

export const admin = (path, body?, method?) => ok(`/admin${path}`, { token: ADMIN, body, method });
export const rows = async (sql, ...values) =>
  (
    await env.DB.prepare(sql)
      .bind(...values)
      .all()
  ).results;

/** Waits until `read` gives something. */
export const until = (read) => vi.waitUntil(read, { timeout: 100_000, interval: 5 });

/** Brings forward the alarm that a back-off has set. */
export const hurry = (stub) =>
  runInDurableObject(stub, async (_, { storage }) => {
    if (await storage.getAlarm()) await storage.setAlarm(Date.now());
  });

export const runCron = (scheduledTime = Date.now()) =>
  worker.scheduled(createScheduledController({ scheduledTime, cron: "*/15 * * * *" }), env);

/** A new league whose service is this stand-in. The cron leaves it alone unless `sync_every_hours` is given. */
export async function connectedLeague(service = new Sba(), { sync_every_hours = null, rules } = {}) {
  const kind = service instanceof Sba ? "sba" : "pd";
  const { id } = await admin("/leagues", { name: `League ${hosts.size}`, preset: kind, rules });
  await admin(`/leagues/${id}/service`, { kind, url: host(service), token: service.token, sync_every_hours }, "PUT");

  const league = {
    id,
    service,
    runs: async () => (await admin(`/sync-runs?league_id=${id}`)).runs,
    /** The latest run, once it has ended or is waiting to try again. */
    async rested() {
      await until(
        async () =>
          (await rows("select state from sync_runs where league_id = ? order by id desc", id))[0]?.state !== "running",
      );
      return (await league.runs())[0];
    },
    async sync(options = {}) {
      await admin(`/leagues/${id}/sync`, options);
      return league.rested();
    },
    /** Lets every back-off pass, and gives the run as it ends. */
    async runOut() {
      await until(async () => (await hurry(env.SYNCS.getByName(id)), (await league.runs())[0].ended_at));
      return league.rested();
    },
    table: (name, columns = "*") => rows(`select ${columns} from ${name} where league_id = ? order by 1, rowid`, id),
    async roster(team) {
      const spots = await rows("select * from roster_spots where league_id = ? and team_id = ?", id, `${team}`);
      return Object.fromEntries(spots.map((spot) => [spot.player_id, spot.status]));
    },
    /** A sign-in for the person whom the service names with this Discord id: `{ token, user }`. */
    async signIn(discordId) {
      const [user] = await rows("select * from users where discord_id = ? and merged_into is null", discordId);
      const { token, store } = issue(database(env), { user_id: user.id, kind: "sign_in", label: "A test" });
      await store;
      return { token, user };
    },
    async addWebhook(discord = new Discord()) {
      await admin(`/leagues/${id}/webhook`, { url: host(discord) + WEBHOOK_PATH }, "PUT");
      return discord;
    },
  };
  return league;
}

export async function syncedLeague(service?, options?) {
  const league = await connectedLeague(service, options);
  const run = await league.sync();
  if (run.state !== "succeeded") throw new Error(`The first sync did not succeed: ${JSON.stringify(run)}`);
  return league;
}

export const messagesOf = (run) => run.problems.map(({ message }) => message);
