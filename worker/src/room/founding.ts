import { SIDES, type BySide } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import type { GameSetup } from "@dugout/shared/game/setup";
import type { Manager } from "@dugout/shared/game/state";
import { ApiError } from "../api/api-error.ts";
import type { Charter } from "./charter.ts";
import { Journal } from "./journal.ts";
import { LiveGame } from "./live-game.ts";
import { drawSeed } from "./seed.ts";
import { isOver } from "./viewer.ts";

/** A new game has managers to seat; an imported one brings its events. */
export type Founding = { charter: Charter; setup: GameSetup } & (
  { managers: BySide<Manager | null> } | { events: readonly GameEvent[] }
);

/** A row holds 2 MB. */
const EVENTS_A_ROW = 100;

function commitToDice(game: LiveGame): void {
  const { event, seed } = drawSeed();
  game.record([event], { seed });
}

function seatManagers(game: LiveGame, managers: BySide<Manager | null>): void {
  for (const side of SIDES) {
    const manager = managers[side];
    const refusal = manager && game.act("admin", { type: "seat_manager", side, manager });
    if (refusal) throw new ApiError(400, refusal.code, refusal.message);
  }
}

function loadEvents(game: LiveGame, events: readonly GameEvent[]): void {
  for (let from = 0; from < events.length; from += EVENTS_A_ROW) {
    game.record(events.slice(from, from + EVENTS_A_ROW), { verbatim: true });
  }
  // The old seed stayed on the old server.
  if (!isOver(game.state)) commitToDice(game);
}

/** Writes a game's first rows: all of them, or none. */
export function foundGame(ctx: DurableObjectState, founding: Founding): LiveGame {
  return ctx.storage.transactionSync(() => {
    const game = new LiveGame(ctx, Journal.create(ctx.storage, founding.charter, founding.setup));
    if ("events" in founding) loadEvents(game, founding.events);
    else {
      commitToDice(game);
      seatManagers(game, founding.managers);
    }
    return game;
  });
}
