import { expect, test } from "vitest";
import { otherSide, SIDES } from "../game/baseball.ts";
import { view } from "../game/view.ts";
import { playGame } from "../game/whole-game.support.ts";
import { boxNotes } from "./box-notes.ts";
import { boxScore } from "./box-score.ts";
import { gameLines } from "./game-lines.ts";
import { leaguePlays } from "./league-sheet.ts";
import { BATTING, FIELDING, PITCHING, sumLines } from "./lines.ts";
import { lineupRows } from "./lineup-rows.ts";
import { checkLog } from "./log-check.ts";
import { logFile, readLogFile } from "./log-file.ts";
import { playByPlay } from "./play-by-play.ts";
import { playRows } from "./play-rows.ts";
import { readablePart, readEventFile } from "./retrosheet-reader.support.ts";
import { retrosheetFile } from "./retrosheet.ts";
import { scoreGame } from "./scorebook.ts";

const GAMES = Array.from({ length: Number(process.env.SEEDS ?? 40) }, (_, seed) => {
  const rules = {
    dh: seed % 2 === 0,
    extra_inning_runner: seed % 3 > 0,
    innings: seed % 5 ? 9 : 3,
    injuries: seed % 4 === 0,
  };
  return playGame(seed, { choose: "random", rules, resolution: seed % 3 ? "auto" : "manual" });
});

const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

test("the games have takebacks and extra innings", () => {
  expect(GAMES.filter(({ log }) => log.some((event) => event.type === "takeback")).length).toBeGreaterThan(5);
  expect(GAMES.some(({ log }) => log.some((event) => event.type === "half_inning_started" && event.runner))).toBe(true);
});

test("the box score adds up, and agrees with the engine", () => {
  for (const { setup, state, log } of GAMES) {
    const box = boxScore(setup, log);
    expect(box.line).toEqual(state.line);
    for (const side of SIDES) {
      const other = otherSide(side);
      const bats = sumLines(
        BATTING,
        box.batting_order[side].map(({ player }) => box.batting[player]),
      );
      const arms = sumLines(
        PITCHING,
        box.pitchers[other].map((id) => box.pitching[id]),
      );
      const gloves = sumLines(
        FIELDING,
        state.clubs[other].used.flatMap((id) => Object.values(box.fielding[id] ?? {})),
      );
      const { r, h, lob } = box.totals[side];
      const placed = setup.rules.extra_inning_runner ? Math.max(0, box.line[side].length - setup.rules.innings) : 0;
      const won = Number(side === state.winner);

      expect([r, h, box.totals[side].e]).toEqual([state.score[side], state.hits[side], state.errors[side]]);
      expect(bats).toMatchObject({
        r,
        h,
        pa: arms.bf,
        bb: arms.bb,
        so: arms.so,
        hr: arms.hr,
        hbp: arms.hbp,
        sb: gloves.sb,
      });
      expect(arms).toMatchObject({ r, h, gs: 1, w: 1 - won, l: won, outs: gloves.outs / 9 });
      expect(bats.pa + placed).toBe(r + lob + arms.outs);
      expect(gloves.e).toBe(state.errors[other]);
      expect(gloves.po).toBe(setup.resolution === "auto" ? arms.outs : Math.min(gloves.po, arms.outs));
      expect(Math.max(bats.rbi, arms.er)).toBeLessThanOrEqual(r);
      expect(bats.ab + bats.bb + bats.hbp + bats.sh + bats.sf).toBeLessThanOrEqual(bats.pa);
    }
  }
});

test("the rows add up to the box score, and their values to the result", () => {
  for (const { setup, state, log } of GAMES) {
    const box = boxScore(setup, log);
    const [rows, sheet] = [playRows(scoreGame(setup, log)), leaguePlays(setup, log)];
    const [bats, arms] = [
      sumLines(BATTING, Object.values(box.batting)),
      sumLines(PITCHING, Object.values(box.pitching)),
    ];
    const columns = {
      pa: bats.pa,
      ab: bats.ab,
      run: bats.r,
      e_run: arms.er,
      hit: bats.h,
      rbi: bats.rbi,
      outs: arms.outs,
      inherited_runners: arms.ir,
      inherited_scored: arms.irs,
    };
    expect(Object.fromEntries(Object.keys(columns).map((column) => [column, sum(sheet, column)]))).toEqual(columns);
    expect(sheet.map((line) => line.play_num)).toEqual(sheet.map((_, index) => index + 1));
    expect(rows.map((row) => row.play_number)).toEqual(Array.from({ length: state.plays }, (_, index) => index + 1));
    expect(sum(rows, "runs_scored")).toBe(bats.r);
    expect(rows.at(-1).on_hook_for_loss).toBe(box.loss);
    const forHome = rows.reduce((total, row) => total + (row.inning_half === "bot" ? row.wpa : -row.wpa), 0);
    expect(forHome).toBeCloseTo(state.winner === "home" ? 0.5 : -0.5, 1);

    const batters = gameLines(scoreGame(setup, log)).flatMap((line) => line.batting ?? []);
    expect(batters.reduce((total, line) => total + line.vs_l.pa + line.vs_r.pa, 0)).toBeLessThanOrEqual(bats.pa);
  }
});

test("the lineup rows end as the engine's clubs do", () => {
  for (const { setup, state, log } of GAMES) {
    for (const side of SIDES) {
      const active = lineupRows(scoreGame(setup, log)).filter((row) => row.side === side && row.is_active);
      const inOrder = active.filter((row) => row.batting_order).sort((a, b) => a.batting_order - b.batting_order);
      expect(inOrder.map((row) => ({ player: row.player_id, position: row.position }))).toEqual(
        state.clubs[side].slots,
      );
      const { outing } = state.clubs[side];
      if (outing)
        expect(active).toContainEqual(
          expect.objectContaining({ player_id: outing.player, position: "P", is_fatigued: outing.tired }),
        );
    }
  }
});

test("every line of play-by-play and every note is a whole sentence", () => {
  for (const { setup, state, log } of GAMES) {
    const lines = playByPlay(setup, log).flatMap((half) => half.lines);
    const [book, box] = [scoreGame(setup, log), boxScore(setup, log)];
    const notes = SIDES.flatMap((side) => Object.values(boxNotes(book, box, side)).flat());
    const texts = [...lines, ...notes].map((each) => each.text ?? each);
    expect(lines.filter((line) => line.play)).toHaveLength(state.plays);
    expect(texts.filter((text) => !text.endsWith(".") || /undefined|null|NaN| {2}|\.\./.test(text))).toEqual([]);
  }
});

test("the event file reads back to the same box score", () => {
  for (const { setup, log } of GAMES) {
    const box = boxScore(setup, log);
    const file = retrosheetFile(setup, log, "2026-04-01");
    const names = new Map([...file.matchAll(/^(?:start|sub),([^,]+),"(.*)"/gm)].map(([, id, name]) => [id, name]));
    const players = SIDES.flatMap((side) => setup.teams[side].players);
    const ascii = (name) => name.normalize("NFKD").replace(/\p{M}/gu, "");
    const ours = (id) => players.find(({ name }) => ascii(name) === names.get(id))?.id ?? id;
    const read = JSON.parse(JSON.stringify(readEventFile(file)).replace(/"([\w-]+)"/g, (_, id) => `"${ours(id)}"`));
    expect(read, setup.id).toMatchObject(readablePart(box));
  }
});

test("the exported log loads to the game that a spectator saw", () => {
  for (const { setup, state, log } of GAMES.filter((_, seed) => seed % 4 === 0)) {
    const file = readLogFile(new TextEncoder().encode(JSON.stringify(logFile(setup, log))));
    expect(view(checkLog(file.setup, file.events), null)).toEqual(view(state, null));
  }
});
