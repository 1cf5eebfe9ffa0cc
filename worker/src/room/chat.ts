import type { Side } from "@dugout/shared/game/baseball";
import { refuse, type Refusal } from "@dugout/shared/game/refusal";
import type { ChatLine } from "@dugout/shared/protocol/socket";
import type { Audience } from "./audience.ts";
import type { Receipt } from "./receipts.ts";

/** For each channel of a game. */
const MOST_CHAT_LINES = 5000;
export const CHAT_HISTORY = 100;

type Channel = ChatLine["channel"];
const channelOf = (seat: Side | null): Channel => (seat ? "managers" : "spectators");

export const CHAT_SCHEMA = `create table if not exists chat (
    channel text not null, number integer not null, key text not null unique,
    message text not null, seq integer not null, line text not null, primary key (channel, number)
  ) without rowid`;

/** Two conversations that never meet: nobody in the stands can coach a manager. Neither is part of the game's log. */
export class Chat {
  readonly #storage: DurableObjectStorage;
  readonly #audience: Audience;
  /** The table is made with the first line. */
  #begun: boolean | undefined;
  readonly #histories = new Map<Channel, string>();

  constructor(storage: DurableObjectStorage, audience: Audience) {
    this.#storage = storage;
    this.#audience = audience;
  }

  #query<Row extends Record<string, SqlStorageValue>>(query: string, ...values: SqlStorageValue[]): Row[] {
    this.#begun ??= this.#storage.sql.exec("select 1 from sqlite_master where name = 'chat'").toArray().length > 0;
    return this.#begun ? this.#storage.sql.exec<Row>(query, ...values).toArray() : [];
  }

  /** The line that this user sent with this id before, and the seq of its ack. */
  earlier({ key }: Receipt) {
    return this.#query<{ seq: number; message: string }>("select seq, message from chat where key = ?", key)[0];
  }

  /** The frame with the latest lines. */
  history(seat: Side | null): string {
    const channel = channelOf(seat);
    let frame = this.#histories.get(channel);
    if (!frame) {
      const latest = "select line from chat where channel = ? order by number desc limit ?";
      const lines = this.#query<{ line: string }>(latest, channel, CHAT_HISTORY).map((row) => row.line);
      this.#histories.set(channel, (frame = frameOf(lines.reverse())));
    }
    return frame;
  }

  say(seat: Side | null, said: Pick<ChatLine, "user_id" | "name" | "text">, receipt: Receipt, seq: number) {
    const channel = channelOf(seat);
    const [last] = this.#query<{ n: number | null }>("select max(number) as n from chat where channel = ?", channel);
    const number = (last?.n ?? 0) + 1;
    if (number > MOST_CHAT_LINES) return FULL;

    const line: ChatLine = { id: `${channel}-${number}`, channel, ...said, at: Date.now() };
    const json = JSON.stringify(line);
    if (!this.#begun) this.#storage.sql.exec(CHAT_SCHEMA);
    this.#begun = true;
    this.#query("insert into chat values (?, ?, ?, ?, ?, ?)", channel, number, receipt.key, receipt.message, seq, json);
    this.#histories.delete(channel);
    for (const group of seat ? (["away", "home"] as const) : (["spectators"] as const)) {
      this.#audience.tell(group, frameOf([json]));
    }
    return null;
  }
}

const FULL: Refusal = refuse("not_allowed", `This chat has reached its limit of ${MOST_CHAT_LINES} lines.`);

const frameOf = (lines: string[]) => `{"type":"chat","lines":[${lines.join(",")}]}`;
