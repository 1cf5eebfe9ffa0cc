import { type Bases, baseBits } from "../game/baseball.ts";

/** A base-out state is a number: eight times the outs, plus the bases as bits. */
export const BASE_OUT_STATES = 24;
export const INNING_OVER = 24;
export const LEADING_OFF = 0;
export const RUNNER_ON_SECOND = 2;

export const EVERY_STATE: readonly number[] = Array.from({ length: BASE_OUT_STATES }, (_, state) => state);

export const baseOut = ({ outs, bases }: { outs: number; bases: Bases }): number =>
  outs >= 3 ? INNING_OVER : outs * 8 + baseBits(bases);

export const outsIn = (state: number): number => state >> 3;
export const isOn = (state: number, base: number): boolean => (state & (1 << (base - 1))) !== 0;
