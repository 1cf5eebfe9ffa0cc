import { BATTING, blankLine, FIELDING, PITCHING } from "./lines.ts";

/**
 * Reads an event file to a box score as the Chadwick tools are documented to, sharing no logic with the scorer. It throws
 * on a record that it cannot read, on a batter out of turn and on a move by a runner who is not there.
 */

const base = (letter) => "B123H".indexOf(letter);
const BATTERS_PLAYS = /^(\d|S\d*$|D\d*$|DGR|T\d*$|HR?\d*$|K|W($|\+)|IW?($|\+)|HP|C$|E\d|FC)/;

/** `643` is two assists and a putout, and `4E3` an assist and an error. True if the man was out. */
function credit(event, text, previous = "") {
  const [, hands, error] = /^(\d*)(?:E(\d))?/.exec(text);
  if (error) event.errors.push(error);
  if (hands === "99") return true;
  const all = [...(previous && previous !== hands[0] ? previous : ""), ...hands];
  if (!error) event.putouts.push(all.pop());
  event.assists.push(...new Set(all));
  return !error;
}

function readRunning(event, text) {
  for (const part of text.split(";")) {
    const [, kind, letter, fielders] = /^(SB|POCS|CS|PO|WP|PB|BK|DI|OA|FLE|E)([\dH])?(?:\(([^)]*)\))?/.exec(part) ?? [];
    if (!kind) throw new Error(`Cannot read ${part}`);
    const from = kind === "PO" ? base(letter) : base(letter) - 1;
    if (kind === "SB") Object.assign(event.runners[from], { to: from + 1, stole: true });
    else if (kind.endsWith("CS"))
      Object.assign(event.runners[from], { to: from + 1, caught: true, out: credit(event, fielders) });
    else if (kind === "PO") event.runners[from].out = credit(event, fielders);
    else if (kind.endsWith("E")) event.errors.push(letter);
    else event.flags.add(kind);
  }
}

function readOuts(event, text) {
  let previous = "";
  const segments = [...text.matchAll(/([\dE]+)(?:\(([B123])\))?/g)];
  const inAir = (segments[0][2] ?? "B") === "B" && !event.flags.has("GDP");
  for (const [, fielders, who = "B"] of segments) {
    const out = credit(event, fielders, previous);
    Object.assign(event.runners[base(who)], { out, to: base(who) + 1, choice: !inAir });
    previous = fielders.at(-1);
  }
}

function readBasic(event, basic) {
  const [batter] = event.runners;
  if (!event.batted) return readRunning(event, basic);
  const [first, also] = basic.split("+");
  event.kind = /^[A-Z]*/.exec(first)[0];
  batter.to = { D: 2, DGR: 2, T: 3, H: 4, HR: 4 }[event.kind] ?? 1;
  if (event.kind === "") readOuts(event, first);
  if (event.kind === "K") batter.out = true;
  if (event.kind === "E") event.errors.push(first[1]);
  if (event.kind === "C") event.errors.push([...event.flags].find((flag) => /^E\d$/.test(flag))?.[1] ?? "2");
  if (also) readRunning(event, also);
}

function readAdvance(event, text) {
  const [, from, sign, to, rest] = /^([B123])([-X])([123H])(.*)$/.exec(text);
  const runner = Object.assign(event.runners[base(from)], { to: base(to), out: sign === "X", listed: true });
  if (runner.out && event.kind === "FC") runner.choice = true;
  const marks = [...rest.matchAll(/\(([^)]*)\)/g)].map((match) => match[1]);
  const fielded = marks.filter((mark) => /^[\dE]/.test(mark)).map((mark) => ({ mark, out: credit(event, mark) }));
  if (runner.out && fielded.length > 0) runner.out = fielded.some(({ out }) => out);
  if (fielded.some(({ mark, out }) => mark[0] === "E" || (!out && sign === "X"))) {
    for (const behind of event.runners.slice(0, base(from) + 1)) behind.rbi = false;
  }
  for (const mark of marks) {
    if (mark === "WP" || mark === "PB") event.flags.add(mark);
    if (["NR", "WP", "PB", "RBI"].includes(mark)) runner.rbi = mark === "RBI";
    else if (!/^([\dE]|T?UR$|TH|INT)/.test(mark)) throw new Error(`Cannot read ${text}`);
  }
}

export function readPlay(text) {
  const [head, advances] = text.replace(/[#!?]/g, "").split(".");
  const [basic, ...flags] = head.split(/\/(?![^(]*\))/);
  const runners = [{}, {}, {}, {}];
  const event = {
    batted: BATTERS_PLAYS.test(basic),
    flags: new Set(flags),
    runners,
    errors: [],
    putouts: [],
    assists: [],
  };
  readBasic(event, basic);
  for (const advance of advances?.split(";") ?? []) readAdvance(event, advance);
  if (event.kind === "K" && !runners[0].listed) event.putouts.push("2");
  return event;
}

class Reader {
  info = {};
  line = { away: [], home: [] };
  totals = { away: { r: 0, h: 0, e: 0, lob: 0 }, home: { r: 0, h: 0, e: 0, lob: 0 } };
  batting = {};
  pitching = {};
  fielding = {};
  #clubs = [0, 1].map(() => ({ slots: [], field: [], up: 0 }));
  #bases = [];
  #half = "";
  #outs = 0;
  #placed = null;

  enter(id, _name, team, slot, position) {
    const club = this.#clubs[team];
    const runner = this.#bases.find((each) => each?.id === club.slots[slot]);
    if (runner && position === "12") runner.id = id;
    club.slots[slot] = club.field[position] = id;
    if (slot !== "0") this.batting[id] ??= blankLine(BATTING);
    if (position === "1") this.pitching[id] ??= blankLine(PITCHING);
  }

  place(id) {
    this.#placed = id;
  }

  play(inning, team, batter, _count, _pitches, text) {
    const [side, other] = team === "0" ? ["away", "home"] : ["home", "away"];
    const [club, { field }] = [this.#clubs[team], this.#clubs[1 - team]];
    if (this.#half !== inning + side) {
      if (this.#half && this.#outs !== 3)
        throw new Error(`The half before the ${side} ${inning} has ${this.#outs} outs.`);
      [this.#half, this.#bases, this.#outs] = [inning + side, [], 0];
    }
    if (batter !== club.slots[club.up + 1]) throw new Error(`${batter} bats out of turn.`);
    if (this.#placed)
      [this.#bases[2], this.#placed] = [{ id: this.#placed, pitcher: field[1] }, null, this.totals[side].lob++];
    if (text === "NP") return;

    const event = readPlay(text);
    this.line[side][inning - 1] ??= 0;
    if (event.batted) {
      this.#bases[0] = { id: batter, pitcher: field[1] };
      club.up = (club.up + 1) % 9;
      this.totals[side].lob++;
      this.#creditBatter(event, this.batting[batter], this.pitching[field[1]], this.totals[side]);
    }
    this.pitching[field[1]].wp += Number(event.flags.has("WP"));
    this.pitching[field[1]].bk += Number(event.flags.has("BK"));
    this.totals[other].e += event.errors.length;
    for (const [column, numbers] of Object.entries({ po: event.putouts, a: event.assists, e: event.errors })) {
      for (const number of numbers) (this.fielding[field[number]] ??= blankLine(FIELDING))[column]++;
    }
    this.#run(event, batter, this.pitching[field[1]], side, inning);
  }

  #creditBatter({ kind, flags }, batter, pitcher, totals) {
    const hit = ["S", "D", "DGR", "T", "H", "HR"].includes(kind);
    const walk = ["W", "I", "IW"].includes(kind);
    const [sh, sf] = [flags.has("SH"), flags.has("SF")];
    const shared = {
      h: hit,
      bb: walk,
      ibb: kind[0] === "I",
      so: kind === "K",
      hbp: kind === "HP",
      hr: hit && kind[0] === "H",
    };
    const ab = !(walk || sh || sf || kind === "HP" || kind === "C");
    const own = {
      pa: 1,
      ab,
      sh,
      sf,
      "2b": kind[0] === "D",
      "3b": kind === "T",
      gidp: flags.has("GDP") || flags.has("BGDP"),
    };
    for (const [column, count] of Object.entries({ ...shared, ...own })) batter[column] += Number(count);
    for (const [column, count] of Object.entries({ ...shared, bf: 1 })) pitcher[column] += Number(count);
    totals.h += Number(hit);
  }

  #presumesRbi({ batted, kind, flags }, from, before) {
    if (!batted || kind === "K" || flags.has("GDP")) return false;
    if (kind === "E") return from === 3 && this.#outs < 2;
    return !["W", "I", "IW"].includes(kind) || (from === 3 && Boolean(before[1] && before[2]));
  }

  #run(event, batter, pitcher, side, inning) {
    const [before, after] = [this.#bases, []];
    let outs = 0;
    for (const from of [3, 2, 1, 0]) {
      const [man, fate] = [before[from], event.runners[from]];
      if (!man && Object.keys(fate).some((key) => key !== "rbi")) throw new Error(`Nobody is on base ${from}.`);
      if (!man) continue;
      this.batting[man.id].sb += Number(fate.stole ?? 0);
      this.batting[man.id].cs += Number(fate.caught ?? 0);
      if (fate.out) {
        outs++;
        let debt = man.pitcher;
        const behind = fate.choice ? before.slice(0, from).filter(Boolean).reverse() : [];
        for (const each of behind) [each.pitcher, debt] = [debt, each.pitcher];
      } else if (fate.to === 4) {
        for (const line of [this.batting[man.id], this.pitching[man.pitcher], this.totals[side]]) line.r++;
        this.line[side][inning - 1]++;
        this.totals[side].lob--;
        this.batting[batter].rbi += Number(fate.rbi ?? this.#presumesRbi(event, from, before));
      } else after[fate.to ?? from] = man;
    }
    pitcher.outs += outs;
    this.totals[side].lob -= outs;
    [this.#bases, this.#outs] = [after, this.#outs + outs];
  }
}

export function readEventFile(text) {
  const reader = new Reader();
  for (const record of text.trimEnd().split("\r\n")) {
    const [type, ...fields] = record.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
    if (type === "start" || type === "sub") reader.enter(...fields);
    else if (type === "play") reader.play(...fields);
    else if (type === "radj") reader.place(...fields);
    else if (type === "info") reader.info[fields[0]] = fields[1];
    else if (type === "data") reader.pitching[fields[1]].er = Number(fields[2]);
    else if (!["id", "version", "com"].includes(type)) throw new Error(`Cannot read ${record}`);
  }
  const { info, line, totals, batting, pitching, fielding } = reader;
  return {
    info,
    line,
    totals,
    batting,
    pitching,
    fielding,
    win: info.wp || null,
    loss: info.lp || null,
    save: info.save || null,
  };
}

/** The part of a box score that an event file must give back. */
export function readablePart({ line, totals, batting, pitching, fielding, win, loss, save }) {
  const each = (lines, pick) => Object.fromEntries(Object.entries(lines).map(([key, value]) => [key, pick(value)]));
  const sum = (positions, column) => Object.values(positions).reduce((total, at) => total + at[column], 0);
  const gloves = each(fielding, (at) => ({ po: sum(at, "po"), a: sum(at, "a"), e: sum(at, "e") }));
  return {
    line,
    totals: each(totals, ({ dp, ...rest }) => rest),
    batting,
    pitching: each(pitching, ({ gs, w, l, sv, hld, bs, ir, irs, ...rest }) => rest),
    fielding: Object.fromEntries(Object.entries(gloves).filter(([, { po, a, e }]) => po + a + e > 0)),
    win,
    loss,
    save,
  };
}
