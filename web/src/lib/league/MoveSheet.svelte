<!-- @component Moves a player: to another club for a commissioner, and between his club's lists for its manager. -->
<script lang="ts">
  import type { PlayerProfile } from "@dugout/shared/protocol/players";
  import type { LeagueHome, RosterMove } from "@dugout/shared/protocol/season";
  import { refreshAll } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { untrack } from "svelte";
  import { leaguePath, LIST_NAMES } from "./league.ts";

  let { league, profile, onclose }: { league: LeagueHome; profile: PlayerProfile; onclose: () => void } = $props();

  const LISTS = Object.entries(LIST_NAMES).map(([value, label]) => ({ value, label }));
  const spot = untrack(() => profile.teams.find(({ id }) => league.viewer.team_ids.includes(id)) ?? profile.teams[0]);
  const from_team_id = spot?.id ?? null;
  let to_team_id = $state(from_team_id);
  let status = $state<RosterMove["status"]>(spot?.status ?? "active");
  const unchanged = $derived(to_team_id === from_team_id && (!spot || status === spot.status));
  const task = new Task();

  async function move() {
    const body: RosterMove = { player_id: profile.player.id, from_team_id, to_team_id, status };
    await api(leaguePath(league.id, "transactions"), { body });
    await refreshAll();
    onclose();
  }
</script>

<Sheet open title="Move {profile.player.name}" {onclose}>
  {#if league.viewer.commissioner}
    <label class="field">
      Team
      <select bind:value={to_team_id}>
        <option value={null}>Free agency</option>
        {#each league.teams as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    </label>
  {/if}
  {#if to_team_id !== null}<Choice label="List" options={LISTS} bind:value={status} />{/if}
  <Problem message={task.problem} />
  {#snippet footer()}
    <button
      class="button primary large wide"
      type="button"
      disabled={task.busy || unchanged}
      onclick={() => task.run(move)}
    >
      Make the move
    </button>
  {/snippet}
</Sheet>
