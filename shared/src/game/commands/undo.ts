import type { Dice } from "../../dice/roll.ts";
import type { CommandOf } from "../../protocol/commands.ts";
import { applyAll } from "../apply.ts";
import { otherSide, type Side } from "../baseball.ts";
import type { GameEvent } from "../event.ts";
import { isOnTheField, keepOnly, standingEvents } from "../log.ts";
import type { Pending } from "../question.ts";
import { isRefusal, type Refusal, refuse } from "../refusal.ts";
import { type Actor, type GameState, newGame, type Request } from "../state.ts";
import { situationOf } from "../view.ts";
import { run } from "./pitch.ts";

/** The whole log so far. Only undoing, correcting the scoring and a pitcher's return to the mound read it. */
export type Log = () => readonly GameEvent[];

type Entered = Pick<Pending, "action" | "rolls" | "answers">;

const FOLLOWS_A_PLAY: readonly GameEvent["type"][] = [
  "injury_checked",
  "pitcher_tired",
  "half_inning_started",
  "time_called",
];

/** A takeback keeps the play before, and what followed from that one. */
function cutForTakeback(field: readonly GameEvent[], play: number): number {
  const previous = field.findIndex((event) => event.type === "play" && event.number === play - 1);
  if (previous < 0 && play > 1) return -1;
  return field.findIndex(
    (event, index) =>
      index > previous && !FOLLOWS_A_PLAY.includes(event.type) && !(event.type === "game_ended" && !event.resigned),
  );
}

/** The play as it stood when the card was last read, or when a manager last answered if no card was. */
function beforeEntry({ action, rolls, answers = [] }: Partial<Entered> & Omit<Entered, "answers">): Entered | null {
  const entry = answers.findLastIndex(({ question }) => question === "outcome");
  const first =
    entry >= 0
      ? entry
      : answers.findIndex(({ question }) => question === "x_check_result" || question === "confirm_x_check");
  return first < 0 ? null : { action, rolls, answers: answers.slice(0, first) };
}

/** The number of the play that holds the last entry. */
const lastEntered = (game: GameState): number =>
  game.pending && beforeEntry(game.pending) ? game.plays + 1 : game.plays;

function undo(game: GameState, request: Omit<Request, "by">, by: Actor, dice: Dice, log: Log): GameEvent[] | Refusal {
  const { kind, play, reason } = request;
  const standing = standingEvents(log());
  const field = standing.filter(isOnTheField);
  let keep = cutForTakeback(field, play);
  let again: Entered | null = null;
  if (kind === "correction") {
    keep =
      play > game.plays
        ? field.findLastIndex((event) => event.type === "play_pending")
        : field.findIndex((event) => event.type === "play" && event.number === play);
    const event = field[keep];
    const entered = event?.type === "play_pending" ? event.pending : event?.type === "play" ? event : null;
    again = entered && entered.action.type !== "recorded" ? beforeEntry(entered) : null;
    if (!again && entered?.action.type !== "recorded")
      return refuse("nothing_to_undo", "Nobody entered anything on the last play. Ask for a takeback instead.");
    while (again && field[keep - 1]?.type === "play_pending") keep--;
  }
  if (keep < 0)
    return refuse("nothing_to_undo", `There is no play ${play} to take back. The last one is number ${game.plays}.`);

  const restored = situationOf(applyAll(newGame(game.setup), keepOnly(standing, keep)));
  const takeback: GameEvent = { type: "takeback", kind, by, play, keep, reason, restored };
  return again ? [takeback, ...run(applyAll(game, [takeback]), again, dice)] : [takeback];
}

export function requestUndo(
  game: GameState,
  side: Side,
  command: CommandOf<"request_takeback" | "request_correction">,
  dice: Dice,
  log: Log,
): GameEvent[] | Refusal {
  if (game.status !== "active" && game.status !== "completed")
    return refuse("game_not_active", `Nothing can be undone while the game is ${game.status}.`);
  if (game.request)
    return refuse("request_pending", "One request is open already. It must be answered or withdrawn first.");
  if (game.reason === "resigned")
    return refuse("not_allowed", "A resignation is final, unless an admin rolls the game back.");
  const kind = command.type === "request_takeback" ? "takeback" : "correction";
  const play = kind === "takeback" ? (command.play ?? game.plays) : lastEntered(game);
  if ((command.play ?? play) !== play)
    return refuse(
      "nothing_to_undo",
      `Only the last entry, play ${play}, can be corrected. Ask for a takeback instead.`,
    );

  const request: Request = { by: side, kind, play, reason: command.reason ?? "" };
  const undone = undo(game, request, side, dice, log);
  if (isRefusal(undone)) return undone;
  if (!game.managers[otherSide(side)]?.ai_difficulty) return [{ type: "request_made", request }];
  return game.setup.game_mode === "ranked"
    ? refuse("not_allowed", "The computer takes nothing back in a ranked game.")
    : undone;
}

export function answerRequest(
  game: GameState,
  side: Side,
  accept: boolean,
  dice: Dice,
  log: Log,
): GameEvent[] | Refusal {
  const { request } = game;
  if (!request) return refuse("no_request", "There is no request to answer. It may have been withdrawn.");
  if (request.by === side)
    return refuse("not_your_turn", "The other manager answers your request. You can withdraw it.");
  return accept ? undo(game, request, request.by, dice, log) : [{ type: "request_closed", outcome: "declined" }];
}

export function withdrawRequest({ request }: GameState, side: Side): GameEvent[] | Refusal {
  if (request?.by !== side) return refuse("no_request", "You have no open request. It may have been answered already.");
  return [{ type: "request_closed", outcome: "withdrawn" }];
}

export function rollBack(
  game: GameState,
  { play, reason = "" }: CommandOf<"roll_back">,
  dice: Dice,
  log: Log,
): GameEvent[] | Refusal {
  if (game.status === "pending" || game.status === "cancelled")
    return refuse("game_not_active", `A game that is ${game.status} cannot be rolled back.`);
  return undo(game, { kind: "takeback", play, reason }, "admin", dice, log);
}
