/** Names and chat come from other people, and must not steer the terminal. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

export const warn = (text: string): void => console.error(plain(text));

/** The first column reads from the left, and the figures from the right. */
export function columns(rows: readonly (readonly (string | number)[])[]): string[] {
  const width = (column: number) => Math.max(...rows.map((row) => `${row[column] ?? ""}`.length));
  return rows.map((row) =>
    row.map((cell, column) => (column ? `${cell}`.padStart(width(column)) : `${cell}`.padEnd(width(0)))).join("  "),
  );
}
