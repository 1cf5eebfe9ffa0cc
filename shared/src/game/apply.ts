import { applyHalfInning, applyPlay, applySubstitution, startingClub, withClub } from "./apply-field.ts";
import { fieldingSide } from "./baseball.ts";
import { type GameEvent, rollsOf } from "./event.ts";
import type { Game } from "./state.ts";

/** The events after which every open prompt still stands. */
const QUIET = new Set<GameEvent["type"]>([
  "dice_committed",
  "seed_revealed",
  "manager_seated",
  "orders_changed",
  "lineup_submitted",
  "announcement",
  "time_requested",
  "result_confirmed",
  "scoring_corrected",
]);

function changes(game: Game, event: GameEvent): Partial<Game> {
  switch (event.type) {
    case "play":
      return applyPlay(game, event);
    case "play_pending":
      return { pending: event.pending };
    case "no_play":
      return { pending: null, jumped: [...game.jumped, event.runner] };
    case "half_inning_started":
      return applyHalfInning(game, event);
    case "substitution":
      return applySubstitution(game, event);
    case "time_called":
      return { time: event.reason, time_call: event.reason === "asked" ? "made" : game.time_call };
    case "time_requested":
      return { time_call: "next" };
    case "defense_set":
      return { time: null, clubs: withClub(game, fieldingSide(game), { defense: event.defense }) };
    case "pitcher_tired": {
      const { outing } = game.clubs[event.side];
      return { clubs: withClub(game, event.side, { outing: outing && { ...outing, tired: true } }) };
    }
    case "injury_checked": {
      const { hurt } = game.clubs[event.side];
      return {
        last_batter: game.last_batter === event.player ? null : game.last_batter,
        clubs: withClub(game, event.side, { hurt: event.leaves ? [...hurt, event.player] : hurt }),
      };
    }
    case "dice_committed":
      return { dice: { ...game.dice, commitment: event.commitment, seed: null } };
    case "seed_revealed":
      return { dice: { ...game.dice, seed: event.seed } };
    case "manager_seated":
      return { managers: { ...game.managers, [event.side]: event.manager } };
    case "orders_changed":
      return { orders: { ...game.orders, [event.side]: event.orders } };
    case "lineup_submitted":
      return { submitted: { ...game.submitted, [event.side]: { lineup: event.lineup, nonce: event.nonce } } };
    case "game_started":
      return {
        status: "active",
        submitted: { away: null, home: null },
        dice: { ...game.dice, nonces: event.nonces },
        clubs: { away: startingClub(event.lineups.away), home: startingClub(event.lineups.home) },
      };
    case "rating_entered":
      return { entered: { ...game.entered, [event.player]: event.ratings } };
    case "game_paused":
      return { status: "paused", reason: event.reason, paused_by: event.by };
    case "game_resumed":
      return { status: "active", reason: null, paused_by: null };
    case "game_cancelled":
      return { status: "cancelled", reason: event.reason, paused_by: null, winner: null, request: null };
    case "game_ended":
      return {
        status: "completed",
        winner: event.winner,
        reason: event.resigned ? "resigned" : null,
        paused_by: null,
        request: null,
        pending: null,
        time: null,
      };
    case "result_confirmed":
      return { confirmed: { ...game.confirmed, [event.side]: true } };
    case "request_made":
      return { request: event.request };
    case "request_closed":
      return { request: null };
    case "takeback": {
      const reopened = game.status === "completed" && ({ status: "active", winner: null, reason: null } as const);
      return { ...event.restored, ...reopened, request: null, confirmed: { away: false, home: false } };
    }
    case "announcement":
    case "scoring_corrected":
      return {};
  }
}

/** Records a fact. It checks no rule and rolls no dice, so a page can run it on its own view of the game. */
export function apply<G extends Game>(game: G, event: GameEvent): G {
  const next: G = Object.assign({ ...game }, changes(game, event));
  if (!QUIET.has(event.type)) next.turn++;
  let die = next.dice.next;
  for (const roll of rollsOf(event)) die = Math.max(die, roll.n + roll.dice.length);
  if (die > next.dice.next) next.dice = { ...next.dice, next: die };
  return next;
}

export function applyAll<G extends Game>(game: G, events: readonly GameEvent[]): G {
  for (const event of events) game = apply(game, event);
  return game;
}
