import { seededDraw } from "../../dice/draw.ts";

/** Rates for each plate appearance, and counts for each team's game. */
export const ERAS = {
  modern: {
    single: 0.15,
    double: 0.046,
    triple: 0.005,
    hr: 0.03,
    bb: 0.085,
    hbp: 0.01,
    so: 0.21,
    runs: 4.75,
    errors: 0.6,
    relievers: 3,
    steals: 0.6,
    bunts: 0.1,
  },
  early: {
    single: 0.19,
    double: 0.043,
    triple: 0.014,
    hr: 0.009,
    bb: 0.078,
    hbp: 0.005,
    so: 0.07,
    runs: 4.7,
    errors: 1.3,
    relievers: 0.8,
    steals: 0.6,
    bunts: 0.8,
  },
};
const EVENTS = ["single", "double", "triple", "hr", "bb", "hbp", "so"];
const FIELD = ["C", "1B", "2B", "3B", "SS", "LF", "CF", "RF"];
const ERROR_SHARE = { P: 0.12, C: 0.08, "1B": 0.08, "2B": 0.13, "3B": 0.19, SS: 0.22, LF: 0.06, CF: 0.06, RF: 0.06 };
const CLUBS = [
  ["AAA", "AL"],
  ["BBB", "AL"],
  ["CCC", "NL"],
  ["DDD", "NL"],
];
const GAMES = 100;

/** Four invented clubs. Each has a regular (ids AAA-b0 to b7) and a backup at every position, a DH, and ten pitchers. */
function invent(era, dhIn) {
  const draw = seededDraw(7);
  const line = (pa, lean = () => 1) => {
    const counts = Object.fromEntries(
      EVENTS.map((event) => [event, Math.floor(pa * era[event] * lean(event) * (0.75 + draw() / 2) + draw())]),
    );
    return { pa, ...counts, h: counts.single + counts.double + counts.triple + counts.hr };
  };
  const hand = (index) => (index % 3 === 1 ? "L" : "R");
  return CLUBS.flatMap(([team, league]) => {
    const dh = dhIn.includes(league);
    const batters = [...FIELD, ...FIELD, ...(dh ? ["DH"] : [])].map((position, index) => {
      const share = position === "DH" ? 1 : index < 8 ? 0.8 : 0.2;
      const games = GAMES * share;
      return {
        id: `${team}-b${index}`,
        team,
        league,
        position,
        games,
        hand: hand(index),
        batting: line(Math.round(games * 4.27)),
        speed: 2 * draw(),
      };
    });
    const pitchers = Array.from({ length: 10 }, (_, index) => {
      const starts = index < 5 ? GAMES / 5 : 0;
      const games = starts || (GAMES * era.relievers) / 5;
      const outs = Math.round(starts ? starts * (27 - 3.5 * era.relievers) : games * 3.5);
      const batting = line(dh || !starts ? 0 : 75, (event) => (event === "so" ? 2 : 0.55));
      return {
        id: `${team}-p${index}`,
        team,
        league,
        position: "P",
        games,
        starts,
        outs,
        hand: hand(index),
        batting,
        speed: 0,
        pitching: line(Math.round(outs * 1.42)),
      };
    });
    return [...batters, ...pitchers];
  });
}

const perPa = (man, perGame) => Math.round((man.batting.pa * perGame) / 38.4);
const outsOf = (man) => man.outs ?? man.games * 27;
const errorsOf = (man, era) => Math.round((outsOf(man) / 27) * era.errors * ERROR_SHARE[man.position]);

/** One year as rows of the Lahman database's tables. */
export function lahmanTables({ year = 1990, era = ERAS.modern, dhIn = ["AL"] } = {}) {
  const men = invent(era, dhIn);
  const key = (man) => ({ playerID: man.id, yearID: year, stint: 1, teamID: man.team, lgID: man.league });
  const fielders = men.filter((man) => man.position !== "DH");
  const fielding = (man, POS) => ({
    ...key(man),
    POS,
    G: man.games,
    InnOuts: outsOf(man),
    PO: man.games * 2,
    A: Math.round(man.games * 1.5),
    E: errorsOf(man, era),
    PB: man.position === "C" ? Math.round(man.games / 14) : "",
  });
  const inOutfield = (man) => /F$/.test(man.position);
  return {
    Teams: CLUBS.map(([teamID, lgID]) => ({
      yearID: year,
      lgID,
      teamID,
      divID: "E",
      G: GAMES,
      W: 50,
      L: 50,
      R: 470,
      RA: 470,
      HR: 100,
      HRA: 100,
      E: era.errors * GAMES,
      DP: 90,
      name: `${teamID} Club`,
      park: `${teamID} Park`,
      BPF: teamID === "AAA" ? 112 : 96,
    })),
    Batting: men.map((man) => {
      const { pa, h, double, triple, hr, bb, hbp, so } = man.batting;
      const [SH, SF] = [perPa(man, era.bunts), perPa(man, 0.27)];
      const steals = { SB: perPa(man, era.steals * man.speed), CS: perPa(man, era.steals * man.speed * 0.4) };
      return {
        ...key(man),
        G: man.games,
        AB: pa - bb - hbp - SH - SF,
        R: perPa(man, era.runs),
        H: h,
        "2B": double,
        "3B": triple,
        HR: hr,
        ...steals,
        BB: bb,
        SO: so,
        IBB: perPa(man, 0.15),
        HBP: hbp,
        SH,
        SF,
        GIDP: perPa(man, 0.75),
      };
    }),
    Pitching: men
      .filter((man) => man.pitching)
      .map((man) => {
        const { pa, h, hr, bb, hbp, so } = man.pitching;
        return {
          ...key(man),
          G: man.games,
          GS: man.starts,
          SV: man.id.endsWith("p5") ? 20 : 0,
          IPouts: man.outs,
          H: h,
          HR: hr,
          BB: bb,
          SO: so,
          WP: Math.round(pa / 130),
          HBP: hbp,
          BK: 0,
          BFP: pa,
        };
      }),
    Fielding: fielders.map((man) => fielding(man, inOutfield(man) ? "OF" : man.position)),
    FieldingOFsplit: fielders.filter(inOutfield).map((man) => fielding(man, man.position)),
    Appearances: men.map((man) => ({
      ...key(man),
      ...Object.fromEntries(
        ["P", ...FIELD, "DH"].map((position) => [
          `G_${position.toLowerCase()}`,
          position === man.position ? man.games : 0,
        ]),
      ),
    })),
    People: men.map((man) => ({
      playerID: man.id,
      nameFirst: "José",
      nameLast: `${man.id} Núñez`,
      bats: man.hand,
      throws: man.hand,
    })),
  };
}

/** The same clubs in the layout with platoon splits. A third of every line is against left-handers. */
export function splitsTables() {
  const era = ERAS.modern;
  const men = invent(era, ["AL", "NL"]);
  const sides = ({ pa, single, double, triple, hr, bb, hbp, so }) =>
    Object.fromEntries(
      Object.entries({
        pa,
        "1b": single,
        "2b": double,
        "3b": triple,
        hr,
        bb,
        hbp,
        so,
        go: Math.round(pa / 5),
        gidp: Math.round(pa / 52),
      }).flatMap(([name, count]) => [
        [`vsl_${name}`, Math.round(count / 3)],
        [`vsr_${name}`, count - Math.round(count / 3)],
      ]),
    );
  const key = (man) => ({ id: man.id, name: `José ${man.id}`, team: man.team });
  return {
    teams: CLUBS.map(([code, league]) => ({
      code,
      city: code,
      name: "Club",
      league,
      w: 50,
      l: 50,
      home_pa: 3800,
      home_hr: code === "AAA" ? 140 : 110,
      home_1b: 570,
      road_pa: 3800,
      road_hr: 115,
      road_1b: 570,
    })),
    batting: men
      .filter((man) => !man.pitching)
      .map((man) => ({
        ...key(man),
        bats: man.hand,
        games: man.games,
        r: perPa(man, era.runs),
        sb: perPa(man, era.steals * man.speed),
        cs: 1,
        ...sides(man.batting),
      })),
    pitching: men
      .filter((man) => man.pitching)
      .map((man) => ({
        ...key(man),
        throws: man.hand,
        g: man.games,
        gs: man.starts,
        sv: 0,
        outs: man.outs,
        wp: 3,
        ...sides(man.pitching),
      })),
    fielding: men
      .filter((man) => man.position !== "DH")
      .map((man) => ({
        id: man.id,
        position: man.position,
        outs: outsOf(man),
        po: man.games * 2,
        a: man.games,
        e: errorsOf(man, era),
      })),
  };
}

export function csv(rows, delimiter = ",") {
  const header = Object.keys(rows[0]);
  return [header, ...rows.map((row) => header.map((column) => row[column]))]
    .map((cells) => `${cells.join(delimiter)}\n`)
    .join("");
}

export const utf8 = (text) => new TextEncoder().encode(text);

/** Tables as the files that a user has. `save` turns rows into bytes. */
export const filesOf = (tables, save = (rows) => utf8(csv(rows))) =>
  Object.entries(tables).flatMap(([name, rows]) => (rows ? [{ name: `${name}.csv`, bytes: save(rows) }] : []));

/** Several years in one set of tables, as the database is downloaded. */
export const together = (...years) =>
  Object.fromEntries(Object.keys(years[0]).map((name) => [name, years.flatMap((tables) => tables[name] ?? [])]));
