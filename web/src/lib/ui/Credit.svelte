<!-- @component The credit that a league's data asks for. It goes wherever the league is shown. -->
<script lang="ts">
  let { text }: { text: string | null | undefined } = $props();
</script>

{#if text}<p class="muted">{text}</p>{/if}

<style>
  p {
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
  }
</style>
