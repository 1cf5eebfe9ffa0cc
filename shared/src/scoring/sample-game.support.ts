import { POSITIONS } from "../game/baseball.ts";
import { change, entries, isChange, play } from "./notation.support.ts";

/** A made-up game in the form that `dugout score` reads, with its box score worked out from the rules. */

const NAMES = {
  away: "Lou Abbey,Sam Birch,Ned Cole,Ike Dunn,Ray Eddy,Gus Frey,Tom Gale,Al Hoyt,Cy Irwin,Joe Judd,Mel Kerr,Ty Lund,Bo Mott",
  home: "Ed Nash,Hal Oakes,Vic Pena,Rex Quill,Abe Ross,Dan Sayre,Max Tate,Len Uhl,Wes Vance,Art Webb,Pat Young,Sid Zane",
};
const IDS = { away: "1 2 3 4 5 6 7 8 9 p b1 b2 r1", home: "1 2 3 4 5 6 7 8 9 p r1 r2" };

const HALF_INNINGS = [
  "single line CF B-1, stolen_base 1-2:steal, ground_out ground 2B 2-3 Bx1, air_out fly CF 3-H Bx1, K",
  "K, walk B-1, ground_out ground SS 1x2 Bx1",
  "K, K, K",
  "HR B-H, G, F, K",
  "error ground SS B-1/out E6, sacrifice_bunt ground P 1-2 Bx1, K, double line LF 2-H B-2, F",
  "G, G, F",
  "F, G, K",
  "hit_by_pitch B-1, wild_pitch 1-2:wild_pitch, single ground RF 2xH B-1, K, caught_stealing 1x2:steal",
  "G, F, K",
  "F, F, G",
  "K, G, G",
  "single line LF B-1, walk 1-2 B-1, ar1 P, triple fly RF 2-H 1-H B-3, K, K, F",
  "hr1 P, G, G, K",
  "F, G, K",
  "K, ab1 PH 8, single ground CF B-1, ab2 PR 8, fielders_choice ground SS 1x2 B-1, F",
  "ab2 RF 8, G, K, F",
  "hr2 P, K, F, K",
];

function team(side, code) {
  const ids = IDS[side].split(" ").map((suffix) => side[0] + suffix);
  const batters = [...POSITIONS.slice(1), "DH"].map((position, index) => ({
    player: ids[index],
    order: index + 1,
    position,
  }));
  return {
    code,
    players: NAMES[side].split(",").map((name, index) => ({ id: ids[index], name })),
    lineup: [...batters, { player: ids[9], order: null, position: "P" }],
  };
}

function events(text, index) {
  let outs = 0;
  return entries(text).map((entry) => {
    if (isChange(entry)) return { type: "sub", ...change(entry) };
    const made = {
      type: "play",
      inning: (index >> 1) + 1,
      half: index % 2 ? "bottom" : "top",
      outs_before: outs,
      ...play(entry),
    };
    outs += made.moves.filter((move) => move.out).length;
    return made;
  });
}

export const sampleGame = () => ({
  id: "sample",
  dh: true,
  innings: 9,
  extra_inning_runner: false,
  teams: { away: team("away", "HER"), home: team("home", "MLR") },
  events: HALF_INNINGS.flatMap(events),
});

export const SAMPLE_BOX = {
  line: { away: [1, 0, 1, 0, 0, 0, 0, 0, 0], home: [0, 1, 0, 0, 0, 2, 0, 0] },
  totals: { away: { r: 2, h: 3, e: 0, lob: 2, dp: 1 }, home: { r: 3, h: 4, e: 1, lob: 1, dp: 0 } },
  batting: {
    a1: { pa: 4, ab: 4, r: 1, h: 1, sb: 1, so: 2 },
    a2: { pa: 4, ab: 4, h: 1, "2b": 1, rbi: 1 },
    a3: { pa: 4, ab: 3, rbi: 1, sf: 1 },
    a8: { pa: 2, ab: 2, r: 1, h: 0 },
    a9: { pa: 3, ab: 2, sh: 1 },
    ab1: { pa: 1, h: 1 },
    ab2: { pa: 0, r: 0 },
    h1: { pa: 4, h: 1, "3b": 1, rbi: 2 },
    h2: { pa: 3, ab: 1, bb: 1, hbp: 1 },
    h3: { pa: 3, h: 1, gidp: 1, cs: 1, rbi: 0 },
    h4: { pa: 3, r: 1, hr: 1, rbi: 1 },
  },
  pitching: {
    ap: { outs: 15, bf: 18, h: 3, r: 3, er: 3, bb: 2, hr: 1, hbp: 1, wp: 1 },
    ar1: { outs: 9, bf: 10, h: 1, r: 0, ir: 2, irs: 2, bs: 1 },
    hp: { outs: 18, bf: 21, h: 2, r: 2, er: 1, bb: 0 },
    hr1: { outs: 6, bf: 7, h: 1, hld: 1 },
    hr2: { outs: 3, bf: 3, so: 2 },
  },
  win: "hp",
  loss: "ap",
  save: "hr2",
};

/** A league of a recorded game's two teams, whose players have no cards. */
export function leagueOf({ teams }, rules) {
  return {
    format: "dugout-league",
    version: 1,
    name: "Scorebook League",
    rules,
    teams: Object.entries(teams).map(([side, { code, players }]) => ({
      id: side,
      code,
      name: { HER: "Herons", MLR: "Millers" }[code] ?? code,
      color: side === "away" ? "#1f5c99" : "#a0431b",
      roster: players.map(({ id }) => ({ player: id, status: "active" })),
    })),
    players: [...teams.away.players, ...teams.home.players],
  };
}
