/** A file that cannot be read at all. The message names the cause and the cure. */
export class SheetError extends Error {}

export const MAX_FILE_BYTES = 64 * 2 ** 20;
export const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 8_000_000;

export const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20).toLocaleString("en-US")} MB`;
