import { battingSide, type Side } from "../../game/baseball.ts";
import { batterUp } from "../../game/club.ts";
import { defaultLineup } from "../../game/defaults.ts";
import { prompt } from "../../game/prompt.ts";
import { isRefusal } from "../../game/refusal.ts";
import { participant } from "../../game/setup.ts";
import { AREAS, type GameState, type LineupEntry } from "../../game/state.ts";
import { changeFor } from "../../game/substitution.ts";
import { promptKind } from "../../game/turn.ts";
import type { Command } from "../../protocol/commands.ts";
import { listed } from "../../scoring/names.ts";
import type { Weighed } from "../calls/advice.ts";
import { changesLabel } from "../calls/changes.ts";
import { bestLineup, lineupRuns } from "../calls/lineup.ts";
import { afterChanges, personnelValue } from "../calls/personnel.ts";
import { runValue } from "../calls/stakes.ts";
import { advise, changeBeforePitch } from "../computer.ts";
import { ONE_GAME } from "../style.ts";
import { JUDGE, type Judgement, judgement } from "./judge.ts";

/** What sets one lineup apart from another: who plays, or else where, or else who bats first. */
function lineupLabel(game: GameState, lineup: readonly LineupEntry[], other: readonly LineupEntry[]): string {
  const name = ({ player }: LineupEntry) => participant(game.setup, player).name;
  const placed = (entries: readonly LineupEntry[]) =>
    listed(entries.map((entry) => `${name(entry)} at ${entry.position}`));
  const newcomers = lineup.filter(({ player }) => !other.some((entry) => entry.player === player));
  if (newcomers.length > 0) return `Start ${placed(newcomers)}`;
  const moved = lineup.filter(
    ({ player, position }) => !other.some((entry) => entry.player === player && entry.position === position),
  );
  if (moved.length > 0) return `Play ${placed(moved)}`;
  const order = lineup.filter((entry) => entry.order !== null).toSorted((a, b) => Number(a.order) - Number(b.order));
  const slot = Math.max(
    0,
    order.findIndex(({ player, order }) => !other.some((entry) => entry.player === player && entry.order === order)),
  );
  const men = order.slice(slot, slot + 3);
  return `Bat ${listed(men.map(name))} ${men.map((entry) => entry.order).join("-")}`;
}

/** The starting pitcher is taken as given: whose turn it is depends on more than this game. */
export function judgeLineup(before: GameState, side: Side, lineup: readonly LineupEntry[]): Judgement {
  const { teams } = before.setup;
  const starter = lineup.find(({ position }) => position === "P")?.player ?? null;
  const game = { ...before, setup: { ...before.setup, teams: { ...teams, [side]: { ...teams[side], starter } } } };
  const [best, plain] = [bestLineup(game, side, JUDGE, ONE_GAME), defaultLineup(game, side)];
  const weigh = (entries: readonly LineupEntry[], against: readonly LineupEntry[]): Weighed => ({
    label: lineupLabel(game, entries, against),
    value: lineupRuns(game, side, entries) * runValue(game),
  });
  const [better, own] = [weigh(best, lineup), weigh(lineup, best)];
  const chosen = own.value >= better.value ? weigh(lineup, plain) : own;
  return { side, area: "lineup", chosen, best: chosen === own ? better : chosen, plain: weigh(plain, lineup) };
}

function changesIn(game: GameState, side: Side, command: Command | null | undefined): readonly LineupEntry[] {
  if (command?.type === "substitute") return command.changes;
  const change = command?.type === "request_pitching_change" ? changeFor(game, side, command) : null;
  return change && !isRefusal(change) ? [change] : [];
}

const areaOf = (changes: readonly LineupEntry[]) =>
  changes.some(({ position }) => position === "P") ? "bullpen" : "lineup";

function standPat(game: GameState, side: Side, instead: readonly LineupEntry[]): string {
  const { outing, slots } = game.clubs[side];
  const name = (player: string | undefined) => participant(game.setup, player ?? batterUp(game)).name;
  if (areaOf(instead) === "bullpen" && outing) return `Stay with ${name(outing.player)}`;
  const kept = name(slots[(instead[0]?.order ?? 0) - 1]?.player);
  return instead[0]?.position === "PH" ? `Let ${kept} bat` : `Leave ${kept} in`;
}

/** A substitution that was made, against the expert's and against none. With `made` empty, one that was passed up. */
export function judgeChanges(game: GameState, side: Side, made: readonly LineupEntry[]): Judgement | null {
  const kind = promptKind(game, side);
  const isForced = kind === "fill_defense" || kind === "replace_injured";
  const experts = isForced
    ? changesIn(game, side, advise(game, side)?.command)
    : (changeBeforePitch(game, side, side === battingSide(game) ? "offense" : "defense", JUDGE, ONE_GAME, AREAS)
        ?.changes ?? []);
  const subject = made.length > 0 ? made : experts;
  if (subject.length === 0) return null;

  const weigh = (changes: readonly LineupEntry[]): Weighed => ({
    label: changes.length > 0 ? changesLabel(game, side, changes) : standPat(game, side, subject),
    value: personnelValue(afterChanges(game, side, changes) ?? game, side, JUDGE),
  });
  const plain = weigh(changesIn(game, side, prompt(game, side)?.suggested));
  const others = isForced ? [weigh(experts), plain] : [weigh(experts), weigh([])];
  return judgement(side, areaOf(subject), weigh(made), plain, others);
}
