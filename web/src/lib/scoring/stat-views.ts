import type { Competition, Season, Stats } from "@dugout/shared/protocol/statistics";
import type { Kind } from "@dugout/shared/scoring/stat-columns";
import { seasonLabel } from "#lib/league/league.ts";
import { inWords } from "#lib/ui/words.ts";

const columns = (names: string) => names.split(" ");

/** What a fan looks for first comes first, since a phone shows only five columns at a time. */
export const SHOWN: Record<Kind | "split", readonly string[]> = {
  batting: columns("pa avg hr rbi ops obp slg g ab r h 2b 3b bb so sb cs hbp ibb sh sf gidp"),
  pitching: columns("outs era w l so whip sv g gs hld bs h r er hr bb ibb hbp wp bk bf so9 bb9 ir irs"),
  fielding: columns("outs fpct e po a dp g pb sb cs"),
  split: columns("pa avg hr ops obp slg ab h 2b 3b bb so hbp sf"),
};

export const KIND_NAMES: Record<Kind, string> = { batting: "Batting", pitching: "Pitching", fielding: "Fielding" };

const COMPETITION_NAMES: Record<Competition, string> = {
  regular: "regular season",
  postseason: "postseason",
  exhibition: "exhibitions",
};

/** "2023", "Season 12 postseason", or "Exhibitions" in a league that has no seasons. */
export function seasonName({ season, competition }: Season): string {
  const games = COMPETITION_NAMES[competition];
  if (season === 0) return inWords(games);
  return competition === "regular" ? seasonLabel(season) : `${seasonLabel(season)} ${games}`;
}

export interface StatRow {
  label: string;
  href?: string;
  /** After the label, in small print. */
  aside?: string;
  stats: Stats;
}

export interface SortOrder {
  by: string;
  order: "asc" | "desc";
}

/** A row without the figure, such as an ERA with no outs, goes last either way. Ties keep their order. */
export function sortedRows(rows: readonly StatRow[], { by, order }: SortOrder): StatRow[] {
  const rank = ({ stats }: StatRow) => (stats[by] == null ? Number.MAX_VALUE : stats[by] * (order === "asc" ? 1 : -1));
  return rows.toSorted((one, other) => rank(one) - rank(other));
}
