<script lang="ts">
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import Lazy from "../Lazy.svelte";
  import type { Table } from "../table.svelte.ts";
  import { PANELS } from "./catalogue.ts";

  let { table }: { table: Table } = $props();
  const panel = $derived(table.sheet && PANELS[table.sheet.name]);
</script>

{#key panel}
  {#if panel}
    <Sheet open title={panel.title} wide={"wide" in panel} onclose={() => table.close()}>
      <div class="stack">
        {#if table.refusal}<div class="refusal"><Problem message={table.refusal} /></div>{/if}
        <Lazy load={panel.load} {table} />
      </div>
    </Sheet>
  {/if}
{/key}

<style>
  .refusal {
    position: sticky;
    top: 0;
    z-index: 2;
  }
</style>
