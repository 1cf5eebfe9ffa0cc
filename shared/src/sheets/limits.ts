export const MAX_FILE_BYTES = 64 * 2 ** 20;
export const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 8_000_000;
export const MAX_RATINGS_ROWS = 10_000;
export const MAX_ROSTER_ROWS = 5000;
export const MAX_TEAMS = 200;

export const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20).toLocaleString("en-US")} MB`;
