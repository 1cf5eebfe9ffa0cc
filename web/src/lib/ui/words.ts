export const counted = (count: number, thing: string): string =>
  `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** `roster_spots` as "Roster spots". */
export const inWords = (key: string): string => key.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
