<!-- @component Stays under the thumb while a long preview scrolls. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  let { children }: { children: Snippet } = $props();
</script>

<div class="stack">{@render children()}</div>

<style>
  div {
    position: sticky;
    bottom: 0;
    padding-block: 10px max(10px, env(safe-area-inset-bottom));
    background: var(--bg);
  }
</style>
