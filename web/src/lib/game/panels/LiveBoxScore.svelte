<script lang="ts">
  import BoxScore from "#lib/scoring/BoxScore.svelte";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();
</script>

<BoxScore setup={table.game.setup} log={table.history.log ?? []} />
