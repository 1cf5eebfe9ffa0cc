import { applyAll } from "@dugout/shared/game/apply";
import { newGame } from "@dugout/shared/game/state";
import { scoreGame } from "@dugout/shared/scoring/scorebook";
import { getTableName } from "drizzle-orm";
import { clearPlayStatements, playStatements } from "../../db/play-copy.ts";
import { gameRosters, lineups, overrides, rolls } from "../../db/schema/games.ts";
import type { Head } from "../head.ts";
import type { Journal } from "../journal.ts";
import { detailStatements } from "./detail-rows.ts";
import { insertGame, updateGame } from "./game-row.ts";

type Copied = Pick<Head, "seq" | "state">;

/**
 * Keeps D1 level with a game's log. Each copy is one atomic batch that includes the game's `seq`, so D1 itself says how
 * far it has got: the room stores no cursor, and a D1 that was restored from a backup is caught up like any other.
 */
export class Copier {
  readonly #journal: Journal;
  readonly #id: string;
  /** The game as D1 has it. Null after a wake, and after a failure, which may have come before or after the commit. */
  #copied: Copied | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(journal: Journal) {
    this.#journal = journal;
    this.#id = journal.head.state.setup.id;
  }

  /** Resolves once D1 has all that the log held at the call. */
  copy(db: D1Database): Promise<void> {
    return this.#inTurn(() => this.#catchUp(db, this.#copied));
  }

  /** For a D1 that may not be the one that the last copy went to. */
  copyAnew(db: D1Database): Promise<void> {
    return this.#inTurn(() => this.#catchUp(db, null));
  }

  /** Replaces every row of the game with what the log gives. */
  rebuild(db: D1Database): Promise<void> {
    return this.#inTurn(() => this.#write(db, this.#gameAt(0)));
  }

  /** Commands come in while a batch is under way, and a second batch must not overtake it. */
  #inTurn(work: () => Promise<Copied>): Promise<void> {
    const done = this.#queue.then(work).then((copied) => void (this.#copied = copied));
    this.#queue = done.catch(() => (this.#copied = null));
    return done;
  }

  async #catchUp(db: D1Database, known: Copied | null): Promise<Copied> {
    const seq = known?.seq ?? (await this.#seqIn(db));
    const { head } = this.#journal;
    return seq === head.seq ? head : this.#write(db, known ?? this.#gameAt(seq > head.seq ? 0 : seq));
  }

  async #seqIn(db: D1Database): Promise<number> {
    return (await db.prepare("select seq from games where id = ?").bind(this.#id).first<number>("seq")) ?? 0;
  }

  #gameAt(seq: number): Copied {
    const { events, marks } = this.#journal.history();
    return { seq, state: applyAll(newGame(this.#journal.head.state.setup), events.slice(0, marks[seq]?.length)) };
  }

  /** From nothing, it first clears whatever D1 has of the game. */
  async #write(db: D1Database, from: Copied): Promise<Copied> {
    const journal = this.#journal;
    const { head } = journal;
    const history = journal.history();
    const fresh = history.events.slice(history.marks[from.seq]?.length ?? 0);
    const book = scoreGame(head.state.setup, history.events);
    const [first] = await db.batch([
      // The scorer's statements read the game's row, so it comes before them.
      ...(from.seq > 0 ? [updateGame(db, journal, from.seq, fresh)] : [...this.#clear(db), insertGame(db, journal)]),
      ...detailStatements(db, book, from.state, history, fresh),
      ...playStatements(db, { book, fresh, status: head.state.status }),
    ]);
    const wasElsewhere = from.seq > 0 && first?.meta.changes === 0;
    return wasElsewhere ? this.#write(db, this.#gameAt(0)) : head;
  }

  #clear(db: D1Database): D1PreparedStatement[] {
    const details = [gameRosters, lineups, rolls, overrides].map((table) => `${getTableName(table)} where game_id`);
    const own = [...details, "games where id"].map((rows) => db.prepare(`delete from ${rows} = ?`).bind(this.#id));
    return [...clearPlayStatements(db, this.#id), ...own];
  }
}
