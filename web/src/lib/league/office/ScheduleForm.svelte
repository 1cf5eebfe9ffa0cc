<!-- @component Generates a round robin: for this season while nobody has begun it, or else for the next. -->
<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import { GAMES_PER_WEEK } from "@dugout/shared/league/calendar";
  import { MAX_WEEKS, weeksInRoundRobin } from "@dugout/shared/league/schedule";
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { goto, refreshAll } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { leaguePath } from "../league.ts";

  let { league }: { league: LeagueHome } = $props();

  const LENGTHS = Array.from({ length: GAMES_PER_WEEK }, (_, index) => ({ value: index + 1, label: `${index + 1}` }));
  const round = $derived(weeksInRoundRobin(league.teams.length));
  let weeks = $derived(Math.min(MAX_WEEKS, 2 * round));
  let games_per_week = $state(GAMES_PER_WEEK);
  let new_season = $state(false);
  const task = new Task();

  function generate(event: Event) {
    event.preventDefault();
    task.run(async () => {
      const path = leaguePath(league.id, "schedule");
      await api(path, { method: "PUT", body: { weeks, games_per_week, new_season } });
      await refreshAll();
      await goto(path);
    });
  }
</script>

<form class="stack" onsubmit={generate}>
  <label class="field">
    Weeks
    <input type="number" inputmode="numeric" min="1" max={MAX_WEEKS} required bind:value={weeks} />
    <small>Each club plays one series a week, and has met every other after {counted(round, "week")}.</small>
  </label>
  <Choice label="Games in a series" options={LENGTHS} bind:value={games_per_week} />
  {#if league.weeks > 0}
    <label class="check">
      <input type="checkbox" bind:checked={new_season} /> End this season, keep its results, and start the next
    </label>
  {/if}
  <Problem message={task.problem} />
  <button class="button primary" disabled={task.busy}>
    {new_season ? "Start the next season" : league.weeks ? "Replace the schedule" : "Generate the schedule"}
  </button>
</form>
