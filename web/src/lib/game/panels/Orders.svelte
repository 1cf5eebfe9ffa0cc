<script lang="ts">
  import { type Area, AREAS, NO_ORDERS } from "@dugout/shared/game/state";
  import { untrack } from "svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import { LEVELS } from "#lib/lobby/terms.ts";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  const AREA_NAMES: Record<Area, string> = {
    lineup: "Lineup and bench",
    batting: "Batting",
    running: "Running",
    positioning: "Positioning and throws",
    bullpen: "Bullpen",
  };

  const given = untrack(() => (table.seat && table.game.orders[table.seat]) || NO_ORDERS);
  const orders = $state({ ...given, delegate: [...given.delegate] });
  const everything = $derived(orders.delegate.length === AREAS.length);

  function save(event: SubmitEvent) {
    event.preventDefault();
    void table.finish({ type: "set_orders", ...$state.snapshot(orders) });
  }
</script>

<form class="stack" onsubmit={save}>
  <label class="check">
    <input type="checkbox" bind:checked={orders.every_batter} /> On defence, ask me before every batter
  </label>

  <fieldset>
    <legend>Hand to the computer</legend>
    <div class="grid" style="--min: 9.5rem; --gap: 0 8px">
      <label class="check">
        <input type="checkbox" checked={everything} onchange={() => (orders.delegate = everything ? [] : [...AREAS])} />
        <b>Everything</b>
      </label>
      {#each AREAS as area (area)}
        <label class="check">
          <input type="checkbox" value={area} bind:group={orders.delegate} />
          {AREA_NAMES[area]}
        </label>
      {/each}
    </div>
  </fieldset>
  {#if orders.delegate.length}<Choice label="How it manages" options={LEVELS} bind:value={orders.ai_difficulty} />{/if}

  <label class="field">
    Notes to yourself
    <textarea rows="2" maxlength="1000" bind:value={orders.notes}></textarea>
    <small>Only you see your orders and notes.</small>
  </label>
  <button class="button primary large">Save orders</button>
</form>
