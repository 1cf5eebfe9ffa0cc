import { playOut } from "../contender.ts";
import type { Product } from "../product.ts";
import { median, several } from "../samples.ts";
import type { Section } from "../sections.ts";

const PLAYED = 16;
const GAMES_A_SEASON = 576;
const DAY = 24 * 60 * 60_000;
const REPEATS = 25;

const BY_GAME = ["game_rosters", "lineups", "rolls", "plays", "game_lines"];
const BY_SEASON = ["team_totals", "batting_totals", "pitching_totals", "fielding_totals"];

/** Plays a few real games, and has SQL copy their rows under new ids until each season is full. Returns one game's id. */
async function fill(product: Product, seasons: number): Promise<string> {
  const games = await several(PLAYED, () => product.newMatch());
  await Promise.all(games.map(playOut));
  await product.copied(games);
  for (const game of games) game.close();

  const { db } = product;
  const played = JSON.stringify(games.map((game) => game.id));
  const copies = JSON.stringify(Array.from({ length: GAMES_A_SEASON / PLAYED }, (_, index) => index));
  async function copy(table: string, from: string, changes: Record<string, string>) {
    const { results } = await db.prepare("select name from pragma_table_info(?)").bind(table).all<{ name: string }>();
    const values = results.map(({ name }) => changes[name] ?? `${table}."${name}"`);
    await db.prepare(`insert into ${table} select ${values.join(", ")} from ${from}`).run();
  }

  for (let season = 1; season <= seasons; season++) {
    const later = (column: string) => `${column} + (${season} * 100 + nth.value) * ${DAY}`;
    for (const table of ["games", ...BY_GAME]) {
      const key = table === "games" ? "id" : "game_id";
      const from = `json_each('${copies}') as nth, json_each('${played}') as game join ${table} on ${table}.${key} = game.value`;
      await copy(table, from, {
        [key]: `'${season}-' || nth.value || '-' || game.value`,
        season: `${season}`,
        created_at: later("created_at"),
        played_at: later("played_at"),
      });
    }
    for (const table of BY_SEASON) await copy(table, `${table} where season = 0`, { season: `${season}` });
  }
  return `1-0-${games[0]?.id}`;
}

async function routesOf(product: Product, seasons: number): Promise<Record<string, string>> {
  const game = await fill(product, seasons);
  const query = "select player_id from batting_totals order by pa desc limit 1";
  const player = await product.db.prepare(query).first<string>("player_id");
  const stats = "/leagues/demo/stats";
  return {
    newest_games: "/games?limit=30",
    live_games: "/games?league_id=demo&status=active,paused",
    team_games: "/games?league_id=demo&team_id=owls&limit=30",
    my_games: "/games?manager=me&status=pending,active,paused",
    my_history: "/games?manager=me&limit=30",
    plays: `/games/${game}/plays`,
    rolls: `/games/${game}/rolls`,
    leaders: `${stats}/leaders?season=1`,
    batting: `${stats}/batting?season=1`,
    game_log: `${stats}/players/${player}/games?limit=30`,
  };
}

/** The same lists from a D1 with one season of games and from one with ten. Both managers have played in every game. */
const lists: Section = async (stage) => {
  const servers = [];
  for (const seasons of [1, 10]) {
    const product = await stage.freshProduct();
    servers.push({ product, routes: await routesOf(product, seasons) });
  }

  const figures: Record<string, { one_season_ms: number; ten_seasons_ms: number; ratio: number }> = {};
  for (const name of Object.keys(servers[0]?.routes ?? {})) {
    const times = servers.map((): number[] => []);
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const [index, { product, routes }] of servers.entries()) {
        const began = performance.now();
        await product.api(routes[name] ?? "", product.tokens.home);
        times[index]?.push(performance.now() - began);
      }
    }
    const [one = NaN, ten = NaN] = times.map(median);
    figures[name] = { one_season_ms: one, ten_seasons_ms: ten, ratio: ten / one };
  }
  const sizeOf = async ({ db }: Product) => (await db.prepare("select 1").run()).meta.size_after;
  const [small = NaN, large = NaN] = await Promise.all(servers.map(({ product }) => sizeOf(product)));
  for (const { product } of servers) await product.stop();
  const worst = Math.max(...Object.values(figures).map(({ ratio }) => ratio));
  return {
    ratios: { lists_ten_seasons_vs_one: worst },
    ...figures,
    d1_bytes_a_game: (large - small) / (9 * GAMES_A_SEASON),
  };
};

export default lists;
