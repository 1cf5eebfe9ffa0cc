import { goto } from "$app/navigation";
import { inProgress } from "@dugout/shared/client/situation";
import { resolve } from "$app/paths";
import { fieldingSide, otherSide, type Side } from "@dugout/shared/game/baseball";
import type { Option, Prompt } from "@dugout/shared/game/prompt";
import type { Odds } from "@dugout/shared/game/question";
import { waitingOn } from "@dugout/shared/game/turn";
import type { PanelName } from "../panels/catalogue.ts";
import type { Table } from "../table.svelte.ts";
import { percent } from "#lib/ui/words.ts";

export interface Action {
  label: string;
  detail?: string;
  /** Left out when there is nothing to do but wait. */
  run?: () => unknown;
}

/** What the dock says and offers: one main action under the thumb, and the other choices above it. */
export interface Offer {
  text: string;
  main: Action | null;
  others: Action[];
}

/** `safe on 1-14, 70%`. A runner who can also end where he began has his chance of an out shown too. */
function oddsInWords({ safe_up_to, safe, out }: Odds): string {
  const range = safe_up_to > 1 ? `1-${safe_up_to}` : safe_up_to === 1 ? "1" : "no roll";
  return `safe on ${range}, ${percent(safe)}${safe + out < 0.999 ? `, out ${percent(out)}` : ""}`;
}

const opening = (table: Table, label: string, name: PanelName): Action => ({ label, run: () => table.open(name) });

const isApproach = ({ command }: Option) => "approach" in command;

function prompted(table: Table, { kind, text, options, suggested }: Prompt): Offer {
  const usual = options.find(({ command }) => JSON.stringify(command) === JSON.stringify(suggested)) ?? options[0];
  const action = ({ label, command, odds }: Option): Action => ({
    label,
    detail: odds && oddsInWords(odds),
    run: () => table.answer(command),
  });
  const others = options
    .filter((option) => option !== usual)
    .toSorted((one, other) => Number(isApproach(one)) - Number(isApproach(other)))
    .map(action);

  if (kind === "defense") others.push(opening(table, "Set the field…", "defense"));
  if (kind === "fill_defense" || kind === "replace_injured") others.push(opening(table, "Choose myself…", "bench"));
  return { text, main: usual ? action(usual) : null, others };
}

function awaited({ game, presence }: Table): string {
  const names = waitingOn(game).map((side) => {
    const manager = game.managers[side];
    const where = manager?.user_id && presence && presence[side] !== "here" ? ` (${presence[side]})` : "";
    return (manager?.name ?? game.setup.teams[side].name) + where;
  });
  return names.length ? `Waiting for ${names.join(" or ")}` : "Waiting";
}

function waiting(table: Table): Offer {
  const { game, seat } = table;
  const main = { label: awaited(table) };
  if (game.request?.by === seat) {
    const text = `You asked to ${game.request.kind === "takeback" ? "take back" : "correct"} play ${game.request.play}.`;
    return { text, main, others: [{ label: "Withdraw", run: () => table.send({ type: "withdraw_request" }) }] };
  }
  const fielding = seat === fieldingSide(game);
  const text = game.pending?.question.text ?? (fielding ? "You are in the field." : "You are at bat.");
  const time: Action =
    game.time_call === "next"
      ? { label: "Time is called", detail: "after this play" }
      : { label: "Call time", run: () => table.send({ type: "call_time" }) };
  return { text, main, others: fielding ? [time, opening(table, "Standing orders", "orders")] : [] };
}

/** Both managers confirm a result before the league records it. The computer has nothing to dispute. */
function finished(table: Table, seat: Side): Offer {
  const { game } = table;
  const others = [opening(table, "Scorebook", "record"), opening(table, "Chat", "chat")];
  if (game.status === "cancelled")
    return { text: "", main: { label: "New game", run: () => goto(resolve("/games/new")) }, others };

  const review = { label: "Review the game", run: () => goto(resolve("/games/[id]/review", { id: game.setup.id })) };
  const opponent = game.managers[otherSide(seat)];
  if (!game.confirmed[seat]) {
    const confirm = { label: "Confirm the result", run: () => table.send({ type: "confirm_result" }) };
    const isFormality = opponent?.ai_difficulty && game.setup.resolution === "auto";
    return isFormality
      ? { text: "", main: review, others: [confirm, ...others] }
      : { text: "Is the result right?", main: confirm, others };
  }
  const agreed = game.confirmed[otherSide(seat)] || opponent?.ai_difficulty;
  return {
    text: agreed ? "The result stands." : `${opponent?.name} has yet to confirm the result.`,
    main: review,
    others,
  };
}

export function offer(table: Table): Offer {
  const { game, seat, prompt } = table;
  const paused = game.status === "paused" && `Paused${game.reason ? `: ${game.reason}` : "."}`;
  const skip = { label: "Skip ahead", run: () => table.skip() };

  if (!seat) {
    const others = [
      opening(table, "Scorebook", "record"),
      opening(table, "Cards", "cards"),
      opening(table, "Chat", "chat"),
    ];
    return {
      text: paused || (table.behind || !inProgress(game) ? "" : awaited(table)),
      main: null,
      others: table.behind ? [skip, ...others] : others,
    };
  }
  if (table.behind) return { text: "The computer is playing.", main: { label: "Watching…" }, others: [skip] };
  if (paused) return { text: paused, main: { label: "Resume", run: () => table.send({ type: "resume" }) }, others: [] };
  if (prompt) return prompted(table, prompt);
  return inProgress(game) || game.request ? waiting(table) : finished(table, seat);
}
