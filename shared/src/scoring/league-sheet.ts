/** A game in the shape of the leagues' spreadsheet scorecard, for the CSV export and for their services. */
import { battingSide, SIDES } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import { participant, type PublicSetup, sourceId } from "../game/setup.ts";
import { restNeeded } from "../league/rest.ts";
import { boxScore } from "./box-score.ts";
import { LEAGUE_COLUMN_NAMES, LEAGUE_COLUMNS, type LeaguePlay, mapColumns } from "./league-columns.ts";
import { playRows } from "./play-rows.ts";
import { type HalfInning, type Scorebook, scoreGame } from "./scorebook.ts";

const NOTHING = mapColumns(LEAGUE_COLUMNS, {
  integer: () => 0,
  real: () => 0,
  text: () => "",
  "integer?": () => null,
  "text?": () => null,
});

/** A run belongs on the line of the man who scored it, so the extra-inning runner needs one, with no plate appearance. */
function placedRunnerLine({ setup, lineups }: Scorebook, half: HalfInning, first: LeaguePlay): LeaguePlay[] {
  const { placed } = half;
  if (!placed) return [];
  const stint = lineups[battingSide(half)].stints.findLast((each) => each.player === placed.player && each.order);
  const { pitcher_id, catcher_id, inning_half, inning_num, away_score, home_score, run_differential, is_tied } = first;
  return [
    {
      ...NOTHING,
      ...{ pitcher_id, catcher_id, inning_half, inning_num, away_score, home_score, run_differential, is_tied },
      play_num: first.play_num - 1,
      batter_id: sourceId(participant(setup, placed.player)),
      batter_pos: "PR",
      batting_order: stint?.order ?? 0,
      on_base_code: "000",
      batter_final: 2,
      run: Number(placed.scored),
      e_run: Number(placed.earned),
    },
  ];
}

/** Every line of the sheet, with its keys in the sheet's order. */
export function leaguePlays(setup: PublicSetup, log: readonly GameEvent[]): LeaguePlay[] {
  const book = scoreGame(setup, log);
  const opened = new Map(book.halves.map((half) => [half.plays[0]?.play.number, half]));
  return playRows(book).flatMap((row) => {
    const line = { ...NOTHING, ...Object.fromEntries(LEAGUE_COLUMN_NAMES.map((name) => [name, row[name]])) };
    const half = opened.get(row.play_number);
    return [...(half ? placedRunnerLine(book, half, line) : []), line];
  });
}

export interface LeagueDecision {
  pitcher_id: string;
  team_id: string;
  is_start: number;
  win: number;
  loss: number;
  hold: number;
  is_save: number;
  b_save: number;
  irunners: number;
  irunners_scored: number;
  /** Innings as a number: five and two thirds are 5.67. */
  rest_ip: number;
  /** The games that he must sit out. */
  rest_required: number;
}

/** One for each pitcher. */
export function leagueDecisions(setup: PublicSetup, log: readonly GameEvent[]): LeagueDecision[] {
  const box = boxScore(setup, log);
  return SIDES.flatMap((side) =>
    Object.entries(box.pitching)
      .filter(([id]) => box.pitchers[side].includes(id))
      .sort(([a], [b]) => box.pitchers[side].indexOf(a) - box.pitchers[side].indexOf(b))
      .map(([id, line]) => ({
        pitcher_id: sourceId(participant(setup, id)),
        team_id: setup.teams[side].id,
        is_start: line.gs,
        win: line.w,
        loss: line.l,
        hold: line.hld,
        is_save: line.sv,
        b_save: line.bs,
        irunners: line.ir,
        irunners_scored: line.irs,
        rest_ip: Math.round((line.outs / 3) * 100) / 100,
        rest_required: restNeeded(line.outs),
      })),
  );
}
