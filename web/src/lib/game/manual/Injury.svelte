<script lang="ts">
  import { participant } from "@dugout/shared/game/setup";
  import Empty from "#lib/ui/Empty.svelte";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();
  const { game } = $derived(table);
  const batter = $derived(game.last_batter ? participant(game.setup, game.last_batter) : null);
  let rating = $derived(batter?.injury_rating ?? "");

  function roll(event: SubmitEvent) {
    event.preventDefault();
    void table.finish({ type: "call_injury", rating: rating.trim() });
  }
</script>

{#if batter}
  <form class="stack" onsubmit={roll}>
    <p>The cell that <b>{batter.name}</b> just rolled says "injury". Three dice read his injury chart.</p>
    <label class="field">
      His injury rating
      <input bind:value={rating} placeholder="4p50" maxlength="10" autocomplete="off" autocapitalize="off" required />
    </label>
    <button class="button primary large">Roll for the injury</button>
  </form>
{:else}
  <Empty title="Nobody to check">Call an injury once the batter's play has been entered.</Empty>
{/if}
