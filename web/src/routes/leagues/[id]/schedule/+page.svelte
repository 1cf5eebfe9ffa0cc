<script lang="ts">
  import type { Schedule } from "@dugout/shared/protocol/season";
  import { goto } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Fixtures from "#lib/league/Fixtures.svelte";
  import { isPlayed } from "#lib/league/fixtures.ts";
  import { leaguePath } from "#lib/league/league.ts";
  import { keepFresh } from "#lib/league/refresh.ts";
  import TeamFilter from "#lib/league/TeamFilter.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { CalendarDays, ChevronLeft, ChevronRight } from "lucide";

  let { data } = $props();
  const { league, week, team_id } = $derived(data);
  let schedule = $derived(data.schedule);
  const underWay = $derived(schedule.fixtures.some((fixture) => fixture.game && !isPlayed(fixture)));

  const showWeek = (shown: number) => goto(`?week=${shown}`, { replace: true, reset: false });

  $effect(() => {
    if (!underWay) return;
    const [path, { query }] = [leaguePath(league.id, "schedule"), data];
    return keepFresh(
      () => api<Schedule>(path, { query }),
      (fresh) => (schedule = fresh),
    );
  });
</script>

<Meta title="Schedule, {league.name}" />

{#if league.weeks === 0}
  <Empty title="No schedule yet" icon={CalendarDays}>
    {#if league.service === "sba"}
      It arrives with a sync of the league's service.
    {:else if league.viewer.commissioner}
      <a class="button primary" href={leaguePath(league.id, "office")}>Generate one</a>
    {:else}
      A commissioner can generate one. Until then, <a href="/games/new?league={encodeURIComponent(league.id)}">
        play an exhibition
      </a>.
    {/if}
  </Empty>
{:else}
  <div class="stack">
    <div class="grid" style:--min="15rem">
      {#if !team_id}
        <div class="weeks">
          <button
            class="button icon"
            type="button"
            aria-label="Week before"
            disabled={week <= 1}
            onclick={() => showWeek(week - 1)}
          >
            <Icon icon={ChevronLeft} />
          </button>
          <select aria-label="Week" value={week} onchange={({ currentTarget }) => showWeek(+currentTarget.value)}>
            {#each { length: league.weeks }, index (index)}
              <option value={index + 1}>Week {index + 1}{index + 1 === league.week ? " (now)" : ""}</option>
            {/each}
          </select>
          <button
            class="button icon"
            type="button"
            aria-label="Week after"
            disabled={week >= league.weeks}
            onclick={() => showWeek(week + 1)}
          >
            <Icon icon={ChevronRight} />
          </button>
        </div>
      {/if}
      <TeamFilter {league} />
    </div>
    {#if schedule.fixtures.length}
      <Fixtures {league} fixtures={schedule.fixtures} showWeek={!!team_id} />
    {:else}
      <Empty title={team_id ? "This club has no games" : "No games this week"} icon={CalendarDays} />
    {/if}
    {#if schedule.next}
      <a class="button" href="?{new URLSearchParams({ week: `${week}`, team: team_id ?? '', cursor: schedule.next })}">
        Later games
      </a>
    {/if}
  </div>
{/if}

<style>
  .weeks {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: 6px;
  }
</style>
