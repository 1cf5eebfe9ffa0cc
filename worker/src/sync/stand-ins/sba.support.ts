import { sbaSeason } from "./sba-season.support.ts";
import { dispatch, json, StandIn } from "./stand-in.support.ts";

const TEAM_KEYS = ["team", "oldteam", "newteam", "away_team", "home_team"];

/** The SBA service, with its traps. Its records are open to a test, to change and to check. */
export class Sba extends StandIn {
  prefix = "/api/v3/";
  token = "sba-secret-token";
  transactions = [];
  injuries = [];
  plays = [];
  decisions = [];
  /** The played games, as of the last recalculation. */
  standings = [];
  /** The most rows in a page of players. */
  pageCap = Infinity;

  constructor(options?) {
    super();
    Object.assign(this, sbaSeason(options));
  }

  player = (id) => this.players.find((player) => player.id === Number(id));
  game = (id) => this.games.find((game) => game.id === Number(id));

  /** Odd ids come with nested records and even ones with bare ids, whatever was asked for. */
  #shaped(row) {
    if (!(row.id % 2)) return row;
    const nested = TEAM_KEYS.filter((key) => row[key]).map((key) => [
      key,
      this.teams.find(({ id }) => id === row[key]),
    ]);
    return { ...row, ...Object.fromEntries(nested), ...(row.player && { player: this.player(row.player) }) };
  }

  #list(name, rows, count = rows.length) {
    const text = JSON.stringify({ count, [name]: rows.map((row) => this.#shaped(row)) });
    // The first manager's Discord id goes as a bare 64-bit number, and the second's as a string.
    return json(text.replace(/"gmid":"(\d+)"/g, '"gmid":$1'));
  }

  answer({ route, query, text, request }) {
    if (request.headers.get("authorization") !== `Bearer ${this.token}`) return json({ detail: "Unauthorized" }, 401);
    const fits = (row, ...keys) =>
      keys.every((key) => !query.has(key) || query.getAll(key).includes(`${row[key] ?? row[key.replace(/_id$/, "")]}`));
    const values = Object.fromEntries(
      [...query].map(([key, value]) => [key, /^(\d+|true|false)$/.test(value) ? JSON.parse(value) : value || null]),
    );
    const patch = (row) => row && Object.assign(row, values);
    const add = (name) => {
      const rows = JSON.parse(text)[name];
      if (!rows.every((row) => this.game(row.game_id) && typeof row.pitcher_id === "number"))
        return json({ detail: "Bad id" }, 422);
      this[name].push(...rows);
      return json('"Inserted"');
    };
    const drop = (name, id) => {
      const before = this[name].length;
      this[name] = this[name].filter((row) => row.game_id !== Number(id));
      return this[name].length < before && json('"Deleted"');
    };

    return dispatch(route, {
      "GET current": () => this.current,
      "GET teams": () =>
        this.#list(
          "teams",
          this.teams.filter((team) => fits(team, "season")),
        ),
      "GET players": () => {
        const all = this.players.filter((player) => fits(player, "season"));
        const page = all.slice(values.offset ?? 0).slice(0, Math.min(values.limit ?? Infinity, this.pageCap));
        return this.#list("players", page, all.length);
      },
      "GET transactions": () => {
        const shown = (row) =>
          !!row.cancelled === !!values.cancelled && (row.cancelled || !!row.frozen === !!values.frozen);
        return this.#list("transactions", this.transactions.filter(shown));
      },
      [`GET ${this.gamesRoute ?? "games"}`]: () => {
        const games = this.games
          .filter((game) => fits(game, "season", "week", "away_team_id", "home_team_id", "game_num"))
          .filter((game) => fits({ played: game.away_score !== null }, "played"));
        return this.#list(this.gamesRoute ?? "games", games);
      },
      "GET injuries": () =>
        this.#list(
          "injuries",
          this.injuries.filter((row) => fits(row, "season", "player_id", "is_active")),
        ),
      "POST injuries": () =>
        this.injuries[this.injuries.push({ id: 900 + this.injuries.length, ...JSON.parse(text) }) - 1],
      "PATCH injuries/(\\d+)": (id) => patch(this.injuries.find((row) => row.id === Number(id))),
      "PATCH players/(\\d+)": (id) => patch(this.player(id)),
      "PATCH games/(\\d+)": (id) => patch(this.game(id)),
      "POST plays": () => add("plays"),
      "POST decisions": () => add("decisions"),
      "DELETE plays/game/(\\d+)": (id) => drop("plays", id),
      "DELETE decisions/game/(\\d+)": (id) => drop("decisions", id),
      "POST games/wipe/(\\d+)": (id) =>
        this.game(id) &&
        Object.assign(this.game(id), { away_score: null, home_score: null, game_num: null, scorecard_url: null }),
      [`POST standings/s${this.current.season}/recalculate`]: () => {
        this.standings = this.games.filter((game) => game.away_score !== null).map((game) => game.id);
        return json('"Done"');
      },
    });
  }
}
