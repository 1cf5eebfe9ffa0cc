import type { Park } from "../cards/card.ts";
import { onBaseRate } from "../cards/on-base.ts";
import type { Charts } from "../charts/schema.ts";
import type { Rules } from "../league/rules.ts";
import type { RunModel } from "../manager/run-model.ts";
import { type BySide, otherSide, type Side } from "./baseball.ts";
import { rolesToFill } from "./club.ts";
import { bestArms, cover } from "./defaults.ts";
import { isHitter } from "./ratings.ts";
import { isRefusal, type Refusal, refuse } from "./refusal.ts";
import type { GameMode, GameSetup, Participant, Resolution, TeamSetup } from "./setup.ts";

export const NEUTRAL_PARK: Park = { homerun: { L: 10, R: 10 }, single: { L: 10, R: 10 } };

export interface TeamInput {
  id: string;
  code: string;
  name: string;
  color: string;
  park?: Park | null;
  rotation?: readonly string[] | null;
  /** By default the first of the rotation who can play, or else the best starter. */
  starter?: string | null;
  players: readonly Participant[];
}

export interface SetupInput {
  id: string;
  league_id: string;
  credit?: string | null;
  resolution: Resolution;
  game_mode?: GameMode;
  rules: Rules;
  charts: Charts;
  /** The legal cardsets, by priority. Of a team's several cards of one man, that from the first set plays. */
  cardsets?: readonly string[] | null;
  run_model?: RunModel | null;
  teams: BySide<TeamInput>;
}

function markCardsets(players: readonly Participant[], cardsets: readonly string[]): Participant[] {
  const priority = (player: Participant) => cardsets.indexOf(player.cardset_id ?? "");
  const isOutranked = (player: Participant) =>
    players.some((other) => other.name === player.name && priority(other) >= 0 && priority(other) < priority(player));
  return players.map((player) =>
    priority(player) < 0 || isOutranked(player) ? { ...player, unavailable: "cardset" } : player,
  );
}

/** Rest keeps a two-way player, or a fielder who pitched, off the mound and no more. */
function restOnlyTheArm(player: Participant): Participant {
  const { unavailable, ...fit } = player;
  return unavailable === "resting" && isHitter(player) ? { ...fit, resting_arm: true } : player;
}

/** Of more men than the rules allow: the starter, a lineup, and then pitchers and hitters in turn. */
function activeRoster(fit: readonly Participant[], starter: Participant | undefined, size: number): Set<Participant> {
  if (fit.length <= size) return new Set(fit);
  const hitters = fit
    .filter((player) => isHitter(player) && player !== starter)
    .sort((a, b) => onBaseRate(b) - onBaseRate(a));
  const lineup = [...cover(rolesToFill(true), hitters).values()];
  const [reserves, arms] = [hitters.filter((player) => !lineup.includes(player)), bestArms(fit, "reliever")];
  const inTurn = fit.flatMap((_, index) => [
    arms[3 * index],
    arms[3 * index + 1],
    reserves[index],
    arms[3 * index + 2],
  ]);
  const ranked = new Set([starter, ...lineup, ...inTurn].filter((player) => player !== undefined));
  return new Set([...ranked].slice(0, size));
}

/** The longest id that a command can name. */
const LONGEST_ID = 80;

/** This side's own id for each man whom both teams field: `ruth@home`, or a number where that is taken or too long. */
function sharedIds(teams: BySide<TeamInput>, side: Side): Map<string, string> {
  const theirs = new Set(teams[otherSide(side)].players.map(({ id }) => id));
  const ours = [...new Set(teams[side].players.map(({ id }) => id))];
  const shared = new Map<string, string>();
  const taken = new Set([...theirs, ...ours]);
  for (const id of ours.filter((each) => theirs.has(each))) {
    let own = `${id}@${side}`;
    for (let number = 1; own.length > LONGEST_ID || taken.has(own); number++) own = `${number}@${side}`;
    taken.add(own);
    shared.set(id, own);
  }
  return shared;
}

function teamSetup(input: SetupInput, side: Side): TeamSetup | Refusal {
  const { id, code, name, color, rotation, ...team } = input.teams[side];
  const distinct = [...new Map(team.players.map((player) => [player.id, restOnlyTheArm(player)])).values()];
  const listed = input.cardsets?.length ? markCardsets(distinct, input.cardsets) : distinct;
  const hasCard = (player: Participant) =>
    input.resolution === "manual" || player.batting !== undefined || player.pitching !== undefined;
  const fit = listed.filter((player) => !player.unavailable && hasCard(player));
  if (fit.length < 9) {
    const cause = listed.every(hasCard)
      ? "Add players to the roster"
      : "An automatic game needs digital cards: import ratings, or play a manual game";
    return refuse("invalid_lineup", `${name} have ${fit.length} players who can play, and need nine. ${cause}.`);
  }
  const probables = [team.starter, ...(rotation ?? [])].flatMap(
    (each) => fit.find((player) => player.id === each && !player.resting_arm) ?? [],
  );
  const starter = probables[0] ?? bestArms(fit, "starter")[0];
  const active = activeRoster(fit, starter, input.rules.active_roster);

  const shared = sharedIds(input.teams, side);
  const idOf = (player: Participant) => shared.get(player.id) ?? player.id;
  // Those who sit out stay on the list, so that picking one is refused with the reason; a collection may be too long for that.
  const sitting = listed.filter((player) => player.unavailable).slice(0, input.rules.active_roster);
  const players = [...listed.filter((player) => active.has(player)), ...sitting].map((player) =>
    shared.has(player.id) ? { ...player, id: idOf(player), source_id: player.id } : player,
  );
  return { id, code, name, color, players, starter: starter ? idOf(starter) : null };
}

/** Freezes the rules, charts, rosters and cards of a game. */
export function newSetup(input: SetupInput): GameSetup | Refusal {
  const { id, league_id, resolution, rules, charts, cardsets, run_model } = input;
  if (!rules.resolutions.includes(resolution)) {
    return refuse(
      "not_allowed",
      `This league does not play ${resolution === "auto" ? "automatic" : "manual"} games. Choose the resolution "${rules.resolutions[0]}".`,
    );
  }
  const [away, home] = [teamSetup(input, "away"), teamSetup(input, "home")];
  if (isRefusal(away)) return away;
  if (isRefusal(home)) return home;
  const park = (rules.ballparks ? input.teams.home.park : null) ?? (resolution === "auto" ? NEUTRAL_PARK : null);
  return {
    version: 1,
    id,
    league_id,
    credit: input.credit ?? null,
    resolution,
    game_mode: input.game_mode ?? "friendly",
    rules,
    park,
    teams: { away, home },
    charts,
    ...(cardsets && { cardsets }),
    ...(run_model && { run_model }),
  };
}
