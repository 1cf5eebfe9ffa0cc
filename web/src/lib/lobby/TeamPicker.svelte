<script lang="ts">
  import type { TeamSummary } from "@dugout/shared/protocol/leagues";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";

  let { label, teams, value = $bindable() }: { label: string; teams: readonly TeamSummary[]; value: string } = $props();
  const id = $props.id();
  const chosen = $derived(teams.find((team) => team.id === value));
</script>

<div class="field">
  <label for={id}>{label}</label>
  <div class="picker">
    {#if chosen}<span class="badge-slot"><TeamBadge team={chosen} /></span>{/if}
    <select {id} bind:value required aria-describedby={chosen?.description ? `${id}-about` : undefined}>
      {#each teams as team (team.id)}<option value={team.id}>{team.name}</option>{/each}
    </select>
  </div>
  {#if chosen?.description}<small id="{id}-about">{chosen.description}</small>{/if}
</div>

<style>
  .picker {
    display: grid;
    align-items: center;
  }

  .picker > * {
    grid-area: 1 / 1;
  }

  .badge-slot {
    z-index: 1;
    display: flex;
    justify-self: start;
    max-width: 46px;
    margin-left: 10px;
    overflow: hidden;
    pointer-events: none;
  }

  select {
    min-height: 48px;
    padding-left: 60px;
    font-weight: 600;
  }
</style>
