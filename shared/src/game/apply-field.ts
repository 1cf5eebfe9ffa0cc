import { type Bases, battingSide, type BySide, fieldingSide, isPosition, runnerOn, type Side } from "./baseball.ts";
import { slotOf } from "./club.ts";
import type { EventOf, PlayEvent, SubstitutionEvent } from "./event.ts";
import { endsPlateAppearance, hitValue, outsOn, type Play, runsOn } from "./play.ts";
import { type Club, type LineupEntry, type Outing, type Situation, STRAIGHT_UP } from "./state.ts";

const NOBODY: readonly string[] = [];
const FRESH_INNING = { reached: 0, runs: 0 };

const replace = <T>(pair: BySide<T>, side: Side, value: T): BySide<T> =>
  side === "away" ? { away: value, home: pair.home } : { away: pair.away, home: value };

const add = (pair: BySide<number>, side: Side, count: number) =>
  count ? replace(pair, side, pair[side] + count) : pair;

export const withClub = ({ clubs }: Situation, side: Side, changes: Partial<Club>): BySide<Club> =>
  replace(clubs, side, { ...clubs[side], ...changes });

function newOuting(player: string, started: boolean, onTheMound: boolean): Outing {
  return {
    player,
    started,
    batters: 0,
    finished_inning: false,
    innings: onTheMound ? [FRESH_INNING] : [],
    tired: false,
  };
}

export function startingClub(lineup: readonly LineupEntry[]): Club {
  const pitcher = lineup.find((entry) => entry.position === "P")?.player ?? "";
  const batters = lineup.filter((entry) => entry.order !== null).sort((a, b) => Number(a.order) - Number(b.order));
  return {
    slots: batters.map(({ player, position }) => ({ player, position })),
    up: 0,
    outing: newOuting(pitcher, true, false),
    dh: lineup.some((entry) => entry.position === "DH"),
    used: [...new Set(lineup.map((entry) => entry.player))],
    pitchers: [pitcher],
    hurt: NOBODY,
    defense: STRAIGHT_UP,
  };
}

export function applyHalfInning(game: Situation, event: EventOf<"half_inning_started">): Partial<Situation> {
  const [batting, fielding] = [battingSide(event), fieldingSide(event)];
  const { outing } = game.clubs[fielding];
  return {
    inning: event.inning,
    half: event.half,
    outs: 0,
    bases: [null, event.runner, null],
    line: replace(game.line, batting, [...game.line[batting], 0]),
    clubs: withClub(game, fielding, { outing: outing && { ...outing, innings: [...outing.innings, FRESH_INNING] } }),
    jumped: NOBODY,
    must_swing: false,
  };
}

export function basesAfter(bases: Bases, batter: string, { moves }: Play): Bases {
  const after: [string | null, string | null, string | null] = [bases[0], bases[1], bases[2]];
  for (const { from } of moves) if (from > 0) after[from - 1] = null;
  for (const { from, to, out } of moves) if (!out && to < 4) after[to - 1] = from ? runnerOn(bases, from) : batter;
  return after;
}

function outingAfter(outing: Outing, play: Play, runs: number, outs: number): Outing {
  const reached = Number(hitValue(play.result) > 0 || play.result === "walk");
  const inning = outing.innings.at(-1) ?? FRESH_INNING;
  return {
    ...outing,
    batters: outing.batters + Number(endsPlateAppearance(play.result)),
    finished_inning: outing.finished_inning || outs === 3,
    innings:
      reached || runs
        ? [...outing.innings.slice(0, -1), { reached: inning.reached + reached, runs: inning.runs + runs }]
        : outing.innings,
  };
}

export function applyPlay(game: Situation, play: PlayEvent): Partial<Situation> {
  const [batting, fielding] = [battingSide(game), fieldingSide(game)];
  const [offense, defense] = [game.clubs[batting], game.clubs[fielding]];
  const [runs, outs, batted] = [runsOn(play), game.outs + outsOn(play), endsPlateAppearance(play.result)];
  const line = game.line[batting];
  const atBat = batted ? { ...offense, up: (offense.up + 1) % 9 } : offense;
  const inField = { ...defense, outing: defense.outing && outingAfter(defense.outing, play, runs, outs) };
  const stealers =
    play.action.type === "steal" ? play.action.bases.flatMap((to) => runnerOn(game.bases, to - 1) ?? []) : NOBODY;
  return {
    outs,
    bases: basesAfter(game.bases, play.batter, play),
    score: add(game.score, batting, runs),
    line: runs ? replace(game.line, batting, line.with(-1, (line.at(-1) ?? 0) + runs)) : game.line,
    hits: add(game.hits, batting, Number(hitValue(play.result) > 0)),
    errors: add(game.errors, fielding, play.errors.length),
    clubs: batting === "away" ? { away: atBat, home: inField } : { away: inField, home: atBat },
    plays: play.number,
    pending: null,
    time: null,
    time_call: null,
    jumped: batted ? NOBODY : [...game.jumped, ...stealers],
    must_swing: !batted && (game.must_swing || play.action.type === "hit_and_run"),
    last_batter: batted ? play.batter : game.last_batter,
  };
}

/** The club after one change. The DH is lost as rule 5.11(a) says. */
export function clubAfter(club: Club, { player, order, position }: LineupEntry, onTheMound: boolean): Club {
  const old = order === null ? undefined : club.slots[order - 1];
  const isPitcher = club.outing?.player === player;
  const pitcherEntersOrder = isPitcher && old !== undefined && slotOf(club, player) < 0;
  const pinch = position === "PH" || position === "PR";

  let role = position;
  if (pinch && isPitcher) role = "P";
  else if (pinch && club.dh && old?.position === "DH") role = "DH";
  const dh =
    club.dh &&
    !(old && (role === "P" || pitcherEntersOrder || (isPosition(role) && (old.position === "DH" || isPitcher))));

  // A starter who is also the DH goes on pitching when he is hit for.
  const pitcherIsReplaced =
    !club.dh && old !== undefined && old.player !== player && old.player === club.outing?.player;
  let outing = club.outing;
  if (role === "P") outing = isPitcher ? outing : newOuting(player, false, onTheMound);
  else if (pitcherIsReplaced || (isPitcher && role !== "DH")) outing = null;

  return {
    ...club,
    slots: club.slots.map((slot) => (slot === old ? { player, position: role } : slot)),
    outing,
    dh,
    used: club.used.includes(player) ? club.used : [...club.used, player],
    pitchers: role === "P" && !club.pitchers.includes(player) ? [...club.pitchers, player] : club.pitchers,
  };
}

export function applySubstitution(game: Situation, event: SubstitutionEvent): Partial<Situation> {
  const inField = event.side === fieldingSide(game);
  const takesBase = (runner: string | null) =>
    runner !== null && runner === event.replaced && event.order !== null ? event.player : runner;
  return {
    clubs: replace(game.clubs, event.side, clubAfter(game.clubs[event.side], event, inField)),
    bases: [takesBase(game.bases[0]), takesBase(game.bases[1]), takesBase(game.bases[2])],
  };
}
