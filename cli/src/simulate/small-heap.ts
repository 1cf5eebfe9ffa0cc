import { setFlagsFromString } from "node:v8";

/** A season keeps little and discards much. Left alone, V8 lets the heap grow to four times what is kept. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=50");
}
