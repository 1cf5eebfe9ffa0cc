import { otherSide } from "@dugout/shared/game/baseball";
import type { Status } from "@dugout/shared/game/state";
import { gameLines } from "@dugout/shared/scoring/game-lines";
import { BATTING, FIELDING, PITCHING } from "@dugout/shared/scoring/lines";
import type { Scorebook } from "@dugout/shared/scoring/scorebook";
import { SPLIT_COLUMNS } from "./schema/statistics.ts";

const TEAM_KEY = ["league_id", "season", "competition", "team_id"];
const PLAYER_KEY = [...TEAM_KEY, "player_id"];

interface Tally {
  table: string;
  key: readonly string[];
  labels: readonly string[];
  counts: readonly string[];
  /** A query for one game's share, with the key, the labels and a JSON `line` of counts. */
  share: string;
}

const linesOf = (kind: string) =>
  `select *, ${kind} as line from game_lines where game_id = ?1 and ${kind} is not null`;

const TALLIES: readonly Tally[] = [
  {
    table: "team_totals",
    key: TEAM_KEY,
    labels: ["team_code", "team_name"],
    counts: [],
    share: "select * from game_lines where game_id = ?1 group by side",
  },
  {
    table: "batting_totals",
    key: PLAYER_KEY,
    labels: ["name"],
    counts: [...BATTING, ...SPLIT_COLUMNS],
    share: linesOf("batting"),
  },
  {
    table: "pitching_totals",
    key: PLAYER_KEY,
    labels: ["name"],
    counts: [...PITCHING, ...SPLIT_COLUMNS],
    share: linesOf("pitching"),
  },
  {
    table: "fielding_totals",
    key: [...PLAYER_KEY, "position"],
    labels: ["name"],
    counts: FIELDING,
    share:
      "select game_lines.*, key as position, value as line from game_lines, json_each(fielding) where game_id = ?1",
  },
];

/** Adds a game's stored lines to the totals, times `?2`. A row that falls to no games is left, and never listed. */
function tally({ table, key, labels, counts, share }: Tally): string {
  const quoted = ["g", ...counts].map((name) => `"${name}"`);
  const values = counts.map((name) => `?2 * (line->>'$.${name.replace(/^(vs_[lr])_/, "$1.")}')`);
  const updates = [
    ...labels.map((name) => `${name} = excluded.${name}`),
    ...quoted.map((name) => `${name} = ${name} + excluded.${name}`),
  ];
  // Without a `where`, SQLite would read `on conflict` as the start of a join.
  return `insert into ${table} (${[...key, ...labels, ...quoted]})
    select ${[...key, ...labels, "?2", ...values]} from (${share}) where true
    on conflict (${key}) do update set ${updates}`;
}

const TALLY = TALLIES.map(tally);

const addToTotals = (db: D1Database, gameId: string, sign: 1 | -1) =>
  TALLY.map((query) => db.prepare(query).bind(gameId, sign));

const LINE_COLUMNS = [
  ...["player", "player_id", "name", "side", "team_id", "team_code", "team_name", "opponent_code"],
  ...["won", "runs_for", "runs_against", "batting", "pitching", "fielding"],
];

/** A game stays in the season that it first counted in. A private game counts only if it was on the schedule. */
const SAVE_LINES = `with line as materialized (select value from json_each(?2))
  insert or replace into game_lines (game_id, league_id, season, competition, played_at, ${LINE_COLUMNS})
  select games.id, games.league_id,
    coalesce((select season from game_lines where game_id = ?1), schedule.season, leagues.season, 0),
    case
      when games.scheduled_game_id is null then 'exhibition'
      when coalesce(schedule.season_type, 'regular') = 'regular' then 'regular'
      else 'postseason'
    end,
    coalesce(games.ended_at, games.created_at),
    ${LINE_COLUMNS.map((name) => `line.value->>'${name}'`)}
  from games
  left join leagues on leagues.id = games.league_id
  left join schedule on schedule.league_id = games.league_id and schedule.id = games.scheduled_game_id
  join line
  where games.id = ?1 and (games.visibility = 'public' or games.scheduled_game_id is not null)`;

const DROP_OTHERS = "delete from game_lines where game_id = ?1 and player not in (select value from json_each(?2))";

function storedLines(book: Scorebook) {
  const { setup, score, ended } = book;
  return gameLines(book).map((line) => ({
    ...line,
    team_id: setup.teams[line.side].id,
    team_code: setup.teams[line.side].code,
    team_name: setup.teams[line.side].name,
    opponent_code: setup.teams[otherSide(line.side)].code,
    won: ended?.winner === line.side,
    runs_for: score[line.side],
    runs_against: score[otherSide(line.side)],
  }));
}

/**
 * Takes what the game added before out of the season's totals, and adds what it is worth now: nothing, unless it is
 * finished and was not practice. In one batch, that comes to the same however often it runs.
 */
export function statisticsStatements(db: D1Database, book: Scorebook, status: Status): D1PreparedStatement[] {
  const { id, game_mode } = book.setup;
  if (game_mode === "practice") return [];
  const lines = status === "completed" ? storedLines(book) : [];
  const times = (sign: 1 | -1) => addToTotals(db, id, sign);
  const dropOthers = db.prepare(DROP_OTHERS).bind(id, JSON.stringify(lines.map((line) => line.player)));
  if (lines.length === 0) return [...times(-1), dropOthers];
  return [...times(-1), db.prepare(SAVE_LINES).bind(id, JSON.stringify(lines)), dropOthers, ...times(1)];
}

/** For a restored game, whose league may have begun another season since it was played. */
export async function countInSeason(db: D1Database, gameId: string, season: number): Promise<void> {
  const elsewhere = "select 1 from game_lines where game_id = ?1 and season != ?2";
  if (!(await db.prepare(elsewhere).bind(gameId, season).first())) return;
  const move = db.prepare("update game_lines set season = ?2 where game_id = ?1").bind(gameId, season);
  await db.batch([...addToTotals(db, gameId, -1), move, ...addToTotals(db, gameId, 1)]);
}
