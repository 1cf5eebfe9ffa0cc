<!-- @component A list of injuries, each with its return date, and a button to clear it for those who may. -->
<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { Injury, SavedInjury } from "@dugout/shared/protocol/injuries";
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { refreshAll } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import InjuryNotice from "./InjuryNotice.svelte";
  import { clubOf, keepsRecords, leaguePath, seasonLabel } from "./league.ts";

  /** `history`: they are all one player's, and so go by season and not by name. */
  let { league, injuries, history = false }: { league: LeagueHome; injuries: Injury[]; history?: boolean } = $props();
  const task = new Task();
  let saved = $state.raw<SavedInjury>();

  const clear = ({ id }: Injury) =>
    task.run(async () => {
      saved = await api<SavedInjury>(leaguePath(league.id, "injuries", id, "clear"), { method: "POST" });
      await refreshAll();
    });
</script>

<Problem message={task.problem} />
<InjuryNotice {saved} />
{#if injuries.length}
  <ul class="panel list">
    {#each injuries as injury (injury.id)}
      {@const [team] = injury.team_ids}
      <li>
        <svelte:element
          this={history ? "div" : "a"}
          class="item"
          href={history ? undefined : leaguePath(league.id, "players", injury.player_id)}
        >
          {#if team && !history}<TeamBadge team={clubOf(league, team)} />{/if}
          <span class="stack" style:--gap="0">
            <b class="truncate">{history ? seasonLabel(injury.season) : injury.player_name}</b>
            <span class="muted small">
              {counted(injury.games, "game")} from {injury.starts},
              <span class:due={injury.is_active}>back in {injury.returns}</span>
              {#if injury.unsent}<span class="badge warn">Not yet at the service</span>{/if}
            </span>
          </span>
        </svelte:element>
        {#if !injury.is_active}
          <span class="badge">Cleared</span>
        {:else if keepsRecords(league, injury.team_ids)}
          <button
            class="button"
            type="button"
            aria-label="Clear {injury.player_name}"
            disabled={task.busy}
            onclick={() => clear(injury)}
          >
            Clear
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    padding-right: 10px;
  }

  .item {
    flex: 1;
    width: 0;
  }

  .due {
    color: var(--text);
    font-weight: 650;
    white-space: nowrap;
  }
</style>
