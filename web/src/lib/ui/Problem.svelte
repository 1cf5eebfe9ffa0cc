<!-- @component What went wrong, announced at once. It shows nothing while `message` is empty. -->
<script lang="ts">
  let { message, retry }: { message: string | null | undefined; retry?: () => unknown } = $props();
</script>

{#if message}
  <div class="notice bad row spread" role="alert">
    <span>{message}</span>
    {#if retry}<button class="button" type="button" onclick={retry}>Try again</button>{/if}
  </div>
{/if}

<style>
  span {
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
