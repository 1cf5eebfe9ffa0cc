import type { RowOutcome, SheetProblem, SheetReport } from "../protocol/sheets.ts";

const byRow = (one: { row: number }, other: { row: number }) => one.row - other.row;

/** Accounts for every row. `unread` are the rows that gave no player, whose causes are among the problems already. */
export function sheetReport(
  outcomes: readonly RowOutcome[],
  unread: readonly number[],
  problems: readonly SheetProblem[],
): SheetReport {
  const causes = new Map(problems.map(({ row, message }) => [row, message]));
  const rows = [...outcomes];
  for (const row of unread) {
    rows.push({ row, name: "", status: "failed", reason: causes.get(row) ?? null, player: null, candidates: [] });
  }
  const failures = outcomes.flatMap(({ row, status, reason }): SheetProblem[] =>
    status === "failed" && reason ? [{ row, column: null, message: reason, severity: "error" }] : [],
  );
  const count = (status: RowOutcome["status"]) => rows.filter((row) => row.status === status).length;
  return {
    imported: count("imported"),
    skipped: count("skipped"),
    failed: count("failed"),
    rows: rows.sort(byRow),
    problems: [...problems, ...failures].sort(byRow),
  };
}
