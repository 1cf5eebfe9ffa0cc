import type { Side } from "@dugout/shared/game/baseball";
import type { CreatedGame, NewGame } from "@dugout/shared/protocol/games";
import { Miniflare, type V4WorkerOptions } from "miniflare";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { loadDemoLeague } from "../launcher/demo.ts";
import { built, root } from "../launcher/layout.ts";
import { migrate } from "../launcher/migrate.ts";
import { apiWorker, pagesWorkers } from "../launcher/platform.ts";
import { serverAt } from "../server-api.ts";
import type { Contender } from "./contender.ts";
import { Game } from "./game.ts";
import { workerdOptions } from "./workerd.ts";
import { workerdOf } from "./usage.ts";

type Database = Awaited<ReturnType<Miniflare["getD1Database"]>>;

/** The built product on workerd as `npm start` runs it, Pages in front, with the demo league and two managers. */
export class Product implements Contender {
  pid: number | null = null;
  url!: URL;
  db!: Database;
  readonly adminToken = randomUUID();
  readonly tokens: Record<Side, string> = { away: "", home: "" };
  readonly #miniflare: Miniflare;
  readonly #name: string;
  #teams: string[] = [];
  #games = 0;

  private constructor(folder: string, wrapper: string | undefined) {
    const { scriptPath, modules, ...api } = apiWorker({ ADMIN_TOKEN: this.adminToken });
    const wrapped = [wrapper ?? "", built.worker].map((path) => ({ type: "ESModule" as const, path }));
    const worker: V4WorkerOptions = wrapper
      ? { ...api, modules: wrapped, modulesRoot: root }
      : { ...api, scriptPath, modules };
    this.#name = api.name;
    this.#miniflare = new Miniflare(workerdOptions(folder, [...pagesWorkers(), worker]));
  }

  static async start(folder: string, wrapper?: string): Promise<Product> {
    const product = new Product(folder, wrapper);
    await product.#open().catch((error: unknown) => product.stop().then(() => Promise.reject(error)));
    return product;
  }

  async #open(): Promise<void> {
    this.pid = await workerdOf(async () => (this.url = await this.#miniflare.ready));
    this.db = await this.#miniflare.getD1Database("DB", this.#name);
    await migrate(this.db);
    await loadDemoLeague(this.url, this.adminToken);
    this.#teams = (await this.api<{ teams: { id: string }[] }>("/leagues/demo/teams")).teams.map((team) => team.id);
    for (const side of ["away", "home"] as const) {
      this.tokens[side] = (await this.api<{ token: string }>("/auth/guest", undefined, { name: side })).token;
    }
  }

  api<Reply>(path: string, token?: string, body?: object): Promise<Reply> {
    return serverAt(this.url.href, token).call<Reply>(path, body);
  }

  /** The next pairing of the demo league's teams, with both managers connected. */
  async newMatch(resolution: NewGame["resolution"] = "auto"): Promise<Game> {
    const nth = this.#games++;
    const [home_team_id, away_team_id] = [nth, nth + 1].map((at) => this.#teams[at % this.#teams.length]);
    const body = { league_id: "demo", home_team_id, away_team_id, seat: "home", opponent: "human", resolution };
    const { id, invite_code } = await this.api<CreatedGame>("/games", this.tokens.home, body);
    await this.api(`/games/${id}/join`, this.tokens.away, { invite_code });
    return Game.open(id, this.socketUrl(id), this.tokens);
  }

  socketUrl(id: string): URL {
    return new URL(`/api/v1/games/${id}/socket`, this.url);
  }

  /** Resolves when D1 has every command of these games. */
  async copied(games: readonly Game[], pollMs = 200): Promise<void> {
    const query = "select count(*) as n from json_each(?) join games on games.id = value ->> 0 and seq >= value ->> 1";
    const statement = this.db.prepare(query).bind(JSON.stringify(games.map(({ id, seq }) => [id, seq])));
    const deadline = Date.now() + 60_000;
    while ((await statement.first<number>("n")) !== games.length) {
      if (Date.now() > deadline) throw new Error("D1 did not catch up in a minute.");
      await sleep(pollMs);
    }
  }

  /** Hibernates a room that is awake. */
  evict(id: string): Promise<void> {
    return this.#miniflare.unsafeEvictDurableObject(this.#name, "GameRoom", { name: id, webSockets: "hibernate" });
  }

  stop(): Promise<void> {
    return this.#miniflare.dispose();
  }
}
