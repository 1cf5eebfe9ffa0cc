import { apply } from "./apply.ts";
import { battingSide, fieldingSide, type Half, occupied } from "./baseball.ts";
import type { GameEvent, PlayEvent } from "./event.ts";
import { isTiring } from "./fatigue.ts";
import { endsPlateAppearance } from "./play.ts";
import type { Game, TimeReason } from "./state.ts";

/** What follows from a play: injuries, fatigue, the next half-inning or the end, and whether the defence is asked. */

function tiring(game: Game, hurt = false): GameEvent[] {
  const side = fieldingSide(game);
  const { outing } = game.clubs[side];
  const tires = outing && !outing.tired && (hurt || (game.setup.rules.fatigue && isTiring(game, outing)));
  return tires ? [{ type: "pitcher_tired", side, player: outing.player }] : [];
}

export function halfInning(game: Game, inning: number, half: Half): GameEvent[] {
  const { rules } = game.setup;
  const { slots, up } = game.clubs[battingSide({ half })];
  // The extra-inning runner is the man who bats before the leadoff hitter.
  const runner = rules.extra_inning_runner && inning > rules.innings ? (slots.at(up - 1)?.player ?? null) : null;
  const started: GameEvent = { type: "half_inning_started", inning, half, runner };
  return [started, ...tiring(apply(game, started)), { type: "time_called", reason: "inning" }];
}

function pitcherInjuries(game: Game, { trail, rolls }: PlayEvent): GameEvent[] {
  const events: GameEvent[] = [];
  for (const step of trail) {
    if (step.step !== "chart" || step.chart !== "injury" || !step.player) continue;
    const { player, result } = step;
    const own = rolls.filter((roll) => roll.n === step.roll);
    events.push({
      type: "injury_checked",
      side: fieldingSide(game),
      player,
      rating: `${step.keys[0]}`,
      result,
      leaves: typeof result === "number",
      rolls: own,
    });
  }
  return events;
}

function isOver({ setup, inning, half, outs, score }: Game): boolean {
  if (inning < setup.rules.innings) return false;
  return score.home > score.away
    ? half === "bottom" || outs === 3
    : half === "bottom" && outs === 3 && score.away > score.home;
}

/** The defence is asked only when it has something to decide. */
function timeReason(before: Game, after: Game, play: PlayEvent): TimeReason | null {
  const side = fieldingSide(after);
  if (occupied(after.bases).length > 0 ? play.moves.length > 0 : after.clubs[side].defense.infield_depth !== "normal")
    return "runners";
  return before.time_call === "next" || (after.orders[side]?.every_batter && endsPlateAppearance(play.result))
    ? "asked"
    : null;
}

export function aftermath(before: Game, play: PlayEvent): GameEvent[] {
  const game = apply(before, play);
  const injuries = game.setup.rules.injuries ? pitcherInjuries(game, play) : [];
  const events = [play, ...injuries];
  if (isOver(game))
    return [
      ...events,
      {
        type: "game_ended",
        winner: game.score.home > game.score.away ? "home" : "away",
        score: game.score,
        resigned: false,
      },
    ];

  // For a pitcher, out for the rest of the game means tired.
  const tired = tiring(
    game,
    injuries.some((event) => event.type === "injury_checked" && event.result === "REM"),
  );
  events.push(...tired);
  if (game.outs === 3)
    return [
      ...events,
      ...(game.half === "top" ? halfInning(game, game.inning, "bottom") : halfInning(game, game.inning + 1, "top")),
    ];
  const reason = tired.length > 0 ? "tiring" : timeReason(before, game, play);
  if (reason) events.push({ type: "time_called", reason });
  return events;
}
