<!-- @component An X-check that waits for a person: to confirm or override the chart's result, or to pick one. -->
<script lang="ts">
  import type { Roll } from "@dugout/shared/dice/roll";
  import { explain } from "@dugout/shared/game/explain";
  import type { Question } from "@dugout/shared/game/question";
  import { untrack } from "svelte";
  import Dice from "../Dice.svelte";
  import { freeKey } from "../shortcuts.ts";
  import type { Table } from "../table.svelte.ts";
  import Key from "./Key.svelte";

  interface Props {
    table: Table;
    roll: Roll;
    question: Extract<Question, { range_row: unknown }>;
  }

  let { table, roll, question }: Props = $props();

  const ERRORS: Record<string, string> = { "": "No error", E1: "E1", E2: "E2", E3: "E3", RP: "Rare" };
  const { charted, results, kind } = untrack(() => question);
  const parts = results.map((result) => result.split("_"));
  const codes = [...new Set(parts.map(([code = ""]) => code))];
  const errors = Object.keys(ERRORS).filter((error) => parts.some(([, each = ""]) => each === error));

  let code = $state(charted?.split("_")[0] ?? "");
  let error = $state(charted?.split("_")[1] ?? "");
  let picking = $state(kind === "x_check_result");
  const result = $derived(error ? `${code}_${error}` : code);

  /** What the charts made of this roll. */
  const steps = $derived.by(() => {
    const { rolls = [], trail = [] } = table.game.pending ?? {};
    const first = trail.findIndex((step) => "roll" in step && step.roll === roll.n);
    return first < 0 ? [] : explain(table.game, { rolls, trail: trail.slice(first) });
  });

  function submit() {
    if (!code) return;
    if (kind === "x_check_result") void table.answer({ type: "submit_x_check_manual", result });
    else if (result === charted) void table.answer({ type: "confirm_x_check_result", accepted: true });
    else void table.answer({ type: "confirm_x_check_result", accepted: false, override_outcome: result });
  }

  function onkeydown(event: KeyboardEvent) {
    const key = freeKey(event);
    const ranged = key && picking && question.range_row[Number(key) - 1];
    if (ranged) code = ranged;
    if (key === "enter" || key === " ") submit();
  }
</script>

<svelte:window {onkeydown} />

<div class="call">
  <Dice {roll} tumble />
  <p tabindex="-1" data-first>{question.text}</p>
</div>
{#if steps.length}
  <ol class="muted">
    {#each steps as step, index (index)}<li>{step}</li>{/each}
  </ol>
{/if}

{#if picking}
  <table aria-label="The range chart for this d20">
    <tbody>
      <tr>
        <th scope="row">Range</th>{#each question.range_row as _, index (index)}<th>{index + 1}</th>{/each}
      </tr>
      <tr>
        <th scope="row">d20 {roll.dice[0]}</th>{#each question.range_row as each, index (index)}<td>{each}</td>{/each}
      </tr>
    </tbody>
  </table>
  <div class="pad" role="group" aria-label="Result">
    {#each codes as each (each)}<Key label={each} aria-pressed={code === each} onclick={() => (code = each)} />{/each}
  </div>
  <div class="pad" role="group" aria-label="Error">
    {#each errors as each (each)}
      <Key label={ERRORS[each] ?? each} aria-pressed={error === each} onclick={() => (error = each)} />
    {/each}
  </div>
{/if}

<div class="call">
  {#if !picking}<button class="button large" onclick={() => (picking = true)}>Override…</button>{/if}
  <button class="button primary large" disabled={!code} data-main onclick={submit}>
    {#if !code}Pick the result{:else}{result === charted ? "Accept" : charted ? "Override with" : "Enter"} {result}{/if}
  </button>
</div>

<style>
  .call {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  p {
    font-size: 0.875rem;
    font-weight: 600;
    line-height: 1.25;
    outline: none;
  }

  ol {
    padding-left: 1.4em;
    font-size: 0.8rem;
  }

  table {
    border-radius: var(--radius);
    background: var(--sunken);
    table-layout: fixed;
    width: 100%;
    font-size: 0.85rem;
    text-align: center;
  }

  th {
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 500;
  }

  td {
    font-weight: 700;
  }

  .pad {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(46px, 1fr));
    gap: 3px;
  }

  .primary {
    flex: 1;
  }
</style>
