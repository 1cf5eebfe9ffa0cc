<script lang="ts">
  import { isHitter, isPitcher } from "@dugout/shared/game/ratings";
  import Fixtures from "#lib/league/Fixtures.svelte";
  import Injuries from "#lib/league/Injuries.svelte";
  import { leaguePath } from "#lib/league/league.ts";
  import Roster from "#lib/league/Roster.svelte";
  import GameTile from "#lib/lobby/GameTile.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { Users } from "lucide";

  let { data, params } = $props();
  const { league, standing, fixtures, games } = $derived(data);
  const team = $derived(league.teams.find(({ id }) => id === params.team));
  const roster = $derived(
    data.roster.toSorted((a, b) => Number(b.status === "active") - Number(a.status === "active")),
  );
  const hitters = $derived(roster.filter(({ player }) => isHitter(player)));
  const pitchers = $derived(roster.filter(({ player }) => isPitcher(player)));
  const injuries = $derived(roster.flatMap(({ injury }) => injury ?? []));
  const query = $derived(new URLSearchParams({ team: params.team }));
</script>

{#if team}
  {@const facts = [
    standing && league.weeks > 0 && `${standing.wins}–${standing.losses}`,
    team.division,
    team.park?.name,
    team.managers.map(({ name }) => name).join(" and ") || "No manager",
  ]}
  <Meta title="{team.name}, {league.name}" description={team.description ?? undefined} />

  <section class="stack">
    <div class="who">
      <TeamBadge {team} large />
      <div>
        <h2>{team.name}</h2>
        <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
      </div>
    </div>
    {#if team.description}<p>{team.description}</p>{/if}
    <div class="row" style:--gap="4px 16px">
      {#if team.managers.length === 0 || league.viewer.team_ids.includes(team.id)}
        <a class="button" href="/games/new?league={encodeURIComponent(league.id)}&{query}">Exhibition</a>
      {/if}
      {#if league.weeks}<a class="link" href="{leaguePath(league.id, 'schedule')}?{query}">Schedule</a>{/if}
      <a class="link" href="{leaguePath(league.id, 'stats')}?view=batting&team_id={encodeURIComponent(team.id)}">
        Stats
      </a>
      <a class="link" href="{leaguePath(league.id, 'transactions')}?{query}">Moves</a>
    </div>
  </section>

  {#if injuries.length}
    <section class="stack">
      <h2>Injury report</h2>
      <Injuries {league} {injuries} />
    </section>
  {/if}

  <section class="stack">
    <h2>Roster</h2>
    {#if hitters.length}<Roster leagueId={league.id} kind="Hitters" lines={hitters} />{/if}
    {#if pitchers.length}<Roster leagueId={league.id} kind="Pitchers" lines={pitchers} />{/if}
    {#if roster.length === 0}
      <Empty title="No players yet" icon={Users} />
    {:else if roster.some(({ player }) => player.batting ?? player.pitching)}
      <p class="muted small">vL and vR are how often his own card puts the batter on base. A name opens the card.</p>
    {/if}
  </section>

  {#if fixtures.length}
    <section class="stack">
      <h2>Next series</h2>
      <Fixtures {league} {fixtures} showWeek />
    </section>
  {/if}

  {#if games.length}
    <section class="stack">
      <h2>Latest games</h2>
      <div class="grid">
        {#each games as game (game.id)}<GameTile {game} />{/each}
      </div>
    </section>
  {/if}
{/if}

<style>
  .who {
    display: flex;
    align-items: center;
    gap: 14px;
    overflow-wrap: anywhere;
  }
</style>
