import { PackedGame } from "@dugout/shared/protocol/backup";
import { scoreGame } from "@dugout/shared/scoring/scorebook";
import { ApiError } from "../api/api-error.ts";
import { MAX_UPLOAD_BYTES } from "../api/body-limit.ts";
import { MINUTE } from "../durations.ts";
import { CHAT_SCHEMA } from "./chat.ts";
import { Journal, LOG_SCHEMA } from "./journal.ts";

/** The rest of a room's keys are caches. */
const NOTES = ["noticed", "told"];

/** A room's storage, for a backup, as JSON. */
export function packGame({ sql, kv }: DurableObjectStorage, season: number | null): string {
  const rowsOf = <Row extends Record<string, SqlStorageValue>>(table: string) =>
    sql.exec("select 1 from sqlite_master where name = ?", table).toArray().length > 0
      ? sql.exec<Row>(`select * from ${table}`).toArray()
      : [];
  const notes = NOTES.flatMap((key) => (kv.get(key) === undefined ? [] : [[key, JSON.stringify(kv.get(key))]]));
  const packed: PackedGame = {
    version: 1,
    game: kv.get<string>("game") ?? "",
    log: rowsOf("log"),
    chat: rowsOf("chat"),
    notes: Object.fromEntries(notes),
    season,
  };
  const json = JSON.stringify(packed);
  if (new Blob([json]).size <= MAX_UPLOAD_BYTES) return json;
  throw new ApiError(413, "too_large", "This game is larger than a restore takes. Export its log instead.");
}

const damaged = (why: string) => new ApiError(400, "invalid_backup", `This game's backup is damaged: ${why}.`);

export function readPackedGame(json: string): PackedGame {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw damaged("it is not JSON");
  }
  const { data, error } = PackedGame.safeParse(value);
  if (error) throw ApiError.fromZod(error);
  const gap = data.log.findIndex((row, index) => row.seq !== index + 1);
  if (gap >= 0) throw damaged(`entry ${gap + 1} of its log is missing`);
  return data;
}

function write({ sql, kv }: DurableObjectStorage, packed: PackedGame): void {
  kv.put("game", packed.game);
  for (const [table, schema] of [["log", LOG_SCHEMA] as const, ["chat", CHAT_SCHEMA] as const]) {
    sql.exec(schema);
    // The keys are the schema's own: zod has dropped any other.
    for (const row of packed[table]) {
      const columns = Object.keys(row);
      sql.exec(`insert into ${table} (${columns}) values (${columns.map(() => "?")})`, ...Object.values(row));
    }
  }
  for (const [key, note] of Object.entries(packed.notes)) if (NOTES.includes(key)) kv.put(key, JSON.parse(note));
}

/** Fills an empty room: with a game that plays back and scores, or with nothing. `takenAt` is when the backup began. */
export function unpackGame(storage: DurableObjectStorage, id: string, packed: PackedGame, takenAt: number): Journal {
  try {
    return storage.transactionSync(() => {
      write(storage, packed);
      const journal = Journal.open(storage);
      if (journal?.head.state.setup.id !== id) throw damaged(`it is not the game ${id}`);
      scoreGame(journal.head.state.setup, journal.history().events);
      journal.snapshot();
      // The backup's schedule may be older than this game's result, so the league hears of it again.
      if (journal.head.times.updated > takenAt - MINUTE) storage.kv.delete("told");
      return journal;
    });
  } catch (error) {
    throw error instanceof ApiError ? error : damaged("its log cannot be played back");
  }
}
