<!-- @component The card with its cell called out, and a key for each outcome that is legal now. -->
<script lang="ts">
  import { type Outcome, OUTCOME_NAMES } from "@dugout/shared/cards/outcome";
  import { callOut, type Roll } from "@dugout/shared/dice/roll";
  import { surname } from "@dugout/shared/scoring/names";
  import CardPair from "../CardPair.svelte";
  import { toneOf } from "../cell-label.ts";
  import Dice from "../Dice.svelte";
  import { matchupOf } from "../matchup.ts";
  import type { Table } from "../table.svelte.ts";
  import { FRONT, KEYS, parseEntry } from "./entry-codes.ts";
  import Key from "./Key.svelte";

  let { table, roll, outcomes }: { table: Table; roll: Roll; outcomes: readonly Outcome[] } = $props();

  const { column, row, d20 } = $derived(callOut(roll));
  const matchup = $derived(matchupOf(table.game));
  const [man, vs] = $derived(column <= 3 ? [matchup?.batter, matchup?.throws] : [matchup?.pitcher, matchup?.bats]);
  const hasKeyboard = matchMedia("(pointer: fine)").matches;
  let rare = $state(false);
  let typed = $state("");
  const entry = $derived(parseEntry(typed, outcomes));
  const keys = $derived(
    rare ? outcomes.filter((each) => !FRONT.includes(each)) : FRONT.filter((each) => outcomes.includes(each)),
  );

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (entry) void table.answer({ type: "submit_manual_outcome", ...entry });
    else if (typed) table.refusal = `"${typed}" is no outcome that is legal now. Each key shows its code.`;
  }
</script>

<div class="card"><CardPair game={table.game} {roll} fitted calledOnly /></div>

<form class="call" onsubmit={submit}>
  <Dice {roll} tumble />
  <p class="num" tabindex="-1" data-first={hasKeyboard ? undefined : ""}>
    <b>Column {column}, row {row}</b>
    <span class="muted truncate">{man && surname(man.name)} vs {vs} · d20 {d20}</span>
  </p>
  {#if hasKeyboard}
    <input
      bind:value={typed}
      aria-label="Type the outcome"
      placeholder="ga6, Enter"
      autocomplete="off"
      spellcheck="false"
      data-first
    />
  {/if}
</form>

<div class="pad" role="group" aria-label="Outcome">
  {#each keys as outcome (outcome)}
    <Key
      label={KEYS[outcome][0]}
      hint={KEYS[outcome][1]}
      tone={entry?.outcome === outcome ? "typed" : toneOf({ outcome })}
      aria-label="{KEYS[outcome][0]} ({OUTCOME_NAMES[outcome]})"
      title={OUTCOME_NAMES[outcome]}
      onclick={() => table.answer({ type: "submit_manual_outcome", outcome })}
    />
  {/each}
  {#if rare}<Key label="Other play…" onclick={() => table.open("builder")} />{/if}
  <Key label={rare ? "Back" : "More"} style="grid-area: -2 / -2" onclick={() => (rare = !rare)} />
</div>

<style>
  /* As low as the rows around the cell allow, so that the runners stay in view. */
  .card {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: clamp(104px, 16dvh, 210px);
    padding: 3px 3px 0;
  }

  /* A picture must be read whole. */
  .card:has(:global(img)) {
    height: clamp(120px, 100dvh - 390px, 62vw);
  }

  .card:has(:global(figure > p)) {
    height: auto;
  }

  .call {
    display: flex;
    align-items: center;
    gap: 10px;
    height: var(--tap);
  }

  p {
    display: grid;
    flex: 1;
    min-width: 0;
    line-height: 1.2;
    outline: none;
    white-space: nowrap;
  }

  p span {
    font-size: 0.8rem;
  }

  input {
    width: 7.5rem;
    font-family: var(--mono);
    font-size: 0.85rem;
  }

  .pad {
    display: grid;
    grid-template: repeat(4, var(--tap)) / repeat(6, minmax(0, 1fr));
    gap: 3px;
  }

  /* The cards have a column of their own. */
  @media (min-width: 760px), (orientation: landscape) and (max-height: 500px) {
    .card {
      display: none;
    }

    .pad {
      grid-template: repeat(3, var(--tap)) / repeat(8, minmax(0, 1fr));
    }
  }
</style>
