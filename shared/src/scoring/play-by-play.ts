import { apply } from "../game/apply.ts";
import type { BySide, Half } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import { standingEvents } from "../game/log.ts";
import { outsOn, runsOn } from "../game/play.ts";
import type { PublicSetup } from "../game/setup.ts";
import { newGame } from "../game/state.ts";
import { describeEvent } from "./describe.ts";

export interface Told {
  /** The event's place in the log. */
  index: number;
  text: string;
  /** For a play: its number, and the outs and the score after it if it changed them. */
  play?: { number: number; outs: number | null; score: BySide<number> | null };
}

export interface HalfInningTold {
  inning: number;
  half: Half;
  runs: number;
  lines: Told[];
}

/** The game as it stands, half by half. What was taken back is left out, but each takeback has its line. */
export function playByPlay(setup: PublicSetup, log: readonly GameEvent[]): HalfInningTold[] {
  const standing = new Set(standingEvents(log));
  const halves: HalfInningTold[] = [];
  let game = newGame(setup);
  for (const [index, event] of log.entries()) {
    const before = game;
    game = apply(game, event);
    if (!standing.has(event) && event.type !== "takeback") continue;
    if (event.type === "half_inning_started")
      halves.push({ inning: event.inning, half: event.half, runs: 0, lines: [] });
    const [half, text] = [halves.at(-1), describeEvent(before, event)];
    if (!half || text === null) continue;
    if (event.type !== "play") {
      half.lines.push({ index, text });
      continue;
    }
    const [outs, score] = [outsOn(event) ? game.outs : null, runsOn(event) ? game.score : null];
    half.runs += runsOn(event);
    half.lines.push({ index, text, play: { number: event.number, outs, score } });
  }
  return halves;
}
