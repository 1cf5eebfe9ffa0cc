import { IdPath } from "@dugout/shared/protocol/paths";
import { RosterMove, TransactionList, TransactionsQuery } from "@dugout/shared/protocol/season";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, not, or } from "drizzle-orm";
import { database } from "../db/database.ts";
import { players } from "../db/schema/leagues.ts";
import { transactions } from "../db/schema/season.ts";
import { requireCommissioner, requireUser } from "../people/permissions.ts";
import { findLeague, refuseIfSynced } from "../season/league.ts";
import { requireRecordKeeper } from "../season/managers.ts";
import { movePlayer } from "../season/roster-store.ts";
import { signedIn } from "./league-guards.ts";
import { readPage } from "./paging.ts";
import { jsonBody, replies, router } from "./router.ts";

export const transactionRoutes = router();

const common = { path: "/leagues/{id}/transactions" as const, tags: ["Season"] };
const ORDER = [transactions.season, transactions.week, transactions.move_id, transactions.player_id];

transactionRoutes.openapi(
  createRoute({
    ...common,
    method: "get",
    summary: "List transactions, the latest first. Frozen ones are secret",
    request: { params: IdPath, query: TransactionsQuery },
    responses: replies(TransactionList, "A line for each player in each move"),
  }),
  async (c) => {
    const db = database(c.env);
    const { id } = await findLeague(db, c.req.valid("param").id);
    const { team_id, player_id, ...page } = c.req.valid("query");
    const asked = and(
      eq(transactions.league_id, id),
      not(transactions.frozen),
      team_id ? or(eq(transactions.from_team_id, team_id), eq(transactions.to_team_id, team_id)) : undefined,
      player_id ? eq(transactions.player_id, player_id) : undefined,
    );
    const { rows, next } = await readPage(
      page,
      { descending: ORDER },
      (onward) =>
        db
          .select({ line: transactions, name: players.name })
          .from(transactions)
          .leftJoin(players, and(eq(players.league_id, transactions.league_id), eq(players.id, transactions.player_id)))
          .where(and(asked, onward)),
      ({ line }) => [line.season, line.week, line.move_id, line.player_id],
    );
    const lines = rows.map(({ line: { move_id, season, week, player_id, cancelled, ...line }, name }) => ({
      ...{ move_id, season, week, player_id, cancelled },
      player_name: name ?? line.player_name,
      from: { team_id: line.from_team_id, name: line.from_name },
      to: { team_id: line.to_team_id, name: line.to_name },
    }));
    return c.json({ transactions: lines, next }, 200);
  },
);

transactionRoutes.openapi(
  createRoute({
    ...common,
    method: "post",
    summary:
      "Move a player, in a league with no service: between teams as a commissioner, or within one as its manager",
    middleware: signedIn,
    request: { params: IdPath, body: jsonBody(RosterMove) },
    responses: replies(RosterMove, "The move is made and listed"),
  }),
  async (c) => {
    const [db, user, move, { id }] = [database(c.env), requireUser(c), c.req.valid("json"), c.req.valid("param")];
    if (move.to_team_id && move.to_team_id === move.from_team_id)
      await requireRecordKeeper(db, user, id, [move.to_team_id]);
    else await requireCommissioner(c, id);
    const league = await findLeague(db, id);
    await refuseIfSynced(db, id, "rosters");
    await movePlayer(db, user, league, move);
    return c.json(move, 200);
  },
);
