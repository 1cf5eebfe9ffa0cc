import type { Side } from "./baseball.ts";
import { mayPitch, rolesToFill } from "./club.ts";
import { type Refusal, refuse } from "./refusal.ts";
import { findParticipant, type TeamSetup } from "./setup.ts";
import type { Game, LineupEntry } from "./state.ts";

const UNAVAILABLE = {
  injured: "is injured",
  resting: "needs more rest",
  cardset: "has a card from a set that is not legal in this game",
};

/** Whether the man is on the team and fit for that position today. */
export function checkAvailable(game: Game, side: Side, { player: id, position }: LineupEntry): Refusal | null {
  const team = game.setup.teams[side];
  const player = findParticipant(team, id);
  if (!player)
    return refuse(
      "not_in_roster",
      `${team.name} have no player with the id "${id}" in this game. Pick one from the roster.`,
    );
  if (position === "P" && game.clubs[side].outing?.player !== id && !mayPitch(game, side, player))
    return refuse("player_unavailable", `${player.name} can bat and field, but needs more rest before he pitches.`);
  return player.unavailable
    ? refuse("player_unavailable", `${player.name} ${UNAVAILABLE[player.unavailable]}. Pick someone else.`)
    : null;
}

function lineupFault(team: TeamSetup, lineup: readonly LineupEntry[], dhAllowed: boolean): string | null {
  const dh = lineup.some((entry) => entry.position === "DH");
  if (dh && !dhAllowed) return "This game has no DH. Put the pitcher in the batting order.";
  const roles = dh ? ["P", ...rolesToFill(true)] : rolesToFill(false);
  const stray = lineup.find((entry) => !roles.includes(entry.position));
  if (stray) return `Nobody starts as ${stray.position}. Give him a position.`;
  for (const role of roles) {
    const count = lineup.filter((entry) => entry.position === role).length;
    if (count !== 1)
      return count === 0 ? `Nobody plays ${role}. Fill it.` : `${count} men play ${role}. Keep one there.`;
  }
  const pitcher = lineup.find((entry) => entry.position === "P");
  if (dh && pitcher?.order !== null) return "With a DH the pitcher does not bat. Give him the order null.";
  for (let order = 1; order <= 9; order++) {
    const count = lineup.filter((entry) => entry.order === order).length;
    if (count !== 1)
      return `${count === 0 ? "Nobody bats" : `${count} men bat`} in slot ${order}. Give each slot from 1 to 9 to one man.`;
  }
  // Only the starting pitcher may be listed twice, as his own DH.
  const others = lineup.filter((entry) => !(entry.position === "DH" && entry.player === pitcher?.player));
  const twice = others.find((entry, index) => others.findIndex((each) => each.player === entry.player) < index);
  return twice ? `${findParticipant(team, twice.player)?.name} is in the lineup twice. Replace one of them.` : null;
}

export function checkLineup(game: Game, side: Side, lineup: readonly LineupEntry[]): Refusal | null {
  for (const entry of lineup) {
    const refusal = checkAvailable(game, side, entry);
    if (refusal) return refusal;
  }
  const fault = lineupFault(game.setup.teams[side], lineup, game.setup.rules.dh);
  return fault ? refuse("invalid_lineup", fault) : null;
}
