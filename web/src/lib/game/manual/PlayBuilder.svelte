<!-- @component Any play that the pad has no key for, given as where each man ended. -->
<script lang="ts">
  import { baseName, type Position, POSITIONS, runnerOn } from "@dugout/shared/game/baseball";
  import { batterUp } from "@dugout/shared/game/club";
  import { checkPlay } from "@dugout/shared/game/legality";
  import {
    BATTED,
    type Batted,
    BATTER_RESULTS,
    CAUSES,
    outsOn,
    type Result,
    RUNNER_RESULTS,
    runsOn,
  } from "@dugout/shared/game/play";
  import { participant } from "@dugout/shared/game/setup";
  import { untrack } from "svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import { inWords } from "#lib/ui/words.ts";
  import type { Table } from "../table.svelte.ts";
  import Key from "./Key.svelte";
  import { firstDraft, movesOf } from "./play-draft.ts";

  let { table }: { table: Table } = $props();

  // The play is built for the game as it stood. If that moves on meanwhile, the room refuses it.
  const { game, prompt } = untrack(() => ({ game: table.game, prompt: table.prompt }));
  const SPECIAL: Record<string, string> = { homerun: "home run", fielders_choice: "fielder's choice" };
  const words = (name: string) => inWords(SPECIAL[name] ?? name);
  const basesFrom = (from: number) =>
    [1, 2, 3, 4].filter((base) => base >= from).map((value) => ({ value, label: words(baseName(value)) }));

  let result = $state<Result>("single");
  let batted = $state<Batted>();
  let fielder = $state<Position>();
  let errors = $state<Position[]>([]);
  let runs = $state(firstDraft(game.bases, "single"));

  const play = $derived({ result, batted, fielder, errors: [...errors], moves: movesOf(runs) });
  const fault = $derived(
    table.game.plays === game.plays
      ? checkPlay(game, play)?.message
      : "The game has moved on. Close this and start again.",
  );

  function record(event: SubmitEvent) {
    event.preventDefault();
    const { inning, half, outs } = game;
    void table.finish({ type: "record_play", ...play, inning, half, outs_before: outs }, prompt?.id);
  }
</script>

{#snippet options(names: readonly string[])}
  {#each names as name (name)}<option value={name}>{words(name)}</option>{/each}
{/snippet}

<form class="stack" onsubmit={record}>
  <label class="field">
    Result
    <select bind:value={() => result, (chosen) => ([result, runs] = [chosen, firstDraft(game.bases, chosen)])}>
      <optgroup label="The batter's turn ends">{@render options(BATTER_RESULTS)}</optgroup>
      <optgroup label="The batter stays up">{@render options(RUNNER_RESULTS)}</optgroup>
    </select>
  </label>

  {#each runs as run (run.from)}
    {@const { name } = participant(game.setup, runnerOn(game.bases, run.from) ?? batterUp(game))}
    {@const who = run.from ? `on ${baseName(run.from)}` : "at bat"}
    <div class="run stack" role="group" aria-label="The man {who}" style="--gap: 4px">
      <Choice
        label="{name}, {who}, {run.out ? 'is out at' : 'ends on'}"
        options={basesFrom(run.from)}
        bind:value={run.to}
      />
      <div class="line">
        <label class="check"><input type="checkbox" bind:checked={run.out} /> Out</label>
        <select aria-label="Why he moved" bind:value={run.cause}>
          <option value="">On the play</option>
          {@render options(CAUSES)}
        </select>
        {#if run.out && outsOn(play) > 1}
          <select aria-label="Which out" bind:value={run.out_order}>
            {#each ["Any order", "First out", "Second out", "Third out"] as label, order (order)}
              <option value={order}>{label}</option>
            {/each}
          </select>
        {/if}
      </div>
    </div>
  {/each}

  <div class="line">
    <label class="field">
      Batted<select bind:value={batted}><option value={undefined}>Not given</option>{@render options(BATTED)}</select>
    </label>
    <label class="field">
      Hit to<select bind:value={fielder}>
        <option value={undefined}>Not given</option>{@render options(POSITIONS)}
      </select>
    </label>
  </div>
  <fieldset>
    <legend>Errors by</legend>
    <div class="grid" style="--min: 52px; --gap: 3px">
      {#each POSITIONS as position (position)}
        {@const charged = errors.includes(position)}
        <Key
          label={position}
          aria-pressed={charged}
          onclick={() => (errors = charged ? errors.filter((each) => each !== position) : [...errors, position])}
        />
      {/each}
    </div>
  </fieldset>

  <p class="notice" class:warn={fault} role="status">{fault ?? `Runs: ${runsOn(play)}. Outs: ${outsOn(play)}.`}</p>
  <button class="button primary large" disabled={Boolean(fault)}>Record the play</button>
</form>

<style>
  .line {
    display: flex;
    gap: 12px;
  }

  .line > :not(.check) {
    flex: 1;
  }
</style>
