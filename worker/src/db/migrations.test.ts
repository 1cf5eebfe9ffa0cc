import { applyD1Migrations } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { confirmedGame } from "../results/league-game.support.ts";
import { rows, syncedLeague } from "../sync/connected.support.ts";
import { Sba } from "../sync/stand-ins/sba.support.ts";

const OURS = "tbl_name not glob '_cf_*' and tbl_name not glob 'sqlite_*' and tbl_name != 'd1_migrations'";

/** What drizzle-kit writes when a column changes. D1 cannot turn foreign keys off, so the drop fires any cascade. */
function rebuild({ name, sql }, indexes) {
  return [
    sql.replace(/^CREATE TABLE \S+/, `CREATE TABLE __new_${name}`),
    `INSERT INTO __new_${name} SELECT * FROM ${name}`,
    `DROP TABLE ${name}`,
    `ALTER TABLE __new_${name} RENAME TO ${name}`,
    ...indexes.filter((index) => index.tbl_name === name).map((index) => index.sql),
  ];
}

test("a migration that rebuilds every table of a full database loses no play, nor any other row", async () => {
  const league = await syncedLeague(new Sba(), { rules: { innings: 1 } });
  await (await confirmedGame(league)).reaches("submitted");
  const tables = await rows(`select name, sql from sqlite_master where type = 'table' and ${OURS}`);
  const indexes = await rows(
    `select tbl_name, sql from sqlite_master where type = 'index' and sql not null and ${OURS}`,
  );
  async function contents() {
    const read = await env.DB.batch(tables.map(({ name }) => env.DB.prepare(`select * from ${name} order by 1`)));
    return Object.fromEntries(tables.map(({ name }, index) => [name, read[index].results]));
  }
  const before = await contents();
  expect(before.plays).toHaveLength(8);

  const queries = tables.flatMap((table) => rebuild(table, indexes));
  await applyD1Migrations(env.DB, [...env.MIGRATIONS, { name: "9999_rebuild.sql", queries }]);
  expect(await rows("select name from d1_migrations order by id desc limit 1")).toEqual([{ name: "9999_rebuild.sql" }]);
  expect(await contents()).toEqual(before);
  // The tables that this game leaves empty are as safe only if none of them cascades.
  expect(tables.filter(({ sql }) => /on delete (cascade|set)/i.test(sql))).toEqual([]);
});

// drizzle-kit cannot say this, so a migration that makes one of them again has to be given the words by hand.
test("the tables that a game fills have no rowid, whose index would double the rows that it writes", async () => {
  const found = await rows(
    "select name from sqlite_master where sql like '%without rowid' and " + OURS + " order by 1",
  );
  expect(found.map(({ name }) => name)).toEqual(["game_lines", "game_rosters", "lineups", "plays", "rolls"]);
});
