import { clubAfter } from "./apply-field.ts";
import { baseName, battingSide, runnerOn, type Side } from "./baseball.ts";
import { batterUp, fielderAt, isInGame, slotOf } from "./club.ts";
import type { SubstitutionEvent } from "./event.ts";
import { checkAvailable } from "./lineup.ts";
import type { CommandOf } from "../protocol/commands.ts";
import { isRefusal, type Refusal, refuse } from "./refusal.ts";
import { participant } from "./setup.ts";
import type { Club, Game, LineupEntry } from "./state.ts";

const invalid = (message: string) => refuse("invalid_substitution", message);

/** `club` is the side after the changes before this one, and `runners` its men on base. */
function checkChange(
  game: Game,
  side: Side,
  club: Club,
  runners: readonly (string | null)[],
  change: LineupEntry,
): Refusal | null {
  const { player, order, position } = change;
  const unavailable = checkAvailable(game, side, change);
  if (unavailable) return unavailable;
  const { name } = participant(game.setup, player);
  const [slot, before] = [slotOf(club, player), game.clubs[side]];

  // A pitcher with no slot can give up the mound and take another position in one change.
  const isLeavingMound = before.outing?.player === player && slotOf(before, player) < 0 && order !== null;
  if (club.used.includes(player) && !isInGame(club, player) && !isLeavingMound) {
    return refuse("player_already_out", `${name} has left the game, and nobody re-enters. Pick a man from the bench.`);
  }
  if (order === null) {
    // The DH may be lost earlier in the same change, and the new pitcher be given his slot later in it.
    if (position !== "P" || !before.dh)
      return invalid(`${name} needs a batting slot: only the pitcher of a side with a DH has none.`);
    if (slot >= 0 && club.outing?.player !== player)
      return invalid(`${name} bats in slot ${slot + 1}. To pitch he keeps that slot, which ends the DH.`);
    return null;
  }
  if (slot >= 0 && slot !== order - 1)
    return refuse("already_active", `${name} already bats in slot ${slot + 1}, and the batting order is fixed.`);

  const old = club.slots[order - 1];
  if (position === "DH" && !(club.dh && old?.position === "DH"))
    return invalid("The DH keeps his slot, and once lost he is lost for the game.");
  if (position === "DH" && slot < 0 && club.pitchers.includes(player))
    return invalid(
      `${name} has pitched, so he cannot become the DH. He can bat there as the pitcher, which ends the DH.`,
    );
  if (position !== "PH" && position !== "PR") return null;
  if (slot >= 0) return refuse("already_active", `${name} is in the game already. Pick a man from the bench.`);
  if (side !== battingSide(game)) return refuse("not_your_turn", "Only the side at bat can pinch-hit or pinch-run.");
  if (position === "PH" && order - 1 !== club.up)
    return refuse("not_current_batter", `Pinch-hit for the man who is up, in slot ${club.up + 1}.`);
  if (position === "PR" && !(old && runners.includes(old.player)))
    return refuse("no_runner", `The man in slot ${order} is not on base.`);
  return null;
}

function checkMinimum(game: Game, { outing, hurt }: Club): Refusal | null {
  const toFace = game.setup.rules.pitcher_minimum - (outing?.batters ?? 0);
  if (!outing || toFace <= 0 || outing.finished_inning || hurt.includes(outing.player)) return null;
  const { name } = participant(game.setup, outing.player);
  return refuse(
    "pitcher_minimum",
    `${name} must face ${toFace} more ${toFace === 1 ? "batter" : "batters"}, or finish the inning, before he leaves the mound.`,
  );
}

/** Checks changes that are made as one. The defence may be incomplete after them, though not at the next pitch. */
export function substitutions(game: Game, side: Side, changes: readonly LineupEntry[]): SubstitutionEvent[] | Refusal {
  const events: SubstitutionEvent[] = [];
  let club = game.clubs[side];
  let runners: readonly (string | null)[] = game.bases;
  for (const change of changes) {
    const refusal = checkChange(game, side, club, runners, change);
    if (refusal) return refusal;
    const { player, order, position } = change;
    const after = clubAfter(club, change, false);
    const tooSoon = after.outing?.player === club.outing?.player ? null : checkMinimum(game, club);
    if (tooSoon) return tooSoon;
    const old = (order === null ? club.outing : club.slots[order - 1])?.player ?? null;
    events.push({ type: "substitution", side, player, order, position, replaced: old === player ? null : old });
    if (order !== null) runners = runners.map((runner) => (runner === old ? player : runner));
    club = after;
  }
  return events;
}

export function checkSubstitution(game: Game, side: Side, changes: readonly LineupEntry[]): Refusal | null {
  const result = substitutions(game, side, changes);
  return isRefusal(result) ? result : null;
}

export type NamedSubstitution = CommandOf<
  "request_pinch_hitter" | "request_pinch_runner" | "request_defensive_replacement" | "request_pitching_change"
>;

/** The change that one of the everyday commands stands for. The new man takes the old one's slot. */
export function changeFor(game: Game, side: Side, command: NamedSubstitution): LineupEntry | Refusal {
  const club = game.clubs[side];
  const { player } = command;
  const forOffense = command.type === "request_pinch_hitter" || command.type === "request_pinch_runner";
  if (forOffense !== (side === battingSide(game)))
    return refuse("not_your_turn", `Make that change when your side is ${forOffense ? "at bat" : "in the field"}.`);
  if (isInGame(club, player)) {
    return refuse(
      "already_active",
      `${participant(game.setup, player).name} is in the game already. Pick a man from the bench, or switch positions with "substitute".`,
    );
  }
  if (command.type === "request_pinch_hitter") {
    const batter = batterUp(game);
    if ((command.for_player ?? batter) !== batter)
      return refuse("not_current_batter", `Pinch-hit for the man who is up, ${participant(game.setup, batter).name}.`);
    return { player, order: club.up + 1, position: "PH" };
  }
  if (command.type === "request_pinch_runner") {
    const runner = runnerOn(game.bases, command.base);
    return runner
      ? { player, order: slotOf(club, runner) + 1, position: "PR" }
      : refuse("no_runner", `Nobody is on ${baseName(command.base)}.`);
  }
  const { position, for_player } = { position: "P" as const, for_player: undefined, ...command };
  if (position === "P" && club.dh && (for_player ?? club.outing?.player) === club.outing?.player)
    return { player, order: null, position };
  const old = for_player ?? fielderAt(club, position);
  let slot = old === null ? -1 : slotOf(club, old);
  if (slot < 0 && for_player === undefined) {
    // The position is open because its man was hit or run for.
    const open = club.slots.flatMap((each, index) => (each.position === "PH" || each.position === "PR" ? [index] : []));
    if (open.length === 1) slot = open[0] ?? -1;
  }
  return slot < 0
    ? invalid('Say whom he replaces: give "for_player", a man in the batting order.')
    : { player, order: slot + 1, position };
}
