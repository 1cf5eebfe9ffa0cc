import type { Move, Play } from "@dugout/shared/game/play";
import type { Attachment } from "svelte/attachments";
import type { Spot } from "./ballpark.ts";
import { ballPath, batterRuns, runnerPath } from "./motion.ts";

/** The dice land first, then the ball is in play. */
const PITCH_MS = 250;
const BALL_STEP_MS = 190;
const BASE_MS = 330;

const at = ([x, y]: Spot) => ({ left: `${x}%`, top: `${y}%` });

function animate(element: Element, frames: Keyframe[], timing: KeyframeAnimationOptions) {
  // The page sets --motion to 0 when the system or the user asks for less motion.
  if (getComputedStyle(element).getPropertyValue("--motion").trim() === "0") return;
  const animation = element.animate(frames, timing);
  return () => animation.cancel();
}

export const fly =
  (play: Play): Attachment =>
  (ball) => {
    const path = ballPath(play).map(({ spot: [x, y], height }) => ({
      ...at([x, y - height * 9]),
      scale: 1 + height * 1.3,
      opacity: 1,
    }));
    const last = path.at(-1);
    if (!last) return;
    const frames = [...path, last, { ...last, opacity: 0 }];
    return animate(ball, frames, { delay: PITCH_MS, duration: (frames.length - 1) * BALL_STEP_MS });
  };

/** A runner who scores or is out fades where his run ends. */
export const run =
  (play: Play, move: Move): Attachment =>
  (runner) => {
    const spots = runnerPath(move);
    const stays = move.from === 0 && move.out && !batterRuns(play);
    const path = (stays ? spots.slice(0, 1) : spots).map((spot) => ({ ...at(spot), opacity: 1, filter: "none" }));
    const leaves = { ...path.at(-1), opacity: 0, filter: move.out ? "grayscale(1)" : "none" };
    const frames = move.out || move.to === 4 ? [...path, leaves] : path;
    const delay = PITCH_MS + (move.cause === "steal" ? 0 : BALL_STEP_MS);
    return animate(runner, frames, { delay, duration: (frames.length - 1) * BASE_MS, fill: "backwards" });
  };

/** The next batter steps in once the last one has left the box. */
export const stepIn: Attachment = (batter) =>
  animate(batter, [{ opacity: 0 }, { opacity: 1 }], { delay: 900, duration: 250, fill: "backwards" });
