import { otherSide, SIDES } from "../game/baseball.ts";
import { participant, sourceId } from "../game/setup.ts";
import { BATTING, blankLine, Ledger, PITCHING, sumLines } from "../scoring/lines.ts";
import type { PlayedGame } from "./season.ts";

const RECORD = ["games", "w", "l", "runs_scored", "runs_allowed"] as const;
const LEAGUE = [
  "games",
  "home_wins",
  "extra_inning_games",
  "errors",
  "pb",
  "roe",
  "pitchers",
  "complete_games",
] as const;

function add<Column extends string>(
  total: Record<Column, number>,
  line: Record<Column, number> | undefined,
  columns: readonly Column[],
) {
  if (line) for (const column of columns) total[column] += line[column];
}

/** The sum of many box scores. Players go by their league's ids, so a traded man has one line. */
export class Totals {
  readonly teams = new Ledger(RECORD);
  readonly batters = new Ledger(BATTING);
  readonly pitchers = new Ledger(PITCHING);
  readonly league = blankLine(LEAGUE);

  add({ setup, log, box }: PlayedGame): void {
    const { league } = this;
    const source = (id: string) => sourceId(participant(setup, id));
    for (const id in box.batting) add(this.batters.of(source(id)), box.batting[id], BATTING);
    for (const id in box.pitching) add(this.pitchers.of(source(id)), box.pitching[id], PITCHING);
    for (const side of SIDES) {
      const record = this.teams.of(setup.teams[side].id);
      record.games++;
      record[box.winner === side ? "w" : "l"]++;
      record.runs_scored += box.totals[side].r;
      record.runs_allowed += box.totals[otherSide(side)].r;
      league.errors += box.totals[side].e;
      league.pitchers += box.pitchers[side].length;
      if (box.pitchers[side].length === 1) league.complete_games++;
    }
    league.games++;
    if (box.winner === "home") league.home_wins++;
    if (box.line.away.length > setup.rules.innings) league.extra_inning_games++;
    for (const id in box.fielding) league.pb += box.fielding[id]?.C?.pb ?? 0;
    for (const event of log) if (event.type === "play" && event.result === "error") league.roe++;
  }

  get batting() {
    return sumLines(BATTING, this.batters.values());
  }

  get pitching() {
    return sumLines(PITCHING, this.pitchers.values());
  }
}
