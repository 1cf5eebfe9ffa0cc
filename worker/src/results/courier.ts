import { DurableObject } from "cloudflare:workers";
import { database } from "../db/database.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { backOff } from "../sync/back-off.ts";
import { ServiceError } from "../sync/service-error.ts";
import { announce } from "./announce.ts";
import { noteResult } from "./destinations.ts";
import { submit } from "./submit.ts";

const ERRANDS = { submit, announce };
/** While our own database or the game's room is down there is nowhere to report it, so the errand is never dropped. */
const OWN_FAULT_WAIT = 30_000;

interface Errand {
  kind: keyof typeof ERRANDS;
  game_id: string;
  due: number;
  failures: number;
  /** Differs each time it is asked for, so that a request made while it is under way is not lost. */
  ticket: string;
}

const keyOf = ({ kind, game_id }: Errand) => `${kind} ${game_id}`;

/**
 * Carries one league's results to its service and its Discord channel. Only the alarm does that, one errand at a time,
 * so a result is never on its way twice and two games never race for one place in the schedule.
 */
export class Courier extends DurableObject<Env> {
  async carry(game_id: string): Promise<void> {
    for (const kind of ["submit", "announce"] as const) {
      this.#put({ kind, game_id, due: Date.now(), failures: 0, ticket: crypto.randomUUID() });
    }
    await this.#setAlarm();
  }

  override async alarm(): Promise<void> {
    const errand = this.#next();
    if (!errand) return;
    const wait = await this.#run(errand);
    const key = keyOf(errand);
    if (this.ctx.storage.kv.get<Errand>(key)?.ticket === errand.ticket) {
      if (wait === null) this.ctx.storage.kv.delete(key);
      else this.#put({ ...errand, due: Date.now() + wait, failures: errand.failures + 1 });
    }
    await this.#setAlarm();
  }

  /** How long to wait before trying again, or null when there is no more to do. */
  async #run({ kind, game_id, failures }: Errand): Promise<number | null> {
    try {
      await ERRANDS[kind](this.env, game_id);
      return null;
    } catch (error) {
      log.error("result_not_delivered", error, { game_id, errand: kind });
      if (!(error instanceof ServiceError)) return OWN_FAULT_WAIT;
      const wait = error.passing ? backOff(failures + 1, error.retryAfter) : null;
      const [state, { message }] = [wait === null ? ("failed" as const) : ("sending" as const), error];
      const changes = kind === "submit" ? { state, message } : { post_state: state, post_message: message };
      return noteResult(database(this.env), game_id, changes).then(
        () => wait,
        () => OWN_FAULT_WAIT,
      );
    }
  }

  #put(errand: Errand): void {
    this.ctx.storage.kv.put(keyOf(errand), errand);
  }

  #next(): Errand | undefined {
    const errands = [...this.ctx.storage.kv.list<Errand>()].map(([, errand]) => errand);
    return errands.sort((a, b) => a.due - b.due)[0];
  }

  async #setAlarm(): Promise<void> {
    const next = this.#next();
    if (next) await this.ctx.storage.setAlarm(next.due);
  }
}
