<script lang="ts">
  import type { SyncOptions } from "@dugout/shared/protocol/sync";
  import RunList from "#lib/admin/RunList.svelte";
  import ServiceForm from "#lib/admin/ServiceForm.svelte";
  import WebhookForm from "#lib/admin/WebhookForm.svelte";
  import { api } from "#lib/api.ts";
  import Confirm from "#lib/ui/Confirm.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { RefreshCw } from "lucide";

  let { data } = $props();
  const { league } = $derived(data);
  let runs = $state<RunList>();
  const task = new Task();

  const sync = (body: SyncOptions) => api(`/admin/leagues/${league?.id}/sync`, { body }).then(() => runs?.refresh());
</script>

{#if league}
  <div class="grid" style:--min="24rem" style:--gap="20px" style:align-items="start">
    <ServiceForm {league} is_admin={data.is_admin} />
    <WebhookForm {league} />
  </div>

  {#if league.service}
    <section class="stack" aria-labelledby="sync">
      <div class="row spread">
        <h2 id="sync">Sync</h2>
        <button class="button primary" disabled={task.busy} onclick={() => task.run(() => sync({}))}>
          <Icon icon={RefreshCw} size={18} /> Sync now
        </button>
      </div>
      <Problem message={task.problem} />
      <RunList bind:this={runs} league_id={league.id} size={5} />
      {#if league.last_run}
        <div class="row">
          <button class="button" disabled={task.busy} onclick={() => task.run(() => sync({ restart: true }))}>
            Start again from the top
          </button>
          <Confirm label="Sync and accept losses" act={() => sync({ accept_losses: true })}>
            A sync keeps a club, or most of a roster or a schedule, that the service suddenly stops listing. This one
            takes the service's word and removes them.
          </Confirm>
        </div>
      {/if}
    </section>
  {/if}
{/if}
