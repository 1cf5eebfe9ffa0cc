<!-- @component A panel in which a wide table scrolls sideways, by finger or by keyboard, while the page stays put. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  let { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard can scroll only what it can focus) -->
<div class="panel" role="group" aria-label={label} tabindex="0">{@render children()}</div>

<style>
  div {
    position: relative;
    padding: 0;
    overflow-x: auto;
  }
</style>
