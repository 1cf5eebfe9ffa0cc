import { SIDES } from "@dugout/shared/game/baseball";
import type { TeamSetup } from "@dugout/shared/game/setup";
import { LogFileShape } from "@dugout/shared/protocol/frames";
import { PageQuery } from "@dugout/shared/protocol/paging";
import { IdPath } from "@dugout/shared/protocol/paths";
import { BoxScoreReply, ExportQuery, Plays } from "@dugout/shared/protocol/scoring";
import { boxScore } from "@dugout/shared/scoring/box-score";
import { playsCsv } from "@dugout/shared/scoring/csv";
import { logFile } from "@dugout/shared/scoring/log-file";
import { fullName } from "@dugout/shared/scoring/names";
import { retrosheetFile, retrosheetFileName } from "@dugout/shared/scoring/retrosheet";
import { createRoute } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { plays } from "../db/schema/plays.ts";
import { readLog, readRecord } from "../room/rooms.ts";
import { readableGame, viewerOf } from "./game-access.ts";
import { readPage } from "./paging.ts";
import { FAILURE, replies, router } from "./router.ts";

export const scoring = router();

const tags = ["Scoring"];
const params = IdPath;

scoring.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/box-score",
    tags,
    summary: "A game's box score, so far or final",
    request: { params },
    responses: replies(BoxScoreReply, "Lines are keyed by the game's own id for each player"),
  }),
  async (c) => {
    const { setup, events } = await readLog(c.env, c.req.valid("param").id, viewerOf(c));
    const box = boxScore(setup, events);
    const team = ({ id, code, name }: TeamSetup) => ({ id, code, name });
    const played = [...Object.keys(box.batting), ...SIDES.flatMap((side) => box.pitchers[side])];
    const names = Object.fromEntries(played.map((id) => [id, fullName(setup, id)]));
    return c.json(
      { id: setup.id, teams: { away: team(setup.teams.away), home: team(setup.teams.home) }, names, ...box },
      200,
    );
  },
);

scoring.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/plays",
    tags,
    summary: "A game's play rows, a few seconds behind the game",
    request: { params, query: PageQuery },
    responses: replies(Plays, "In order"),
  }),
  async (c) => {
    const { id } = await readableGame(c, c.req.valid("param").id);
    const { rows, next } = await readPage(
      c.req.valid("query"),
      { ascending: [plays.play_number] },
      (onward) =>
        database(c.env)
          .select()
          .from(plays)
          .where(and(eq(plays.game_id, id), onward)),
      (row) => [row.play_number],
    );
    return c.json({ plays: rows, next }, 200);
  },
);

/** Team codes are users' text, so only their letters and digits go into the header. */
function download(body: string, type: string, name: string): Response {
  const disposition = `attachment; filename="${name.replace(/[^\w.-]+/g, "_")}"`;
  return new Response(body, {
    headers: { "content-type": `${type}; charset=utf-8`, "content-disposition": disposition },
  });
}

scoring.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/export",
    tags,
    summary: "A game as a file: its whole log, its plays in the leagues' columns, or a Retrosheet event file",
    request: { params, query: ExportQuery },
    responses: {
      200: {
        description: "An attachment",
        content: {
          "application/json": { schema: LogFileShape },
          "text/csv": { schema: z.string() },
          "text/plain": { schema: z.string() },
        },
      },
      ...FAILURE,
    },
  }),
  async (c) => {
    const { setup, events, summary } = await readRecord(c.env, c.req.valid("param").id, viewerOf(c));
    const date = new Date(summary.started_at ?? summary.created_at).toISOString().slice(0, 10);
    const name = `${date}-${setup.teams.away.code}-at-${setup.teams.home.code}`;
    switch (c.req.valid("query").format) {
      case "csv":
        return download(playsCsv(setup, events), "text/csv", `${name}.csv`);
      case "retrosheet":
        return download(retrosheetFile(setup, events, date), "text/plain", retrosheetFileName(setup, date));
      case "log":
        return download(JSON.stringify(logFile(setup, events, summary.visibility)), "application/json", `${name}.json`);
    }
  },
);
