<!-- @component Figures that scroll sideways under a first column of names, which stays in view. -->
<script lang="ts" module>
  export interface Column<Row> {
    heading: string;
    meaning: string;
    value: (row: Row) => string | number | null | undefined;
    /** It holds words, which sit on the left. */
    text?: boolean;
  }

  /** A heading that sorts, by a link or in place. It has an `order` while the rows are sorted by it. */
  export interface Sorter {
    order?: "asc" | "desc";
    href?: string;
    onclick?: () => void;
  }
</script>

<script lang="ts" generics="Row">
  import { ChevronDown, ChevronUp } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";
  import Scroller from "./Scroller.svelte";

  interface Props {
    label: string;
    /** Of the names. */
    heading: string;
    sorter?: Sorter;
    columns: readonly (Column<Row> & { sorter?: Sorter })[];
    rows: readonly Row[];
    name: Snippet<[Row]>;
    /** The width of the names, in CSS. */
    width?: string;
    standsOut?: (row: Row) => boolean;
  }

  let { label, heading, sorter, columns, rows, name, width, standsOut }: Props = $props();
</script>

{#snippet head(words: string, title?: string, sorter?: Sorter, text?: boolean)}
  {@const order = sorter?.order}
  {#snippet marked()}
    {words}{#if order}<Icon icon={order === "asc" ? ChevronUp : ChevronDown} size={13} />{/if}
  {/snippet}
  <th scope="col" class:text class:sorted={order} aria-sort={order && (order === "asc" ? "ascending" : "descending")}>
    {#if sorter?.href}
      <a class="sorter" href={sorter.href} {title} data-sveltekit-reset="false" data-sveltekit-replacestate>
        {@render marked()}
      </a>
    {:else if sorter}
      <button class="sorter" type="button" {title} onclick={sorter.onclick}>{@render marked()}</button>
    {:else if title}
      <abbr {title}>{words}</abbr>
    {:else}
      {words}
    {/if}
  </th>
{/snippet}

<Scroller {label}>
  <table class="table pinned">
    <thead>
      <tr>
        {@render head(heading, undefined, sorter)}
        {#each columns as column, index (index)}{@render head(
            column.heading,
            column.meaning,
            column.sorter,
            column.text,
          )}{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        <tr class:own={standsOut?.(row)}>
          <th scope="row" style:width>{@render name(row)}</th>
          {#each columns as { value, text, sorter }, index (index)}
            <td class:text class:sorted={sorter?.order}>{value(row) ?? ""}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  .sorter {
    display: inline-flex;
    align-items: center;
    gap: 1px;
    color: inherit;
    font-weight: inherit;
    letter-spacing: inherit;
    outline-offset: -2px;
  }

  th:has(.sorter):not(:first-child) {
    padding-inline: 0;

    .sorter {
      justify-content: end;
      padding-right: 8px;
    }
  }

  .sorted {
    color: var(--text);
    font-weight: 650;

    &:not(:first-child) {
      background: var(--sunken);
    }
  }

  .own,
  .own :global(a) {
    font-weight: 750;
  }
</style>
