export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** `roster_spots` as "Roster spots". */
export const inWords = (key: string): string => key.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
