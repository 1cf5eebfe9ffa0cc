<!-- @component The button that commits a change. It stays under the thumb, with whatever stands in the way above it. -->
<script lang="ts">
  let { label, fault, onconfirm }: { label: string; fault?: string | null; onconfirm?: () => unknown } = $props();
</script>

<div class="stack" style="--gap: 6px">
  {#if fault}<p class="notice warn" role="status">{fault}</p>{/if}
  <button class="button primary large" disabled={Boolean(fault) || !onconfirm} onclick={onconfirm}>{label}</button>
</div>

<style>
  div {
    position: sticky;
    bottom: -16px;
    z-index: 1;
    margin: 0 -16px -16px;
    padding: 8px 16px 12px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
