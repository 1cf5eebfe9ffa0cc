<script lang="ts">
  import type { IconNode } from "lucide";

  /** `icon` is an export of `lucide`. Without a `label` the icon is decoration, and a screen reader skips it. */
  let { icon, size = 20, label }: { icon: IconNode; size?: number; label?: string } = $props();
</script>

<svg viewBox="0 0 24 24" width={size} height={size} role={label && "img"} aria-label={label} aria-hidden={!label}>
  {#each icon as [shape, attributes], index (index)}
    <svelte:element this={shape} {...attributes} xmlns="http://www.w3.org/2000/svg" />
  {/each}
</svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: middle;
  }
</style>
