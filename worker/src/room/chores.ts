import { clamp } from "@dugout/shared/game/baseball";
import { MINUTE } from "../durations.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { COPY_DELAY } from "./alarm.ts";
import { playComputer } from "./computer-turns.ts";
import { Copier } from "./copy/copier.ts";
import { tellLeague } from "./league-news.ts";
import type { LiveGame } from "./live-game.ts";
import { nextTimeout } from "./timeouts.ts";
import { TurnNotices } from "./turn-notices.ts";

const LONGEST_RETRY = 15 * MINUTE;

/** All that the alarm does. Each run works out from the log what is due, so one that is early, late or repeated is harmless. */
export class Chores {
  readonly copier: Copier;
  readonly notices: TurnNotices;
  readonly #game: LiveGame;
  readonly #kv: SyncKvStorage;

  constructor(game: LiveGame, storage: DurableObjectStorage) {
    this.#game = game;
    this.#kv = storage.kv;
    this.copier = new Copier(game.journal);
    this.notices = new TurnNotices(game, storage);
  }

  /** Nothing is left to do until somebody gives a command. */
  get settled(): boolean {
    return this.#kv.get("settled") === this.#game.journal.head.seq;
  }

  /** It never throws. The platform gives up on a failing alarm after six tries, and D1 can be down for longer. */
  async run(env: Env): Promise<void> {
    const game = this.#game;
    const due: number[] = [];
    const attempt = async (chore: string, work: () => Promise<number | null | void> | void) => {
      try {
        const again = await work();
        if (again) due.push(again);
        return true;
      } catch (error) {
        log.error(`${chore}_failed`, error, { game_id: game.id });
        due.push(this.#retryAt());
        return false;
      }
    };

    game.alarm.rang();
    const onTime = await attempt("timeout", () => {
      const timeout = nextTimeout(game);
      if (timeout && timeout.at <= Date.now()) timeout.run();
      playComputer(game);
      game.presences.announce({ exact: true });
    });
    const { seq } = game.journal.head;
    const copy = () => this.copier.copy(env.DB);
    if (await attempt("copy", copy)) await attempt("league_news", () => tellLeague(env, game.journal, this.#kv, copy));
    await attempt("turn_notice", () => this.notices.send(env));

    const timeout = onTime && nextTimeout(game);
    if (timeout) due.push(timeout.at);
    if (due.length > 0) game.alarm.ringBy(Math.max(Date.now(), Math.min(...due)));
    else this.#kv.put("settled", seq);
  }

  /** A quarter of the time since the last command: it backs off with no counter for hibernation to lose. */
  #retryAt(): number {
    const now = Date.now();
    return now + Math.round(clamp((now - this.#game.journal.head.times.updated) / 4, COPY_DELAY, LONGEST_RETRY));
  }
}
