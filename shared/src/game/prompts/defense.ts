import type { CommandOf } from "../../protocol/commands.ts";
import { type Base, baseName, occupied, runnerOn, type Side } from "../baseball.ts";
import { batterUp, pitcherOf } from "../club.ts";
import { bestReliever, defaultDefense, replacementsFor } from "../defaults.ts";
import { isHeld } from "../plays/positioning.ts";
import { leadChance, stealOdds } from "../plays/steal.ts";
import type { Option, PromptBody } from "../prompt.ts";
import { isRefusal } from "../refusal.ts";
import { participant } from "../setup.ts";
import type { Game } from "../state.ts";
import { changeFor, checkSubstitution } from "../substitution.ts";
import { injuredInPlay } from "../turn.ts";

const nameOf = (game: Game, player: string) => participant(game.setup, player).name;

/** A runner with a base open, who can get a lead and is then more likely safe than out. */
export const canSteal = (game: Game, from: Base): boolean =>
  from < 3 &&
  !runnerOn(game.bases, from + 1) &&
  leadChance(game, from, false) > 0 &&
  stealOdds(game, from, true, false).safe > 0.5;

const decision = (settings: Omit<CommandOf<"submit_defensive_decision">, "type">) => ({
  type: "submit_defensive_decision" as const,
  ...settings,
});

function pitchingChange(game: Game, side: Side): Option | null {
  const reliever = bestReliever(game, side);
  if (!reliever) return null;
  const command = { type: "request_pitching_change", player: reliever.id } as const;
  const change = changeFor(game, side, command);
  return isRefusal(change) || checkSubstitution(game, side, [change])
    ? null
    : { label: `Bring in ${reliever.name}`, command };
}

export function defensePrompt(game: Game, side: Side): PromptBody {
  const { outing, defense } = game.clubs[side];
  const runners = occupied(game.bases);
  const hold_runners = runners.filter((base) => canSteal(game, base));
  const holding = hold_runners.length > 0 ? `Hold at ${hold_runners.map(baseName).join(" and ")}` : "Play ball";
  const plain = { label: holding, command: decision({ infield_depth: "normal", hold_runners }) };
  const options: Option[] = [plain];

  const isAsSet =
    defense.infield_depth === "normal" && runners.every((base) => isHeld(game, base) === hold_runners.includes(base));
  if (!isAsSet) options.push({ label: "Stay as we are", command: decision({}) });
  if (hold_runners.length > 0)
    options.push({ label: "Hold nobody", command: decision({ infield_depth: "normal", hold_runners: [] }) });
  else if (game.bases[0] && !game.bases[1])
    options.push({ label: "Hold at first", command: decision({ infield_depth: "normal", hold_runners: [1] }) });
  if (runners.length > 0 && game.outs < 2) {
    if (game.bases[2])
      options.push({ label: "Infield in", command: decision({ infield_depth: "infield_in", hold_runners }) });
    options.push({ label: "Corners in", command: decision({ infield_depth: "corners_in", hold_runners }) });
  }
  if (runners.length > 0 || game.time === "asked")
    options.push({ label: "Walk him", command: { type: "intentional_walk" } });

  const change = outing?.tired ? pitchingChange(game, side) : null;
  const text = outing?.tired
    ? `${nameOf(game, pitcherOf(game))} is tired.`
    : `Set the defence for ${nameOf(game, batterUp(game))}.`;
  if (change) return { text, area: "bullpen", options: [change, ...options], suggested: change.command };
  return { text, area: "positioning", options, suggested: plain.command };
}

export function fillDefensePrompt(game: Game, side: Side): PromptBody {
  const changes = defaultDefense(game, side);
  const command = { type: "substitute" as const, changes };
  const label = changes.map(({ player, position }) => `${nameOf(game, player)} to ${position}`).join(", ");
  const area = game.clubs[side].outing ? "lineup" : "bullpen";
  return {
    text: "Fill all nine positions before the next pitch.",
    area,
    options: [{ label, command }],
    suggested: command,
  };
}

export function replaceInjuredPrompt(game: Game, side: Side): PromptBody {
  const hurt = injuredInPlay(game, side) ?? "";
  const options = replacementsFor(game, side, hurt).map((change) => ({
    label: `Bring in ${nameOf(game, change.player)}`,
    command: { type: "substitute" as const, changes: [change] },
  }));
  const area = hurt === pitcherOf(game) ? "bullpen" : "lineup";
  return {
    text: `${nameOf(game, hurt)} is hurt and must come out.`,
    area,
    options,
    suggested: options[0]?.command ?? null,
  };
}
