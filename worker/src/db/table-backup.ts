import { DEMO_LEAGUE_ID } from "@dugout/shared/league/demo";
import type { TableRows } from "@dugout/shared/protocol/backup";
import { ApiError } from "../api/api-error.ts";

/** A restored room writes these again from its log. */
const FROM_THE_LOGS = [
  ...["games", "game_rosters", "lineups", "plays", "rolls", "overrides"],
  ...["game_lines", "team_totals", "batting_totals", "pitching_totals", "fielding_totals"],
];

/** The hour's counts for each address, and the ledger of migrations. */
const OF_THIS_SERVER = ["address_counts", "d1_migrations"];

/** D1 is asked, so that a new table is backed up without being listed. */
export async function tablesToBackUp(db: D1Database): Promise<string[]> {
  const query =
    "select name from sqlite_master where type = 'table' and name not glob '_cf_*' and name not glob 'sqlite_*'";
  const names = (await db.prepare(query).raw<[string]>()).flat();
  return names.filter((name) => !FROM_THE_LOGS.includes(name) && !OF_THIS_SERVER.includes(name)).sort();
}

const LATER = "Was the backup taken by a later release?";

/** A name goes into SQL only after D1 has said that it is one of its own. */
async function checkTable(db: D1Database, table: string): Promise<void> {
  if ((await tablesToBackUp(db)).includes(table)) return;
  throw new ApiError(404, "not_found", `A backup has no table ${table}. ${LATER}`, "table");
}

/** In the order in which they were written, which rosters and lists rely on. Each row begins with its rowid. */
export async function readRows(db: D1Database, table: string, after: number, limit: number) {
  await checkTable(db, table);
  const query = `select rowid as place, * from "${table}" where rowid > ? order by rowid limit ?`;
  const [[, ...columns], ...rows] = await db
    .prepare(query)
    .bind(after, limit)
    .raw<TableRows["rows"][number]>({ columnNames: true });
  return { columns, rows };
}

/** All of the rows or none. Those that are there already are left as they are. */
export async function writeRows(db: D1Database, table: string, { columns, rows }: TableRows): Promise<void> {
  await checkTable(db, table);
  const known = (await db.prepare("select name from pragma_table_info(?)").bind(table).raw<[string]>()).flat();
  const unknown = columns.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new ApiError(400, "invalid_request", `The table ${table} has no column ${unknown}. ${LATER}`, "columns");
  }
  const query = `with given as materialized (select value from json_each(?))
    insert into "${table}" (${columns.map((name) => `"${name}"`)})
    select ${columns.map((_, index) => `value->>${index}`)} from given where true on conflict do nothing`;
  try {
    await db.prepare(query).bind(JSON.stringify(rows)).run();
  } catch (error) {
    const broken = /NOT NULL constraint failed: [\w.]+|datatype mismatch|string or blob too big/.exec(`${error}`);
    throw broken ? new ApiError(400, "invalid_request", `The rows do not fit ${table}: ${broken[0]}.`, "rows") : error;
  }
}

/** Takes away the demo league that a new server starts with. It refuses a server that has anything of anybody's. */
export async function clearForRestore(db: D1Database): Promise<void> {
  const query = `select 'games' from games union select 'people' from users union select 'leagues' from leagues where id != ?`;
  const found = (await db.prepare(query).bind(DEMO_LEAGUE_ID).raw<[string]>()).flat();
  if (found.length > 0) {
    const what = new Intl.ListFormat("en").format(found);
    throw new ApiError(409, "not_empty", `A backup is restored into a new server, and this one has ${what}.`);
  }
  await db.batch((await tablesToBackUp(db)).map((table) => db.prepare(`delete from "${table}"`)));
}
