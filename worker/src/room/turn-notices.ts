import { SIDES, type BySide, type Side } from "@dugout/shared/game/baseball";
import type { Game } from "@dugout/shared/game/state";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { sendTurnNotice } from "../notices/turn-notice.ts";
import type { LiveGame } from "./live-game.ts";
import { openSeat } from "./viewer.ts";

/** Reloading the page is not going away. */
export const GRACE = 10_000;

function situation({ setup: { teams }, status, half, inning, score }: Game): string {
  if (status === "pending") return `${teams.away.name} at ${teams.home.name}: set your lineup`;
  const when = `${half === "top" ? "Top" : "Bottom"} ${inning}`;
  return `${when}, ${teams.away.name} ${score.away}, ${teams.home.name} ${score.home}`;
}

/** "Your turn", for a manager who is away, at most once a turn. */
export class TurnNotices {
  readonly #game: LiveGame;
  readonly #kv: SyncKvStorage;

  constructor(game: LiveGame, storage: DurableObjectStorage) {
    this.#game = game;
    this.#kv = storage.kv;
  }

  /** The start of the last turn that each side was told of. */
  #told(): Partial<BySide<number>> {
    return this.#kv.get("noticed") ?? {};
  }

  /** The start of his turn, if he has not been told of it. */
  untold(side: Side): number | null {
    const { state, times } = this.#game.journal.head;
    const since = times.waiting[side];
    if (since === null || !state.managers[side]?.user_id || openSeat(state)) return null;
    return this.#told()[side] === since ? null : since;
  }

  /** Sends those that are due, and returns when to look again. */
  async send(env: Env): Promise<number | null> {
    const game = this.#game;
    let next: number | null = null;
    for (const side of SIDES) {
      const since = this.untold(side);
      const user_id = game.state.managers[side]?.user_id;
      if (since === null || !user_id) continue;

      const now = Date.now();
      const due = game.presences.awayFrom(side) + GRACE;
      if (due <= now) {
        // Marked first: a crash may lose a notice, but never repeats one.
        this.#kv.put("noticed", { ...this.#told(), [side]: since });
        log.info("turn_noticed", { game_id: game.id, side });
        await sendTurnNotice(env, { game_id: game.id, user_id, text: situation(game.state) });
      } else {
        // A page that stays open is looked at half as often each time, so that it does not keep the room awake.
        const look = game.presences.of(side) === "away" ? due : Math.max(due, now + (now - since));
        next = Math.min(next ?? look, look);
      }
    }
    return next;
  }
}
