import type { LeagueFile } from "../league/league-file.ts";
import type { BattingLine } from "../scoring/lines.ts";
import type { Totals } from "./totals.ts";

const ratio = (part: number, whole: number, places = 4) => (whole > 0 ? Number((part / whole).toFixed(places)) : 0);
const totalBases = (line: BattingLine) => line.h + line["2b"] + 2 * line["3b"] + 3 * line.hr;

export const slashLine = (line: BattingLine) => ({
  avg: ratio(line.h, line.ab),
  obp: ratio(line.h + line.bb + line.hbp, line.ab + line.bb + line.hbp + line.sf),
  slg: ratio(totalBases(line), line.ab),
});

/** What `dugout simulate --json` prints. Counts are totals over all the seasons. */
export function seasonReport(league: LeagueFile, totals: Totals, run: { seasons: number; seed: number }) {
  const { batting, pitching } = totals;
  const { games, home_wins, extra_inning_games, ...counts } = totals.league;
  const perTeamGame = (count: number) => ratio(count, 2 * games, 3);
  const names = new Map(league.players.map((player) => [player.id, player.name]));
  const named = <Line>([id, line]: [string, Line]) => ({ id, name: names.get(id) ?? id, ...line });
  return {
    league: league.name,
    season: league.season ?? null,
    credit: league.credit ?? null,
    ...run,
    games,
    runs_per_team_game: perTeamGame(batting.r),
    ...slashLine(batting),
    era: ratio(27 * pitching.er, pitching.outs, 3),
    k_rate: ratio(batting.so, batting.pa),
    bb_rate: ratio(batting.bb, batting.pa),
    hr_rate: ratio(batting.hr, batting.pa),
    home_win_rate: ratio(home_wins, games),
    extra_inning_game_rate: ratio(extra_inning_games, games),
    per_team_game: {
      pa: perTeamGame(batting.pa),
      errors: perTeamGame(counts.errors),
      gidp: perTeamGame(batting.gidp),
      sb: perTeamGame(batting.sb),
      cs: perTeamGame(batting.cs),
      wp: perTeamGame(pitching.wp),
      pb: perTeamGame(counts.pb),
      bk: perTeamGame(pitching.bk),
      sh: perTeamGame(batting.sh),
      sf: perTeamGame(batting.sf),
      ibb: perTeamGame(batting.ibb),
      roe: perTeamGame(counts.roe),
      pitchers: perTeamGame(counts.pitchers),
      complete_games: perTeamGame(counts.complete_games),
    },
    teams: league.teams.map(({ id, code, name, division }) => ({
      code,
      name,
      division: division ?? null,
      ...totals.teams.of(id),
    })),
    batters: [...totals.batters]
      .filter(([, line]) => line.pa + line.r + line.sb + line.cs > 0)
      .map((entry) => ({ ...named(entry), tb: totalBases(entry[1]) })),
    pitchers: [...totals.pitchers].map(named),
  };
}

export type SeasonReport = ReturnType<typeof seasonReport>;
