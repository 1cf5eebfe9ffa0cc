<script lang="ts">
  import ChartsForm from "#lib/admin/ChartsForm.svelte";
  import LooksForm from "#lib/admin/LooksForm.svelte";
  import RulesForm from "#lib/admin/RulesForm.svelte";

  let { data } = $props();
  const { league } = $derived(data);
</script>

{#if league}
  {#if league.teams === 0}
    <p class="notice">
      This league has no teams yet. <a href="/admin/leagues/{league.id}/service">Sync them from a service</a>, or
      <a href="/leagues/{league.id}/office">load them from a sheet</a>.
    </p>
  {/if}
  <div class="grid" style:--min="24rem" style:--gap="20px" style:align-items="start">
    <RulesForm {league} />
    <div class="stack" style:--gap="20px">
      <LooksForm {league} />
      <ChartsForm {league} />
    </div>
  </div>
{/if}
