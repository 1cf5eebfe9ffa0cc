<!-- @component Bars for how often each face came up, each with a line at how often it was expected. -->
<script lang="ts">
  import type { Count } from "@dugout/shared/dice/tally";

  let { title, note, counts }: { title: string; note: string; counts: readonly Count[] } = $props();

  const tallest = $derived(Math.max(1, ...counts.flatMap(({ rolled, expected }) => [rolled, expected])));
  const height = (count: number) => `${(100 * count) / tallest}%`;
</script>

<section class="panel">
  <h2>{title}</h2>
  <p class="muted small">{note}</p>
  <ol class="num" class:long={counts.length > 12}>
    {#each counts as { face, rolled, expected } (face)}
      <li>
        <span class="sr-only">{face}: rolled {rolled}, expected {expected.toFixed(1)}</span>
        <span class="plot" aria-hidden="true">
          <span class="bar" style:height={height(rolled)}></span>
          <span class="count" style:bottom={height(Math.max(rolled, expected))}>{rolled}</span>
          <span class="expected" style:bottom={height(expected)}></span>
        </span>
        <b aria-hidden="true">{face}</b>
      </li>
    {/each}
  </ol>
</section>

<style>
  h2 {
    font-size: 1.05rem;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(0, 1fr));
    gap: 26px 2px;
    margin: 26px 0 0;
    padding: 0;
    list-style: none;
    font-size: 0.68rem;
    text-align: center;
  }

  li {
    position: relative;
  }

  .plot {
    position: relative;
    display: block;
    height: 96px;
    margin-bottom: 4px;
    border-bottom: 1px solid var(--line);
  }

  .bar,
  .count,
  .expected {
    position: absolute;
    inset: auto 0 0;
  }

  .bar {
    inset-inline: 12%;
    border-radius: 3px 3px 0 0;
    background: color-mix(in srgb, var(--accent) 55%, var(--surface));
  }

  .count {
    color: var(--muted);
  }

  .expected {
    border-top: 2px solid var(--clay);
  }

  /* Twenty numbers in a row would run together on a phone. */
  @media (max-width: 520px) {
    .long {
      grid-template-columns: repeat(10, 1fr);

      .plot {
        height: 64px;
      }
    }
  }
</style>
