<!-- @component A small diamond. `bases` is 1 for first, 2 for second and 4 for third, added up. -->
<script lang="ts">
  import { BASE_STATES } from "@dugout/shared/game/baseball";

  let { bases }: { bases: number } = $props();

  const CORNERS = [
    [21, 13],
    [14, 6],
    [7, 13],
  ];
  const taken = $derived(BASE_STATES[bases]?.match(/\d/g));
</script>

<svg
  viewBox="0 0 28 19"
  width="28"
  height="19"
  role="img"
  aria-label={taken ? `Runners on ${taken.join(", ")}` : "Bases empty"}
>
  {#each CORNERS as [x, y], index (index)}
    <path d="M{x} {y}m-5 0 5-5 5 5-5 5Z" class:taken={bases & (1 << index)} />
  {/each}
</svg>

<style>
  path {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 1.2;
    stroke-linejoin: round;
  }

  .taken {
    fill: var(--clay);
    stroke: var(--clay);
  }
</style>
