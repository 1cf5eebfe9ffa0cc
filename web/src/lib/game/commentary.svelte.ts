import { inningName, scoreInWords, situationInWords } from "@dugout/shared/client/situation";
import type { Game } from "@dugout/shared/game/state";
import { describeEvent } from "@dugout/shared/scoring/describe";
import type { Moment } from "./history.svelte.ts";

interface Line {
  seq: number;
  text: string;
}

/** The field and the scoreboard show these, so they need no note. */
const PLAIN_TO_SEE = new Set(["play", "no_play", "half_inning_started", "game_started", "game_ended", "request_made"]);

/** What is said as the game goes on: to a screen reader, in a note over the field, and by the computer of its moves. */
export class Commentary {
  spoken = $state.raw<Line[]>([]);
  note = $state.raw<Line | null>(null);
  reasons = $state.raw<(Line & { inning: string })[]>([]);

  add(seq: number, moments: Moment[], after: Game, reason: string | undefined): void {
    const told = moments.flatMap(({ event, before }) => {
      const text = describeEvent(before, event);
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
    if (reason && moments.some(({ event }) => event.type === "substitution")) notes.push(reason);
    if (notes.length) this.note = { seq, text: notes.join(" ") };
    if (reason) this.reasons = [...this.reasons, { seq, text: reason, inning: inningName(before) }];
  }
}
