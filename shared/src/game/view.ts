import type { BySide, Side } from "./baseball.ts";
import type { GameEvent } from "./event.ts";
import type { PublicSetup } from "./setup.ts";
import type { Game, Situation } from "./state.ts";

const bySide = <T>(value: (side: Side) => T): BySide<T> => ({ away: value("away"), home: value("home") });

function publicSetup(setup: PublicSetup): PublicSetup {
  const { version, id, league_id, credit, resolution, game_mode, rules, park, teams, cardsets, run_model } = setup;
  return {
    version,
    id,
    league_id,
    credit,
    resolution,
    game_mode,
    rules,
    park,
    teams,
    ...(cardsets && { cardsets }),
    ...(run_model && { run_model }),
  };
}

export function situationOf(game: Situation): Situation {
  const {
    inning,
    half,
    outs,
    bases,
    score,
    line,
    hits,
    errors,
    clubs,
    plays,
    pending,
    time,
    time_call,
    jumped,
    must_swing,
    last_batter,
  } = game;
  return {
    inning,
    half,
    outs,
    bases,
    score,
    line,
    hits,
    errors,
    clubs,
    plays,
    pending,
    time,
    time_call,
    jumped,
    must_swing,
    last_batter,
  };
}

function viewGame(game: Game, viewer: Side | null): Game {
  const { status, reason, paused_by, winner, confirmed, managers, dice, entered, request, turn } = game;
  return {
    setup: publicSetup(game.setup),
    status,
    reason,
    paused_by,
    winner,
    confirmed,
    managers,
    orders: bySide((side) => (side === viewer ? game.orders[side] : null)),
    submitted: bySide((side) =>
      side === viewer ? game.submitted[side] : game.submitted[side] && { lineup: null, nonce: null },
    ),
    dice,
    entered,
    request,
    turn,
    ...situationOf(game),
  };
}

/** Every type is listed, so that a new one does not compile until someone has said who may see it. */
function viewEvent(event: GameEvent, viewer: Side | null): GameEvent | null {
  switch (event.type) {
    case "orders_changed":
      return event.side === viewer ? event : null;
    case "lineup_submitted":
      return event.side === viewer ? event : { type: event.type, side: event.side, lineup: null, nonce: null };
    case "play":
    case "play_pending":
    case "no_play":
    case "time_called":
    case "time_requested":
    case "defense_set":
    case "half_inning_started":
    case "substitution":
    case "pitcher_tired":
    case "injury_checked":
    case "dice_committed":
    case "seed_revealed":
    case "manager_seated":
    case "game_started":
    case "rating_entered":
    case "game_paused":
    case "game_resumed":
    case "game_cancelled":
    case "game_ended":
    case "announcement":
    case "request_made":
    case "request_closed":
    case "takeback":
    case "result_confirmed":
    case "scoring_corrected":
      return event;
  }
}

/** What a manager, or with null a spectator, may see. An event that is none of his business is null. */
export function view(game: Game, viewer: Side | null): Game;
export function view(event: GameEvent, viewer: Side | null): GameEvent | null;
export function view(subject: Game | GameEvent, viewer: Side | null): Game | GameEvent | null {
  return "type" in subject ? viewEvent(subject, viewer) : viewGame(subject, viewer);
}
