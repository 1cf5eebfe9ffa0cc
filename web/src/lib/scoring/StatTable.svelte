<!-- @component Lines of statistics. `sorter` says what a tap on a column's heading does; the first column is `name`. -->
<script lang="ts">
  import { formatStat, statHeading, statTitle } from "@dugout/shared/scoring/stat-columns";
  import WideTable, { type Sorter } from "#lib/ui/WideTable.svelte";
  import type { StatRow } from "./stat-views.ts";

  interface Props {
    label: string;
    heading: string;
    stats: readonly string[];
    rows: readonly StatRow[];
    sorter: (column: string) => Sorter | undefined;
  }

  let { label, heading, stats, rows, sorter }: Props = $props();

  const columns = $derived(
    stats.map((stat) => ({
      heading: statHeading(stat),
      meaning: statTitle(stat),
      value: (row: StatRow) => formatStat(stat, row.stats[stat]),
      sorter: sorter(stat),
    })),
  );
</script>

<WideTable {label} {heading} sorter={sorter("name")} {columns} {rows}>
  {#snippet name(row)}
    <svelte:element this={row.href ? "a" : "span"} href={row.href} class="who">
      <span class="truncate">{row.label}</span>
      {#if row.aside}<small class="muted truncate">{row.aside}</small>{/if}
    </svelte:element>
  {/snippet}
</WideTable>

<style>
  .who {
    display: grid;
    align-content: center;
    gap: 0;
    width: max-content;
    max-width: min(38vw, 16rem);
    line-height: 1.2;
  }

  small {
    font-size: 0.72rem;
    font-weight: 400;
  }
</style>
