import { formatStat } from "@dugout/shared/scoring/stat-columns";
import { type SeasonReport, slashLine } from "@dugout/shared/simulation/report";
import { columns, plain } from "../terminal.ts";

const LEADERS = 5;
/** Rule 9.22: what a rate title takes, for each of his team's games. */
const TO_QUALIFY = { pa: 3.1, outs: 3 };

const average = (rate: number) => formatStat("avg", rate);
const perSeason = (seasons: number) => (total: number) => (total / seasons).toFixed(seasons > 1 ? 1 : 0);

function standings({ teams, seasons }: SeasonReport): string[] {
  const each = perSeason(seasons);
  const divisions = [...Map.groupBy(teams, (team) => team.division ?? "Standings")].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const rows = divisions.flatMap(([division, members]) => {
    const best = Math.max(...members.map(({ w, l }) => w - l));
    const lines = members
      .sort((a, b) => b.w - b.l - (a.w - a.l))
      .map(({ name, w, l, games, runs_scored, runs_allowed }) => {
        const behind = (best - (w - l)) / 2 / seasons;
        return [
          plain(name),
          each(w),
          each(l),
          average(w / (games || 1)),
          behind ? behind.toFixed(1) : "-",
          each(runs_scored),
          each(runs_allowed),
        ];
      });
    return [[plain(division), "W", "L", "Pct", "GB", "R", "RA"], ...lines, []];
  });
  return columns(rows);
}

function leaders({ batters, pitchers, teams, games, seasons }: SeasonReport): string[] {
  const teamGames = (2 * games) / teams.length;
  const regulars = batters.filter((batter) => batter.pa >= TO_QUALIFY.pa * teamGames);
  const workhorses = pitchers.filter((pitcher) => pitcher.outs >= TO_QUALIFY.outs * teamGames);
  const each = perSeason(seasons);
  function board<Man extends { name: string }>(
    title: string,
    men: readonly Man[],
    figure: (man: Man) => number,
    show = each,
  ) {
    const best = men.toSorted((a, b) => figure(b) - figure(a)).slice(0, LEADERS);
    const rows = best.map((man) => [plain(man.name).slice(0, 26).padEnd(26), show(figure(man)).padStart(6)]);
    return [title, ...columns(rows)];
  }
  const pairs = [
    [
      board("Batting average", regulars, (man) => slashLine(man).avg, average),
      board(
        "Earned run average",
        workhorses,
        (man) => (-27 * man.er) / man.outs,
        (era) => Math.abs(era).toFixed(2),
      ),
    ],
    [board("Home runs", batters, (man) => man.hr), board("Wins", pitchers, (man) => man.w)],
    [board("Runs batted in", batters, (man) => man.rbi), board("Strikeouts", pitchers, (man) => man.so)],
    [board("Stolen bases", batters, (man) => man.sb), board("Saves", pitchers, (man) => man.sv)],
  ];
  return pairs.flatMap(([left = [], right = []]) => [
    ...Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
      `${(left[row] ?? "").padEnd(40)}${right[row] ?? ""}`.trimEnd(),
    ),
    "",
  ]);
}

/** Standings, leaders and the league's line, for a terminal. Over several seasons, counts are a season's average. */
export function seasonPages(report: SeasonReport): string {
  const { league, seasons, seed, games, credit } = report;
  const slash = [report.avg, report.obp, report.slg].map(average).join("/");
  return [
    `${plain(league)}: ${seasons === 1 ? "one season" : `the average of ${seasons} seasons`}, ${games} games, seed ${seed}`,
    "",
    ...standings(report),
    ...leaders(report),
    `The league hit ${slash}, scored ${report.runs_per_team_game.toFixed(2)} runs a game and had an ERA of ${report.era.toFixed(2)}.`,
    ...(credit ? ["", plain(credit)] : []),
  ].join("\n");
}
