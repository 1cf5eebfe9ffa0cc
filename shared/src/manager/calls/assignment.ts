interface Column {
  index: number;
  /** The row that has it, or -1. */
  row: number;
  /** Tolls keep the cost of every move from being negative, which the search for the cheapest chain relies on. */
  toll: number;
  /** In one search: the cheapest chain that ends here, the column before this one on it, and whether that is final. */
  reach: number;
  via: Column | null;
  done: boolean;
}

/**
 * Gives each row a column of its own, at the least total cost. There must be at least as many columns as rows.
 * Rows join one at a time, each along the cheapest chain of others that move over to make room (the Hungarian method).
 */
export function cheapestAssignment(costs: readonly (readonly number[])[]): number[] {
  const columns = (costs[0] ?? []).map((_, index): Column => ({
    index,
    row: -1,
    toll: 0,
    reach: 0,
    via: null,
    done: false,
  }));
  const cost = (row: number, { index, toll }: Column) => (costs[row]?.[index] ?? Infinity) + toll;

  function nearestFree(): Column {
    for (;;) {
      let nearest: Column | undefined;
      for (const column of columns) if (!column.done && (!nearest || column.reach < nearest.reach)) nearest = column;
      if (!nearest) throw new RangeError("There are more places than men to fill them.");
      nearest.done = true;
      if (nearest.row < 0) return nearest;
      const leaving = nearest.reach - cost(nearest.row, nearest);
      for (const column of columns) {
        const reach = leaving + cost(nearest.row, column);
        if (column.done || reach >= column.reach) continue;
        column.reach = reach;
        column.via = nearest;
      }
    }
  }

  costs.forEach((_, newRow) => {
    for (const column of columns) {
      column.reach = cost(newRow, column);
      column.via = null;
      column.done = false;
    }
    const free = nearestFree();
    for (const column of columns) if (column.done) column.toll += free.reach - column.reach;
    for (let column: Column | null = free; column; column = column.via) column.row = column.via?.row ?? newRow;
  });
  return costs.map((_, row) => columns.findIndex((column) => column.row === row));
}
