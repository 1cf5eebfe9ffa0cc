<!-- @component One of a box score's tables: a row for each man, with a few columns of his line. -->
<script lang="ts" module>
  export interface LineRow {
    id: string;
    name: string;
    /** After the name, in small print: his positions or his decision. */
    aside: string;
    /** Points to a footnote. */
    mark?: string;
    substitute?: boolean;
    line: Readonly<Record<string, number>> | undefined;
  }
</script>

<script lang="ts">
  import { formatStat, statHeading, statTitle } from "@dugout/shared/scoring/stat-columns";

  interface Props {
    label: string;
    heading: string;
    columns: readonly string[];
    rows: readonly LineRow[];
    totals?: boolean;
  }

  let { label, heading, columns, rows, totals = false }: Props = $props();
  const sum = (column: string) => rows.reduce((total, { line }) => total + (line?.[column] ?? 0), 0);
</script>

<table class="table" aria-label={label}>
  <thead>
    <tr>
      <th scope="col">{heading}</th>
      {#each columns as column (column)}
        <th scope="col"><abbr title={statTitle(column)}>{statHeading(column)}</abbr></th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as { id, name, aside, mark, substitute, line } (id)}
      <tr class:substitute>
        <th scope="row">
          {#if mark}<span class="muted">{mark}-</span>{/if}{name}
          <span class="muted aside">{aside}</span>
        </th>
        {#each columns as column (column)}
          <td class:muted={!line?.[column]}>{formatStat(column, line?.[column] ?? 0)}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
  {#if totals}
    <tfoot>
      <tr>
        <th scope="row">Totals</th>
        {#each columns as column (column)}<td>{formatStat(column, sum(column))}</td>{/each}
      </tr>
    </tfoot>
  {/if}
</table>

<style>
  th,
  td {
    box-sizing: content-box;
    width: 1.4rem;
    padding: 5px 3px;
  }

  tr > :first-child {
    width: auto;
    padding-left: 12px;
    overflow-wrap: anywhere;
    white-space: normal;
  }

  tr > :last-child {
    padding-right: 12px;
  }

  tr.substitute {
    border-top: 0;

    > :first-child {
      padding-left: 24px;
    }
  }

  .aside {
    font-size: 0.78rem;
    overflow-wrap: normal;
  }
</style>
