import { counted } from "@dugout/shared/client/counted";
import type { Side } from "@dugout/shared/game/baseball";
import type { GameMode, Resolution } from "@dugout/shared/game/setup";
import type { Difficulty } from "@dugout/shared/game/state";
import type { Visibility } from "@dugout/shared/protocol/games";

/** What two managers agree to before a game. */
export interface Terms {
  resolution: Resolution;
  game_mode: GameMode;
  visibility: Visibility;
  clock_minutes: number | null;
}

type Options<Value> = readonly { value: Value; label: string; hint?: string }[];

export const SEATS: Options<Side> = [
  { value: "away", label: "Away", hint: "You bat first." },
  { value: "home", label: "Home", hint: "You bat last, in your own park." },
];

export const LEVELS: Options<Difficulty> = [
  { value: "casual", label: "Casual" },
  { value: "balanced", label: "Balanced" },
  { value: "expert", label: "Expert" },
];

export const RESOLUTIONS: Options<Resolution> = [
  { value: "auto", label: "Automatic", hint: "Dugout rolls and reads the cards." },
  { value: "manual", label: "Manual", hint: "Dugout rolls. You read the card and enter the result." },
];

export const MODES: Options<GameMode> = [
  { value: "friendly", label: "Friendly", hint: "Advice is on hand, and a takeback needs both managers." },
  { value: "ranked", label: "Ranked", hint: "No advice, and no takebacks against the computer." },
  { value: "practice", label: "Practice", hint: "Take back any play against the computer." },
];

export const VISIBILITIES: Options<Visibility> = [
  { value: "public", label: "Public", hint: "Anyone can watch." },
  { value: "private", label: "Private", hint: "Only the managers and admins can see it." },
];

const HOUR = 60;
const DAY = 24 * HOUR;
export const CLOCKS = [1, 2, 5, 15, HOUR, 12 * HOUR, DAY, 3 * DAY, 7 * DAY];

/** "2 minutes", "1 day" */
export function clockLength(minutes: number): string {
  const [unit, length] = minutes % DAY === 0 ? ["day", DAY] : minutes % HOUR === 0 ? ["hour", HOUR] : ["minute", 1];
  return counted(minutes / length, unit);
}

const labelOf = <Value>(options: Options<Value>, value: Value) => options.find((each) => each.value === value)?.label;

/** "Automatic · Friendly · 1 day a turn" */
export function termsInWords({ resolution, game_mode, visibility, clock_minutes }: Terms): string {
  const clock = clock_minutes ? `${clockLength(clock_minutes)} a turn` : "No clock";
  const words = [
    labelOf(RESOLUTIONS, resolution),
    labelOf(MODES, game_mode),
    visibility === "private" && "Private",
    clock,
  ];
  return words.filter(Boolean).join(" · ");
}
