<!-- @component The record so far: plays, box score, lineups, and the reasons that the computer gave. -->
<script lang="ts">
  import { winCurve } from "@dugout/shared/manager/win-curve";
  import WinProbabilityChart from "#lib/review/WinProbabilityChart.svelte";
  import PlayByPlay from "#lib/scoring/PlayByPlay.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Tabs from "#lib/ui/Tabs.svelte";
  import Lazy from "../Lazy.svelte";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  const { setup } = $derived(table.game);
  const { log, problem } = $derived(table.history);
  const { reasons } = $derived(table.commentary);
  const tabs = $derived([
    { id: "plays", label: "Plays" },
    { id: "box", label: "Box score" },
    { id: "lineups", label: "Lineups" },
    ...(reasons.length ? [{ id: "reasons", label: "Computer" }] : []),
  ]);
  let selected = $state("plays");
  const loadBox = () => import("./LiveBoxScore.svelte");
  const loadLineups = () => import("./Lineups.svelte");
</script>

<div class="scorebook">
  <Tabs label="Scorebook" {tabs} bind:selected>
    {#if selected === "lineups"}
      <Lazy load={loadLineups} {table} />
    {:else if selected === "reasons"}
      <ol class="list small" aria-label="The computer's reasons">
        {#each reasons.toReversed() as { seq, inning, text } (seq)}<li>
            <span class="eyebrow">{inning}</span><br />{text}
          </li>{/each}
      </ol>
    {:else if !log}
      {#if problem}<Problem message={problem} retry={() => table.history.fetch()} />{:else}<Loading />{/if}
    {:else if selected === "box"}
      <Lazy load={loadBox} {table} />
    {:else}
      {#if table.game.plays > 0}
        <WinProbabilityChart curve={winCurve(setup, log)} teams={setup.teams} brief />
      {/if}
      <PlayByPlay {setup} {log} newestFirst onplay={(play) => table.open("why", play)} />
    {/if}
    <Credit text={setup.credit} />
  </Tabs>
</div>

<style>
  .scorebook {
    display: flex;
    flex-direction: column;
    height: var(--scorebook-height, 74dvh);
    min-height: 0;
  }

  .scorebook > :global([role="tabpanel"]) {
    position: relative;
    flex: 1;
    grid-auto-rows: max-content;
    padding-block: 10px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  li {
    padding-block: 6px;
  }
</style>
