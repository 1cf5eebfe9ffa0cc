import { applyAll } from "../apply.ts";
import type { Side } from "../baseball.ts";
import { batterUp } from "../club.ts";
import type { GameEvent } from "../event.ts";
import { standingEvents } from "../log.ts";
import { isRefusal, type Refusal, refuse } from "../refusal.ts";
import type { Game, LineupEntry } from "../state.ts";
import { substitutions } from "../substitution.ts";
import type { Log } from "./undo.ts";

/** A pitcher who tired, and went to another position, is still tired when he comes back to the mound. */
function stillTired(before: Game, after: Game, side: Side, log: Log): GameEvent[] {
  const { outing } = after.clubs[side];
  const { fatigue, injuries } = before.setup.rules;
  if (!outing || outing === before.clubs[side].outing || !(fatigue || injuries)) return [];
  const { player } = outing;
  const tired =
    before.clubs[side].pitchers.includes(player) &&
    standingEvents(log()).some((event) => event.type === "pitcher_tired" && event.player === player);
  return tired ? [{ type: "pitcher_tired", side, player }] : [];
}

/** The defence gets to answer a new batter or runner, whatever position he was announced at. */
function timeFor(before: Game, after: Game): GameEvent[] {
  if (batterUp(after) !== batterUp(before)) return [{ type: "time_called", reason: "pinch_hitter" }];
  const hasNewRunner = after.bases.some((runner, base) => runner !== before.bases[base]);
  return hasNewRunner ? [{ type: "time_called", reason: "runners" }] : [];
}

export function substitute(
  game: Game,
  side: Side,
  changes: readonly LineupEntry[] | Refusal,
  log: Log,
): GameEvent[] | Refusal {
  if (game.pending) return refuse("play_in_progress", "Make the change when this play is over.");
  const events = isRefusal(changes) ? changes : substitutions(game, side, changes);
  if (isRefusal(events)) return events;
  const after = applyAll(game, events);
  return [...events, ...stillTired(game, after, side, log), ...timeFor(game, after)];
}
