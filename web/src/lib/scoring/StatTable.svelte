<!-- @component A wide table of statistics whose first column stays in view. With `sorting`, its headings are links. -->
<script lang="ts" module>
  import type { Stats } from "@dugout/shared/protocol/statistics";

  export interface StatRow {
    label: string;
    href?: string;
    /** After the label, in small print. */
    aside?: string;
    stats: Stats;
  }

  export interface Sorting {
    by: string;
    order: "asc" | "desc";
    href: (column: string) => string;
  }
</script>

<script lang="ts">
  import { formatStat, statHeading, statTitle } from "@dugout/shared/scoring/stat-columns";
  import Icon from "#lib/ui/Icon.svelte";
  import Scroller from "#lib/ui/Scroller.svelte";
  import { ChevronDown, ChevronUp } from "lucide";

  interface Props {
    label: string;
    heading: string;
    columns: readonly string[];
    rows: readonly StatRow[];
    sorting?: Sorting;
  }

  let { label, heading, columns, rows, sorting }: Props = $props();
</script>

{#snippet columnHead(column: string, text: string, title: string)}
  {@const order = sorting?.by === column ? sorting.order : undefined}
  <th scope="col" class:sorted={order} aria-sort={order && (order === "asc" ? "ascending" : "descending")}>
    {#if sorting}
      <a href={sorting.href(column)} {title} data-sveltekit-reset="false" data-sveltekit-replacestate>
        {text}{#if order}<Icon icon={order === "asc" ? ChevronUp : ChevronDown} size={13} />{/if}
      </a>
    {:else}
      <abbr {title}>{text}</abbr>
    {/if}
  </th>
{/snippet}

<Scroller {label}>
  <table class="table pinned">
    <thead>
      <tr>
        {@render columnHead("name", heading, heading)}
        {#each columns as column (column)}{@render columnHead(column, statHeading(column), statTitle(column))}{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        <tr>
          <th scope="row">
            <svelte:element this={row.href ? "a" : "span"} href={row.href} class="who">
              <span class="truncate">{row.label}</span>
              {#if row.aside}<small class="muted truncate">{row.aside}</small>{/if}
            </svelte:element>
          </th>
          {#each columns as column (column)}
            <td class:sorted={sorting?.by === column}>{formatStat(column, row.stats[column])}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  thead th:has(a):not(:first-child) {
    padding-inline: 0;

    a {
      justify-content: end;
      gap: 1px;
      padding-right: 8px;
    }
  }

  thead a {
    color: inherit;
    font-weight: inherit;
    outline-offset: -2px;
  }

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

  .sorted {
    color: var(--text);
    font-weight: 650;

    &:not(:first-child) {
      background: var(--sunken);
    }
  }
</style>
