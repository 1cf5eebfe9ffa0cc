import { clamp } from "../game/baseball.ts";
import type { Grade } from "./card.ts";

/** The nearest whole rating on a scale. Adding zero turns -0, which JSON cannot carry, into 0. */
export const rating = (value: number, least: number, most: number): number => clamp(Math.round(value), least, most) + 0;

/** `skill` is in standard deviations from the average. */
export const grade = (skill: number): Grade => (skill > 0.9 ? "A" : skill > 0 ? "B" : skill > -0.9 ? "C" : "D");
