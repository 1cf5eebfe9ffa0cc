import { z } from "zod";
import { id } from "../cards/card.ts";
import { POSITIONS } from "../game/baseball.ts";
import { BATTING, FIELDING, PITCHING } from "../scoring/lines.ts";
import { KINDS, SPLITS } from "../scoring/stat-columns.ts";
import { Next, PageQuery } from "./paging.ts";
import { lineSchema } from "./scoring.ts";
import { flag, side, time } from "./values.ts";

/** Scheduled games are `regular` or `postseason`; all others are exhibitions. Each has its own totals. */
export const COMPETITIONS = ["regular", "postseason", "exhibition"] as const;
export type Competition = (typeof COMPETITIONS)[number];

const season = { season: z.int(), competition: z.enum(COMPETITIONS) };
export type Season = { season: number; competition: Competition };

/** Left out, these are the league's latest season and its most official games. */
export const SeasonQuery = z.object({
  season: z.coerce.number().int().min(0).optional(),
  competition: z.enum(COMPETITIONS).optional(),
});
export type SeasonQuery = z.infer<typeof SeasonQuery>;

export const Seasons = z.object({
  seasons: z.array(
    z.object({
      ...season,
      games: z.int(),
      teams: z.array(z.object({ id: z.string(), code: z.string(), name: z.string(), games: z.int() })),
    }),
  ),
});
export type Seasons = z.infer<typeof Seasons>;

export const StatKind = z.enum(KINDS);

export const TotalsQuery = PageQuery.extend({
  ...SeasonQuery.shape,
  team_id: id.optional(),
  player_id: id.optional(),
  split: z.enum(SPLITS).optional().describe("Against left- or right-handers. Not for fielding"),
  position: z.enum(POSITIONS).optional().describe("Only for fielding"),
  qualified: flag.optional().describe("3.1 plate appearances or one inning for each of his team's games"),
  sort: z.string().max(20).optional().describe("`name`, or any key of `stats`"),
  order: z.enum(["asc", "desc"]).optional().describe("Best first by default"),
});
export type TotalsQuery = z.infer<typeof TotalsQuery>;

/** Counts and rates by name. A rate is null when there is nothing to divide by. */
const Stats = z.record(z.string(), z.number().nullable());
export type Stats = z.infer<typeof Stats>;

/** A traded player has one line with each of his teams' codes. Fielding has a line for each position. */
const PlayerTotals = z.object({
  player_id: z.string(),
  name: z.string(),
  teams: z.array(z.string()),
  position: z.string().optional(),
  stats: Stats,
});
export type PlayerTotals = z.infer<typeof PlayerTotals>;

export const Totals = z.object({
  ...season,
  sort: z.string(),
  order: z.enum(["asc", "desc"]),
  players: z.array(PlayerTotals),
  next: Next,
});
export type Totals = z.infer<typeof Totals>;

export const Leaders = z.object({
  ...season,
  leaders: z.array(
    z.object({
      kind: StatKind,
      stat: z.string(),
      players: z.array(PlayerTotals.pick({ player_id: true, name: true, teams: true }).extend({ value: z.number() })),
    }),
  ),
});
export type Leaders = z.infer<typeof Leaders>;

const CareerLine = z.object({
  ...season,
  team: z.string(),
  split: z.enum(SPLITS).optional(),
  position: z.string().optional(),
  stats: Stats,
});
export type CareerLine = z.infer<typeof CareerLine>;

/** Newest season first. A line with a `split` is part of the one before it that has none. */
export const Career = z.object({
  player_id: z.string(),
  name: z.string().nullable(),
  batting: z.array(CareerLine),
  pitching: z.array(CareerLine),
  fielding: z.array(CareerLine),
});
export type Career = z.infer<typeof Career>;

export const GameLogQuery = PageQuery.extend(SeasonQuery.shape);
export type GameLogQuery = z.infer<typeof GameLogQuery>;

export const GameLog = z.object({
  games: z.array(
    z.object({
      game_id: z.string(),
      ...season,
      played_at: time,
      side,
      team_code: z.string(),
      opponent_code: z.string(),
      won: z.boolean(),
      runs_for: z.int(),
      runs_against: z.int(),
      batting: lineSchema(BATTING).nullable(),
      pitching: lineSchema(PITCHING).nullable(),
      fielding: z.partialRecord(z.enum(POSITIONS), lineSchema(FIELDING)).nullable(),
    }),
  ),
  next: Next,
});
export type GameLog = z.infer<typeof GameLog>;
