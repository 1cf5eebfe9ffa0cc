import type { Roll } from "../dice/roll.ts";
import { baseBits, battingSide, fieldingSide, runnerOn } from "../game/baseball.ts";
import { type Action, outsOn, type Play } from "../game/play.ts";
import type { Answer } from "../game/question.ts";
import { participant, type PublicSetup, sourceId } from "../game/setup.ts";
import type { Defense } from "../game/state.ts";
import { creditBatter } from "./batting.ts";
import { batterMove, hasCause, isCaughtStealing, isStolenBase } from "./credits.ts";
import { type GoAheadRun, goAheadRuns } from "./decisions.ts";
import { describePlay } from "./describe-play.ts";
import type { LeaguePlay, OWN_COLUMNS, RowOf } from "./league-columns.ts";
import { BATTING, blankLine } from "./lines.ts";
import { inheritedScoredOn, type Outing, outingsOf } from "./outings.ts";
import { matchup } from "./platoon.ts";
import { valueOfPlay } from "./play-value.ts";
import type { Scorebook, ScoredPlay } from "./scorebook.ts";

/** Players are named by their league's ids. */
export interface PlayRow extends LeaguePlay, RowOf<typeof OWN_COLUMNS> {
  defensive_choices: Defense & { answers: readonly Answer[] };
  offensive_choices: { action: Action; answers: readonly Answer[] };
  dice: readonly Roll[];
}

/** Where a play stands in the game. */
interface Place {
  /** The leagues' sheet gives each extra-inning runner a line, so its numbers can run ahead of the plays'. */
  line: number;
  opens_inning: boolean;
  outing: Outing | undefined;
  go_ahead: GoAheadRun | undefined;
}

/** The base that he reached, 4 for a run, null for an out. */
function finalBase({ moves }: Play, from: number): number | null {
  const move = moves.find((each) => each.from === from);
  return move?.out ? null : (move?.to ?? (from || null));
}

function countingColumns(scored: ScoredPlay) {
  const { play, trips } = scored;
  const line = blankLine(BATTING);
  if (batterMove(play)) creditBatter(line, scored);
  const pickedOff = play.moves.filter((move) => move.out && move.cause === "pickoff").length;
  return {
    pa: line.pa,
    ab: line.ab,
    run: Number(trips[0]?.scored ?? 0),
    e_run: Number(trips[0]?.earned ?? 0),
    hit: line.h,
    rbi: line.rbi,
    double: line["2b"],
    triple: line["3b"],
    homerun: line.hr,
    bb: line.bb,
    so: line.so,
    hbp: line.hbp,
    sac: line.sh + line.sf,
    ibb: line.ibb,
    gidp: line.gidp,
    bphr: Number(play.ballpark === "bp_homerun"),
    bpfo: Number(play.ballpark === "bp_flyout"),
    bp1b: Number(play.ballpark === "bp_single"),
    bplo: Number(play.ballpark === "bp_lineout"),
    sb: play.moves.filter(isStolenBase).length,
    cs: play.moves.filter(isCaughtStealing).length,
    outs: outsOn(play),
    pitcher_rest_outs: outsOn(play),
    error: play.errors.length,
    wild_pitch: Number(hasCause(play, "wild_pitch")),
    passed_ball: Number(hasCause(play, "passed_ball")),
    pick_off: play.result === "pickoff" ? outsOn(play) : pickedOff,
    balk: Number(play.result === "balk"),
  };
}

function rowOf(setup: PublicSetup, scored: ScoredPlay, { line, opens_inning, outing, go_ahead }: Place): PlayRow {
  const { play, bases, score, fielders, runs } = scored;
  const leagueId = (id: string | null | undefined) => (id ? sourceId(participant(setup, id)) : null);
  const answersOf = (side: string) => (play.answers ?? []).filter((answer) => answer.by === side);
  const lead = score[battingSide(play)] - score[fieldingSide(play)];
  const defender = play.check_pos ?? play.errors[0] ?? play.fielder;
  const running = play.moves.find((move) => move.cause === "steal" || move.cause === "pickoff");
  const { bats, throws } = matchup(setup, play);
  const { wpa, re24 } = valueOfPlay(setup, scored);
  const counts = countingColumns(scored);
  return {
    play_number: play.number,
    play_num: line,
    description: describePlay(setup, bases, play),
    result: play.result,
    inning_num: play.inning,
    inning_half: play.half === "top" ? "top" : "bot",
    starting_outs: scored.outs,
    away_score: score.away,
    home_score: score.home,
    run_differential: lead,
    bases: baseBits(bases),
    on_base_code: baseBits(bases).toString(2).padStart(3, "0"),
    batter_id: leagueId(play.batter) ?? "",
    batter_pos: scored.batter_position,
    batting_order: scored.batting_order,
    batter_final: finalBase(play, 0),
    on_first_id: leagueId(bases[0]),
    on_first_final: bases[0] ? finalBase(play, 1) : null,
    on_second_id: leagueId(bases[1]),
    on_second_final: bases[1] ? finalBase(play, 2) : null,
    on_third_id: leagueId(bases[2]),
    on_third_final: bases[2] ? finalBase(play, 3) : null,
    pitcher_id: leagueId(play.pitcher) ?? "",
    pitcher_tired: Number(scored.pitcher_tired),
    catcher_id: leagueId(fielders.C),
    defender_id: leagueId(defender && fielders[defender]),
    runner_id: leagueId(running && runnerOn(bases, running.from)),
    hand_batting: bats,
    hand_pitching: throws,
    ...counts,
    runs_scored: runs.length,
    batted: play.batted ?? null,
    fielder: play.fielder ?? null,
    outcome: play.outcome ?? null,
    check_pos: play.check_pos ?? null,
    hit_type: play.hit_type ?? null,
    is_go_ahead: Number(go_ahead?.play === play.number),
    is_tied: Number(lead === 0),
    is_new_inning: Number(opens_inning),
    inherited_runners: outing?.plays[0] === scored ? outing.inherited : 0,
    inherited_scored: outing ? inheritedScoredOn(outing, scored) : 0,
    on_hook_for_loss: lead + runs.length === 0 ? null : leagueId(go_ahead?.charged),
    wpa,
    re24,
    re24_primary: counts.pa ? re24 : 0,
    re24_running: counts.pa ? 0 : re24,
    defensive_choices: { ...scored.defense, answers: answersOf(fieldingSide(play)) },
    offensive_choices: { action: play.action, answers: answersOf(battingSide(play)) },
    dice: play.rolls,
  };
}

/** The rows from play number `from` on. Of a row, only `run` and `e_run` are changed by later plays. */
export function playRows(book: Scorebook, from = 1): PlayRow[] {
  const outings = outingsOf(book);
  const leads = goAheadRuns(book);
  const rows: PlayRow[] = [];
  let placed = 0;
  for (const half of book.halves) {
    if (half.placed) placed++;
    for (const scored of half.plays) {
      const { number } = scored.play;
      if (number < from) continue;
      const outing = outings[fieldingSide(half)].findLast(({ plays }) => plays.includes(scored));
      const go_ahead = leads.findLast((run) => run.play <= number);
      const opens_inning = scored === half.plays[0];
      rows.push(rowOf(book.setup, scored, { line: number + placed, opens_inning, outing, go_ahead }));
    }
  }
  return rows;
}
