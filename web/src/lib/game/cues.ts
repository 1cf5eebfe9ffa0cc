import { type GameEvent, rollsOf } from "@dugout/shared/game/event";
import { hitValue, runsOn } from "@dugout/shared/game/play";
import { preferences } from "./preferences.svelte.ts";

type Note = readonly [at: number, hertz: number, seconds: number, wave: OscillatorType];

/** Every sound is made on the spot, so there is nothing to download. */
// prettier-ignore
const CUES = {
  dice: { buzz: [8], notes: [[0, 310, 0.03, "square"], [0.07, 420, 0.03, "square"], [0.16, 350, 0.03, "square"]] },
  hit: { buzz: [25], notes: [[0.4, 1250, 0.07, "triangle"], [0.4, 620, 0.12, "triangle"]] },
  run: { buzz: [30, 60, 30], notes: [[0.9, 392, 0.14, "triangle"], [1.02, 523, 0.14, "triangle"], [1.14, 659, 0.14, "triangle"], [1.26, 784, 0.4, "triangle"]] },
  turn: { buzz: [40], notes: [[0, 660, 0.12, "sine"], [0.12, 880, 0.2, "sine"]] },
} satisfies Record<string, { buzz: number[]; notes: Note[] }>;

export type Cue = keyof typeof CUES;

let audio: AudioContext | undefined;

function sound(notes: readonly Note[]) {
  audio ??= new AudioContext();
  // A browser keeps audio suspended until the page has been touched.
  void audio.resume();
  for (const [at, hertz, seconds, type] of notes) {
    const start = audio.currentTime + at;
    const tone = new OscillatorNode(audio, { type, frequency: hertz });
    const volume = new GainNode(audio);
    volume.gain
      .setValueAtTime(type === "square" ? 0.05 : 0.2, start)
      .exponentialRampToValueAtTime(0.001, start + seconds);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + seconds);
  }
}

export function give(cues: readonly Cue[]): void {
  const last = cues.at(-1);
  if (!last) return;
  if (preferences.sound) sound(cues.flatMap((cue): Note[] => CUES[cue].notes));
  if (preferences.vibration) navigator.vibrate?.(CUES[last].buzz);
}

export function cuesOf(events: readonly GameEvent[]): Cue[] {
  const plays = events.filter((event) => event.type === "play");
  const cues: Cue[] = [];
  if (events.some((event) => rollsOf(event).length)) cues.push("dice");
  if (plays.some((play) => hitValue(play.result))) cues.push("hit");
  if (plays.some(runsOn)) cues.push("run");
  return cues;
}
