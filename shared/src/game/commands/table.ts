import type { CommandOf } from "../../protocol/commands.ts";
import { boxScore } from "../../scoring/box-score.ts";
import { halfInning } from "../aftermath.ts";
import { apply } from "../apply.ts";
import { fieldingSide, otherSide, type Side, SIDES } from "../baseball.ts";
import type { GameEvent } from "../event.ts";
import { checkLineup } from "../lineup.ts";
import { type Refusal, refuse } from "../refusal.ts";
import { type Actor, AREAS, type Game, NO_ORDERS } from "../state.ts";
import type { Log } from "./undo.ts";

/** Starting, stopping and ending a game, and the other business around the table. */

type Decision = GameEvent[] | Refusal;

export const notNow = ({ status }: Game, what: string): Refusal =>
  refuse(
    "game_not_active",
    `You cannot ${what}: the game ${status === "pending" ? "has not started" : `is ${status}`}.`,
  );

export function submitLineup(game: Game, side: Side, { lineup, nonce = "" }: CommandOf<"submit_lineup">): Decision {
  if (game.status !== "pending") return notNow(game, "set a lineup");
  if (game.submitted[side]) return refuse("not_your_turn", "Your lineup is in. Wait for the other manager's.");
  const refusal = checkLineup(game, side, lineup);
  if (refusal) return refusal;
  const submitted: GameEvent = { type: "lineup_submitted", side, lineup, nonce };
  const { away, home } = apply(game, submitted).submitted;
  if (!away?.lineup || !home?.lineup) return [submitted];
  const started: GameEvent = {
    type: "game_started",
    lineups: { away: away.lineup, home: home.lineup },
    nonces: { away: away.nonce ?? "", home: home.nonce ?? "" },
  };
  return [submitted, started, ...halfInning(apply(game, started), 1, "top")];
}

/** At once between plays, but only once: a second call, or one during a play, is for after the next play. */
export function callTime(game: Game, side: Side): Decision {
  if (side !== fieldingSide(game))
    return refuse("not_your_turn", "The side at bat is asked before every pitch. Call time when you are in the field.");
  if (game.time || game.time_call === "next") return refuse("not_allowed", "You have called time already.");
  return [game.pending || game.time_call ? { type: "time_requested" } : { type: "time_called", reason: "asked" }];
}

export function setOrders(game: Game, side: Side, command: CommandOf<"set_orders">): Decision {
  if (game.status === "completed" || game.status === "cancelled") return notNow(game, "give orders");
  const old = game.orders[side] ?? NO_ORDERS;
  const {
    every_batter = old.every_batter,
    ai_difficulty = old.ai_difficulty,
    notes = old.notes,
    delegate: asked,
  } = command;
  const delegate = asked ? AREAS.filter((area) => asked.includes(area) || asked.includes("everything")) : old.delegate;
  return [{ type: "orders_changed", side, orders: { every_batter, delegate, ai_difficulty, notes } }];
}

export function pause(game: Game, by: Actor, { reason = "", idle }: CommandOf<"pause">): Decision {
  if (game.status !== "active") return notNow(game, "pause");
  return [{ type: "game_paused", by: idle && by === "admin" ? null : by, reason }];
}

export function resume(game: Game, by: Actor): Decision {
  if (game.status !== "paused") return notNow(game, "resume");
  if (game.paused_by === "admin" && by !== "admin")
    return refuse("not_authorized", "An admin paused this game, and only an admin can resume it.");
  return [{ type: "game_resumed", by }];
}

export function resign(game: Game, side: Side): Decision {
  if (game.status !== "active" && game.status !== "paused") return notNow(game, "resign");
  return [{ type: "game_ended", winner: otherSide(side), score: game.score, resigned: true }];
}

export function cancel(game: Game, by: Actor, { reason = "" }: CommandOf<"cancel">): Decision {
  if (game.status === "cancelled" || (game.status === "completed" && by !== "admin")) return notNow(game, "cancel");
  if (by !== "admin" && (game.plays > 0 || game.dice.next > 0))
    return refuse("not_allowed", "A game can be cancelled only before the first pitch. Resign or pause instead.");
  return [{ type: "game_cancelled", by, reason }];
}

export function confirmResult(game: Game, side: Side): Decision {
  if (game.status !== "completed") return notNow(game, "confirm the result");
  if (game.request)
    return refuse("request_pending", "A request to undo a play is open. It must be answered or withdrawn first.");
  return game.confirmed[side]
    ? refuse("not_allowed", "You have confirmed the result already.")
    : [{ type: "result_confirmed", side }];
}

export function correctScoring(
  game: Game,
  by: Actor,
  { judgement, player, value, reason = "" }: CommandOf<"correct_scoring">,
  log: Log,
): Decision {
  const { winner, clubs } = game;
  if (game.status !== "completed" || !winner) return notNow(game, "correct the scoring");
  const event: GameEvent = { type: "scoring_corrected", by, judgement, player, reason };
  if (player === null)
    return judgement === "save"
      ? [event]
      : refuse("invalid_correction", "Name the pitcher. Only a save can go to nobody.");
  const side = SIDES.find((each) => clubs[each].pitchers.includes(player));
  if (!side) return refuse("invalid_correction", `Nobody with the id "${player}" pitched in this game.`);
  if (judgement === "earned_runs") {
    const allowed = boxScore(game.setup, log()).pitching[player]?.r ?? 0;
    return value !== undefined && value <= allowed
      ? [{ ...event, value }]
      : refuse("invalid_correction", `Give his earned runs as "value", from 0 to ${allowed}.`);
  }
  if ((side === winner) === (judgement === "loss"))
    return refuse(
      "invalid_correction",
      `The ${judgement} goes to a pitcher of the ${judgement === "loss" ? "losing" : "winning"} side.`,
    );
  const finisher = clubs[side].outing?.player ?? clubs[side].pitchers.at(-1);
  if (judgement === "save" && (player !== finisher || clubs[side].pitchers.length < 2))
    return refuse("invalid_correction", "A save goes to the reliever who finished the game.");
  return [event];
}
