<!-- @component Sync runs, newest first. It follows any that is under way. -->
<script lang="ts">
  import type { SyncRun, SyncRuns } from "@dugout/shared/protocol/sync";
  import { invalidate } from "$app/navigation";
  import Empty from "#lib/ui/Empty.svelte";
  import { poll } from "#lib/ui/poll.ts";
  import { RefreshCw } from "lucide";
  import Paged from "./Paged.svelte";
  import Run from "./Run.svelte";

  let { league_id, size }: { league_id: string; size?: number } = $props();
  let list = $state<Paged<SyncRuns, SyncRun>>();
  const isUnderWay = $derived(list?.shown().some((run) => run.ended_at === null));

  export async function refresh() {
    await list?.refresh();
    // The run has changed the league's teams and season.
    if (!isUnderWay) await invalidate("app:admin");
  }

  $effect(() => (isUnderWay ? poll(1000, refresh) : undefined));
</script>

<Paged bind:this={list} path="/admin/sync-runs" query={{ league_id }} {size} rowsOf={(reply: SyncRuns) => reply.runs}>
  {#snippet children(runs)}
    <div class="panel list">
      {#each runs as run, index (run.id)}<Run {run} named={!league_id} open={index === 0} />{/each}
    </div>
  {/snippet}
  {#snippet empty()}
    <Empty title="No syncs yet" icon={RefreshCw}>
      A league that has a service is synced on schedule, or by its button.
    </Empty>
  {/snippet}
</Paged>
