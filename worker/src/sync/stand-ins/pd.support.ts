import { dispatch, json, StandIn } from "./stand-in.support.ts";

const POSITIONS = ["C", "1B", "2B", "3B", "SS", "LF", "CF", "RF", "DH", "SP", "RP"];
const LIVE = { id: 1, name: "Live", ranked_legal: true };
const PROMOS = { id: 2, name: "Promos", ranked_legal: false };

const BATTING = {
  homerun: 3,
  double_two: 5,
  single_two: 16,
  walk: 10,
  strikeout: 24,
  groundout_b: 30,
  flyout_lf_b: 20,
};
const PITCHING = { homerun: 2, single_one: 17, walk: 8, strikeout: 32, groundout_a: 20, xcheck_ss: 29 };
const BATTER = {
  ...{ steal_low: 11, steal_high: 15, steal_auto: true, steal_jump: 0.25 },
  ...{ bunting: "B", hit_and_run: "C", running: 13, offense_col: 2, hand: "L" },
};
const PITCHER = {
  ...{ balk: 1, wild_pitch: 4, hold: -2, starter_rating: 6, relief_rating: 0, closer_rating: null },
  ...{ batting: "#1WR-C", offense_col: 1, hand: "R" },
};

/** The Paper Dynasty service, with its traps. Both teams own players 1 to 11; 10 and 11 pitch; 12 is a promo of team 1's. */
export class Pd extends StandIn {
  prefix = "/api/v2/";
  token = "pd-secret-token";
  teams = [
    { id: 1, abbrev: "INK", sname: "Inkers", lname: "Papermill Inkers", gmid: "258104532423147521", color: "a6ce39" },
    { id: 2, abbrev: "FLD", sname: "Folders", lname: null, gmid: null },
  ];
  players = Array.from({ length: 12 }, (_, index) => ({
    player_id: index + 1,
    p_name: `Card ${index + 1}`,
    pos_1: POSITIONS[index % 11],
    image: `https://cards.test/${index + 1}.png`,
    cardset: index === 11 ? PROMOS : LIVE,
    rarity: { id: 1, name: "Starter", color: "c0c0c0" },
  }));
  cards = this.players.flatMap(({ player_id }) =>
    (player_id === 12 ? [1, 1] : [1, 2]).map((team, copy) => ({ id: player_id * 10 + copy, player: player_id, team })),
  );
  /** By player id: both sides of his card. Odd ids write the hands as `vL` and `vR`. */
  ratings = new Map(
    this.players.map(({ player_id, pos_1 }) => {
      const side = pos_1.endsWith("P")
        ? { ...PITCHING, pitchingcard: { ...PITCHER } }
        : { ...BATTING, pull_rate: 0.5, center_rate: 0.3, slap_rate: 0.2, battingcard: { ...BATTER } };
      return [player_id, ["L", "R"].map((hand) => ({ ...side, vs_hand: player_id % 2 ? `v${hand}` : hand }))];
    }),
  );
  /** `query` or `path`: which of its two forms the route of positions has. */
  positionsRoute = "query";

  #player = (id) => this.players.find((player) => player.player_id === Number(id));

  #positions(id) {
    const position = this.#player(id).pos_1.replace(/^[SR]P$/, "P");
    const arm = position === "C" ? { arm: -1, pb: 2, overthrow: 5 } : { arm: null, pb: null, overthrow: null };
    const positions = [{ position, innings: 900, range: 2, error: 8, ...arm }];
    return id % 2 ? positions : { positions };
  }

  answer({ route, query, request }) {
    if (request.headers.get("authorization") !== `Bearer ${this.token}`) return json({ detail: "Unauthorized" }, 401);
    return dispatch(route, {
      "GET teams": () =>
        json(JSON.stringify({ count: this.teams.length, teams: this.teams }).replace(/"gmid":"(\d+)"/g, '"gmid":$1')),
      "GET cards": () => {
        const owned = this.cards.filter((card) => `${card.team}` === query.get("team_id"));
        // Every third player comes as a bare id.
        const cards = owned.map((card) => (card.player % 3 ? { ...card, player: this.#player(card.player) } : card));
        return { count: cards.length, cards };
      },
      "GET players/(\\d+)": this.#player,
      "GET (batting|pitching)cardratings/player/(\\d+)": (kind, id) => {
        const ratings = (this.ratings.get(Number(id)) ?? []).filter((side) => side[`${kind}card`]);
        // A card that he lacks is an empty list or a 404.
        return (ratings.length > 0 || id % 2 === 1) && { count: ratings.length, ratings };
      },
      "GET cardpositions": () => this.positionsRoute === "query" && this.#positions(query.get("player_id")),
      "GET cardpositions/player/(\\d+)": (id) => this.positionsRoute === "path" && this.#positions(id),
    });
  }
}
