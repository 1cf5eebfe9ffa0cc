<!-- @component What a commissioner can do about a game that the managers have not played. -->
<script lang="ts">
  import { SIDES } from "@dugout/shared/game/baseball";
  import type { Fixture, LeagueHome } from "@dugout/shared/protocol/season";
  import { refreshAll } from "$app/navigation";
  import { api, type Call } from "#lib/api.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { untrack } from "svelte";
  import { isPlayed, matchup } from "./fixtures.ts";
  import { clubOf, leaguePath } from "./league.ts";

  let { league, fixture, onclose }: { league: LeagueHome; fixture: Fixture; onclose: () => void } = $props();
  const score = $state(untrack(() => ({ away_score: fixture.away_score, home_score: fixture.home_score })));
  const task = new Task();

  function rule(route: "computer" | "score", call: Call) {
    return task.run(async () => {
      await api(leaguePath(league.id, "schedule", fixture.id, route), call);
      await refreshAll();
      onclose();
    });
  }

  function enter(event: Event, body: typeof score) {
    event.preventDefault();
    return rule("score", { method: "PUT", body });
  }
</script>

<Sheet open title={matchup(league, fixture)} {onclose}>
  {#if !isPlayed(fixture)}
    <p class="muted">
      The computer manages both sides{fixture.game ? " from where the game stands" : ""}, and the result counts.
    </p>
    <button
      class="button primary"
      type="button"
      disabled={task.busy}
      onclick={() => rule("computer", { method: "POST" })}
    >
      Have the computer {fixture.game ? "finish" : "play"} it
    </button>
  {/if}
  {#if !fixture.game && league.service !== "sba"}
    <form class="stack" onsubmit={(event) => enter(event, score)}>
      <h3>A forfeit, or a game played elsewhere</h3>
      <div class="grid" style:--min="8rem" style:align-items="end">
        {#each SIDES as side (side)}
          <label class="field">
            {clubOf(league, fixture[`${side}_team_id`]).name}
            <input type="number" inputmode="numeric" min="0" max="99" required bind:value={score[`${side}_score`]} />
          </label>
        {/each}
      </div>
      <div class="row">
        <button class="button" disabled={task.busy}>Enter the score</button>
        {#if isPlayed(fixture)}
          <button
            class="button danger"
            type="button"
            disabled={task.busy}
            onclick={(event) => enter(event, { away_score: null, home_score: null })}
          >
            Remove it
          </button>
        {/if}
      </div>
    </form>
  {/if}
  <Problem message={task.problem} />
</Sheet>
