import { z } from "zod";
import { id } from "../cards/card.ts";
import { RESOLUTIONS } from "../game/setup.ts";
import { GAMES_PER_WEEK } from "../league/calendar.ts";
import { ROSTER_STATUSES } from "../league/league-file.ts";
import { MAX_WEEKS } from "../league/schedule.ts";
import { ClockMinutes, GameSummary } from "./games.ts";
import { LeagueSummary, TeamSummary } from "./leagues.ts";
import { Next, PageQuery } from "./paging.ts";
import { SERVICE_KINDS } from "./sync.ts";
import { flag, orNull, side } from "./values.ts";

const between = (least: number, most: number, what: string) => {
  const message = `${what} from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message);
};

export const GameDate = z.object({
  week: between(1, MAX_WEEKS, "A week is a whole number"),
  game: between(1, GAMES_PER_WEEK, "A week's games are numbered"),
});

export const Club = TeamSummary.omit({ owned: true }).extend({
  circuit: z.string().nullable(),
  managers: z.array(z.object({ id: z.string(), name: z.string() })),
});
export type Club = z.infer<typeof Club>;

export const LeagueHome = LeagueSummary.extend({
  week: z.int().nullable().describe("The service's week, or else the first with a game to play"),
  weeks: z.int().describe("The last week of this season's schedule; 0 without one"),
  service: z.enum(SERVICE_KINDS).nullable(),
  teams: z.array(Club),
  viewer: z.object({ commissioner: z.boolean(), team_ids: z.array(z.string()) }),
});
export type LeagueHome = z.infer<typeof LeagueHome>;

export const Fixture = z
  .object({
    id: z.string(),
    week: z.int(),
    game_num: z.int().nullable(),
    season_type: z.string(),
    away_team_id: z.string(),
    home_team_id: z.string(),
    away_score: z.int().nullable(),
    home_score: z.int().nullable(),
    game: orNull(GameSummary).describe("The game that was started from it"),
  })
  .meta({ id: "Fixture" });
export type Fixture = z.infer<typeof Fixture>;

export const SeasonQuery = z.object({
  season: z.coerce.number().int().optional().describe("The current one if absent"),
});

export const ScheduleQuery = PageQuery.extend({
  ...SeasonQuery.shape,
  week: z.coerce.number().int().optional(),
  team_id: id.optional(),
  played: flag.optional(),
});

export const Schedule = z.object({ fixtures: z.array(Fixture), next: Next });
export type Schedule = z.infer<typeof Schedule>;

export const NewSchedule = z.strictObject({
  weeks: between(1, MAX_WEEKS, "A season's weeks are a whole number"),
  games_per_week: between(1, GAMES_PER_WEEK, "A week's games are a whole number").default(GAMES_PER_WEEK),
  new_season: z.boolean().default(false).describe("Keep this season's results, and schedule the next"),
});

export const MadeSchedule = z.object({ season: z.int(), weeks: z.int(), games: z.int() });
export type MadeSchedule = z.infer<typeof MadeSchedule>;

export const PlayFixture = z.strictObject({
  seat: side.optional().describe("Needed unless the caller's side is plain"),
  opponent: z.enum(["human", "computer"]).default("human").describe("The computer takes only a team with no owner"),
  resolution: z.enum(RESOLUTIONS).optional(),
  clock_minutes: ClockMinutes.nullish(),
  cardsets: z.array(id).max(100).optional(),
});
export type PlayFixture = z.output<typeof PlayFixture>;

export const FixtureGame = z.object({ id: z.string().describe("The game's"), seat: side.nullable() });
export type FixtureGame = z.infer<typeof FixtureGame>;

const runs = between(0, 99, "A score is a whole number").nullable();
export const FixtureScore = z
  .strictObject({ away_score: runs, home_score: runs })
  .refine((score) => (score.away_score === null) === (score.home_score === null), "Give both scores, or neither.")
  .refine((score) => score.away_score === null || score.away_score !== score.home_score, "A game cannot end in a tie.");

const record = z.object({ wins: z.int(), losses: z.int() });

export const Standing = record.extend({
  team_id: z.string(),
  games_behind: z.number(),
  runs_scored: z.int(),
  runs_allowed: z.int(),
  home: record,
  away: record,
  last_ten: record,
  streak: z.int().describe("Wins in a row, or losses as a negative number"),
});
export type Standing = z.infer<typeof Standing>;

export const Standings = z.object({
  season: z.int(),
  seasons: z.array(z.int()).describe("Those that have a schedule"),
  divisions: z.array(z.object({ name: z.string().nullable(), teams: z.array(Standing) })),
});
export type Standings = z.infer<typeof Standings>;

const place = z.object({ team_id: z.string().nullable(), name: z.string().nullable() });

export const Transaction = z.object({
  move_id: z.string(),
  season: z.int(),
  week: z.int(),
  player_id: z.string(),
  player_name: z.string().nullable(),
  from: place,
  to: place,
  cancelled: z.boolean(),
});
export type Transaction = z.infer<typeof Transaction>;

export const TransactionsQuery = PageQuery.extend({ team_id: id.optional(), player_id: id.optional() });
export const TransactionList = z.object({ transactions: z.array(Transaction), next: Next });
export type TransactionList = z.infer<typeof TransactionList>;

export const RosterMove = z.strictObject({
  player_id: id,
  from_team_id: id.nullable().describe("Null for a free agent"),
  to_team_id: id.nullable().describe("Null releases him; the same team changes only his status"),
  status: z.enum(ROSTER_STATUSES).default("active"),
});
export type RosterMove = z.infer<typeof RosterMove>;
