<script lang="ts">
  import { relativeTime } from "#lib/ui/relative-time.ts";

  let { at }: { at: number } = $props();
  const exact = $derived(new Date(at));
</script>

<time datetime={exact.toISOString()} title={exact.toUTCString()}>{relativeTime(at)}</time>
