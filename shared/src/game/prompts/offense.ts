import type { Command, CommandOf } from "../../protocol/commands.ts";
import { baseName, occupied } from "../baseball.ts";
import { batterUp } from "../club.ts";
import { leadChance, stealFault, stealOdds } from "../plays/steal.ts";
import { runnerFrom } from "../plays/throws.ts";
import type { Option, PromptBody } from "../prompt.ts";
import { isKnown } from "../ratings.ts";
import { participant } from "../setup.ts";
import type { Game } from "../state.ts";

const option = (label: string, call: Omit<CommandOf<"submit_offensive_decision">, "type">): Option => ({
  label,
  command: { type: "submit_offensive_decision", ...call },
});

const ROLL: Command = { type: "roll_dice" };
const SWING: Option = { label: "Swing away", command: ROLL };
const APPROACHES = [
  option("Contact", { approach: "contact" }),
  option("Power", { approach: "power" }),
  option("Patient", { approach: "patient" }),
];
const BUNT = option("Bunt", { bunt_attempt: true });
const SQUEEZE = option("Squeeze", { bunt_attempt: true, squeeze: true });
const HIT_AND_RUN = option("Hit and run", { hit_and_run: true });

/** Each runner alone, then all of them together. The odds are those with a good lead. */
function steals(game: Game): Option[] {
  const all = occupied(game.bases).map((from) => from + 1);
  const attempts = [...all.toReversed().map((to) => [to]), ...(all.length > 1 ? [all] : [])];
  return attempts
    .filter((targets) => stealFault(game, targets) === null)
    .map((targets) => {
      const from = (targets[0] ?? 2) - 1;
      const name =
        targets.length === 1 ? `Steal ${baseName(from + 1)}` : targets.length === 2 ? "Double steal" : "Triple steal";
      if (!isKnown(game, runnerFrom(game, from), "steal")) return option(name, { steal_attempts: targets });
      return {
        ...option(`${name} (lead ${Math.round(100 * leadChance(game, from))}%)`, { steal_attempts: targets }),
        odds: stealOdds(game, from, true),
      };
    });
}

export function offensePrompt(game: Game): PromptBody {
  const options = game.setup.rules.extended_strategy ? [SWING, ...APPROACHES] : [SWING];
  if (!game.must_swing) {
    if (occupied(game.bases).length > 0) options.push(...steals(game));
    if (game.outs < 2) options.push(BUNT);
    if (game.outs < 2 && game.bases[2]) options.push(SQUEEZE);
    if (game.outs < 2 && game.bases[0]) options.push(HIT_AND_RUN);
  }
  return { text: `${participant(game.setup, batterUp(game)).name} is up.`, area: "batting", options, suggested: ROLL };
}
