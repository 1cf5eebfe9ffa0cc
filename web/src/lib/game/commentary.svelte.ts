import { inningName, scoreInWords, situationInWords } from "@dugout/shared/client/situation";
import type { Game } from "@dugout/shared/game/state";
import type { Update } from "@dugout/shared/protocol/socket";
import { describeEvent } from "@dugout/shared/scoring/describe";
import type { Moment } from "./history.svelte.ts";

interface Line {
  seq: number;
  text: string;
}

/** The field and the scoreboard show these, so they need no note. */
const PLAIN_TO_SEE = new Set(["play", "no_play", "half_inning_started", "game_started", "game_ended", "request_made"]);

const CLOSINGS = { declined: "The request was declined.", withdrawn: "The request was withdrawn." };

/** A move that an opponent would wonder at. The computer's reasons for the routine ones are only kept. */
function isRemarkable({ event }: Moment): boolean {
  if (event.type === "play") return event.action.type !== "swing";
  return event.type === "substitution" || event.type === "request_closed";
}

/** What is said as the game goes on: to a screen reader, in a note over the field, and by the computer of its moves. */
export class Commentary {
  spoken = $state.raw<Line[]>([]);
  note = $state.raw<Line | null>(null);
  reasons = $state.raw<(Line & { inning: string })[]>([]);

  /** `onClock`: a person was being timed, so a reason means that his time ran out. */
  add({ seq, reason }: Update, moments: Moment[], after: Game, onClock: boolean): void {
    const told = moments.flatMap(({ event, before }) => {
      const text = event.type === "request_closed" ? CLOSINGS[event.outcome] : describeEvent(before, event);
      return text ? { text, type: event.type } : [];
    });
    const before = moments[0]?.before ?? after;
    const scored = scoreInWords(before) !== scoreInWords(after);
    const moved = situationInWords(before) !== situationInWords(after);
    const spoken = [
      ...told.map(({ text }) => text),
      scored && `${scoreInWords(after)}.`,
      moved && `${situationInWords(after)}.`,
    ];
    const text = spoken.filter(Boolean).join(" ");
    if (text) this.spoken = [...this.spoken.slice(-4), { seq, text }];

    const notes = told.filter(({ type }) => !PLAIN_TO_SEE.has(type)).map((line) => line.text);
    if (reason && (onClock || moments.some(isRemarkable))) notes.push(reason);
    if (notes.length) this.note = { seq, text: notes.join(" ") };
    if (reason) this.reasons = [...this.reasons, { seq, text: reason, inning: inningName(before) }];
  }
}
