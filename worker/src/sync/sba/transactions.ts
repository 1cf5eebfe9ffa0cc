import { eq } from "drizzle-orm";
import { players } from "../../db/schema/leagues.ts";
import { transactions } from "../../db/schema/season.ts";
import { upsertChanged } from "../changed-rows.ts";
import { asFlag, asId, asText, asWhole, type Fields, fieldsOf, listIn } from "../fields.ts";
import type { Turn } from "../step.ts";
import type { Affiliation, SbaMemory } from "./memory.ts";

/** The plain list may leave out cancelled and frozen moves, and those two flags are all that ever changes. */
const VIEWS = [{}, { frozen: true }, { cancelled: true }];

/** Null without its key, which is the move and the player. `moveid` is text, though it has been seen as a number. */
export function readTransaction(row: Fields, affiliations: ReadonlyMap<string, Affiliation>) {
  const [move_id, player_id] = [asId(row.moveid), asId(row.player ?? row.player_id)];
  if (!move_id || !player_id) return null;
  const [from, to] = [row.oldteam, row.newteam].map((team) => {
    const known = affiliations.get(asId(team) ?? "");
    return { id: known?.club_id ?? null, name: known?.name ?? asText(fieldsOf(team).lname) };
  });
  return {
    move_id,
    player_id,
    week: asWhole(row.week) ?? 0,
    player_name: asText(fieldsOf(row.player).name),
    from_team_id: from?.id,
    from_name: from?.name,
    to_team_id: to?.id,
    to_name: to?.name,
    cancelled: asFlag(row.cancelled),
    frozen: asFlag(row.frozen),
  };
}

export async function syncTransactions(turn: Turn<SbaMemory>): Promise<"done"> {
  const { db, leagueId, service } = turn;
  const { season = 0 } = turn.memory;
  const affiliations = new Map(turn.memory.affiliations);
  const named = await db
    .select({ id: players.id, name: players.name })
    .from(players)
    .where(eq(players.league_id, leagueId));
  const names = new Map(named.map(({ id, name }) => [id, name]));

  const moves = new Map<string, Omit<typeof transactions.$inferInsert, "league_id">>();
  const keyless = new Set<string>();
  for (const view of VIEWS) {
    for (const row of listIn(
      await service.get("transactions", { season, short_output: true, ...view }),
      "transactions",
    )) {
      const move = readTransaction(row, affiliations);
      if (!move) {
        keyless.add(asId(row.id) ?? "without an id");
        continue;
      }
      const player_name = move.player_name ?? names.get(move.player_id);
      moves.set(`${move.move_id}\n${move.player_id}`, { ...move, season, player_name });
    }
  }
  for (const id of keyless) turn.skip("transactions", `Transaction ${id} lacks a move id or a player.`);

  await turn.write(
    upsertChanged(transactions, leagueId, [...moves.values()], {
      key: ["move_id", "player_id"],
      fixed: ["season", "week", "player_name", "from_team_id", "from_name", "to_team_id", "to_name"],
      tally: "transactions",
    }),
  );
  turn.count("transactions", "read", moves.size + keyless.size);
  return "done";
}
