<script lang="ts">
  import type { Note } from "@dugout/shared/scoring/box-notes";

  let { notes }: { notes: readonly Note[] } = $props();
</script>

{#if notes.length > 0}
  <p>
    {#each notes as { label, text } (label)}<span><b>{label}:</b> {`${text} `}</span>{/each}
  </p>
{/if}
