<script lang="ts">
  import type { Table } from "../table.svelte.ts";
  import Lineups from "./Lineups.svelte";

  let { table }: { table: Table } = $props();
</script>

<Lineups {table} />
