import type { Injury } from "@dugout/shared/protocol/injuries";
import type { Club, LeagueHome } from "@dugout/shared/protocol/season";

/** A league's pages and its routes under /api/v1 have the same paths. */
export const leaguePath = (id: string, ...rest: string[]): string =>
  ["/leagues", ...[id, ...rest].map(encodeURIComponent)].join("/");

type Badge = Pick<Club, "id" | "code" | "name" | "color" | "managers">;

/** An old season's schedule may name a club that has since left the league. */
export const clubOf = ({ teams }: LeagueHome, id: string): Badge =>
  teams.find((team) => team.id === id) ?? { id, code: "?", name: "A former club", color: "", managers: [] };

/** A year stands alone; a count is "Season 12". */
export const seasonLabel = (season: number): string =>
  season > 1800 ? `${season}` : season === 0 ? "First season" : `Season ${season}`;

export const keepsRecords = ({ viewer }: LeagueHome, teamIds: readonly string[]): boolean =>
  viewer.commissioner || teamIds.some((id) => viewer.team_ids.includes(id));

export const activeInjury = (league: LeagueHome, history: readonly Injury[]): Injury | undefined =>
  history.find(({ is_active, season }) => is_active && season === (league.season ?? 0));

export const LIST_NAMES = { active: "Active", reserve: "Reserves", injured_list: "Injured list" };
