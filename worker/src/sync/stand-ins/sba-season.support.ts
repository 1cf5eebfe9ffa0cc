const POSITIONS = ["C", "1B", "2B", "3B", "SS", "LF", "CF", "RF", "DH", "SP", "SP", "RP", "CP"];

/** `BH` and `BHM` are both clubs, so `BHMIL` could belong to either. `MIL` is a club and no list. */
const CLUBS = [
  ["BHM", "Birmingham Forges"],
  ["BH", "Bar Harbor Puffins"],
  ["MIL", "Millbrook Herons"],
  ["NYY", "Nyack Yawls"],
];

/** Past 2^53, so that JSON.parse would round it. */
export const discordIdOf = (club, second = false) => `${258104532423147521n + BigInt(club * 2 + Number(second)) * 2n}`;

function teamsOf(season, base, clubs) {
  const teams = Array.from({ length: clubs }, (_, index) => {
    const [abbrev, lname] = CLUBS[index] ?? [`C${index}`, `Club ${index}`];
    const [id, sname] = [base + index * 3 + 1, lname.split(" ").at(-1)];
    const club = {
      id,
      abbrev,
      sname,
      lname,
      season,
      gmid: discordIdOf(index),
      gmid2: index === 0 ? discordIdOf(index, true) : null,
      manager1: { id: 50 + index, name: `${sname} skipper` },
      manager2: index === 0 ? { id: 90, name: `${sname} coach` } : null,
      division: { id: 1, division_name: index % 2 ? "West" : "East", league_abbrev: "SBa" },
      color: ["8c2f1b", "1f4e79", null, "2e5e3e"][index % 4],
    };
    return [
      club,
      { id: id + 1, abbrev: `${abbrev}IL`, sname: `${sname} IL`, lname: `${lname} IL`, season, gmid: club.gmid },
      { id: id + 2, abbrev: `${abbrev}MiL`, sname: `Little ${sname}`, lname: null, season, division: null },
    ];
  });
  return [...teams.flat(), { id: base + 99, abbrev: "FA", sname: "Free Agents", lname: "Free Agents", season }];
}

/**
 * A season as the service holds it, with ids in place of nested records. Club `n` has the id `3n + 1`, then its injured
 * list and its minor leaguers. Its players are `100n + 1` on: 13 active, one injured and one in the minors.
 */
export function sbaSeason({ season = 12, clubs = 4, players = clubs * 15 + 2 } = {}) {
  const base = (season - 12) * 10_000;
  const teams = teamsOf(season, base, clubs);
  const people = Array.from({ length: players }, (_, index) => {
    const [club, place] = [Math.floor(index / 15), index % 15];
    const id = base + (club < clubs ? club * 100 + place + 1 : 5000 + index);
    return {
      id,
      name: `Player ${id}`,
      season,
      team: base + (club < clubs ? club * 3 + 1 + Math.max(0, place - 12) : 99),
      pos_1: POSITIONS[place % 13],
      pos_2: place === 0 ? "1B" : null,
      injury_rating: "4p50",
      ...(place > 8 && { pitcher_injury: 2 }),
      image: null,
      il_return: null,
      sbaplayer: index % 2 ? id : { id },
    };
  });
  const games = [0, 1, 2, 3, 4, 5, 6, 7].map((index) => ({
    id: base + 700 + index,
    season,
    week: 1,
    game_num: null,
    season_type: "regular",
    away_team: base + (index < 4 ? 1 : 7),
    home_team: base + (index < 4 ? 4 : 10),
    away_score: null,
    home_score: null,
  }));
  return { current: { season, week: 1, freeze: false }, teams, players: people, games };
}
