<script lang="ts">
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import Empty from "#lib/ui/Empty.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { Shirt } from "lucide";
  import { leaguePath } from "./league.ts";

  let { league }: { league: LeagueHome } = $props();
</script>

{#if league.teams.length === 0}
  <Empty title="No teams yet" icon={Shirt}>
    {#if league.service}
      They arrive with the first sync of the league's service.
    {:else if league.viewer.commissioner}
      <a class="button primary" href={leaguePath(league.id, "office", "rosters")}>Load them from a sheet</a>
    {:else}
      The commissioner has yet to load them.
    {/if}
  </Empty>
{:else}
  <ul class="grid">
    {#each league.teams as team (team.id)}
      <li class="panel flush">
        <a class="item" href={leaguePath(league.id, "teams", team.id)}>
          <TeamBadge {team} large />
          <span class="stack" style:--gap="2px">
            <b class="truncate">{team.name}</b>
            <span class="muted small">
              {team.managers.map(({ name }) => name).join(" and ") || team.description || "Open to anyone"}
            </span>
          </span>
        </a>
      </li>
    {/each}
  </ul>
{/if}

<style>
  a {
    height: 100%;
    padding-block: 12px;
  }
</style>
