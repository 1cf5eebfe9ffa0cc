<script lang="ts">
  import { inningName } from "@dugout/shared/client/situation";
  import { otherSide } from "@dugout/shared/game/baseball";
  import { describeEvent } from "@dugout/shared/scoring/describe";
  import { Undo2 } from "lucide";
  import { untrack } from "svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  const { game, seat } = $derived(table);
  const opponent = $derived(seat && game.managers[otherSide(seat)]);
  const isComputer = $derived(Boolean(opponent?.ai_difficulty));
  const plays = $derived(table.history.plays.toReversed());
  const correctable = $derived(game.setup.resolution === "manual" || game.setup.rules.x_checks !== "automatic");

  // It names its play, so that one made while this sheet is open is not the one undone.
  const [lastPlay, midPlay] = untrack(() => [game.plays, game.pending !== null] as const);
  let play = $state(untrack(() => table.sheet?.play ?? lastPlay));
  let reason = $state("");
</script>

{#if plays.length === 0 && !midPlay}
  <Empty title="Nothing to take back" icon={Undo2}>No play has been made yet.</Empty>
{:else}
  {#if !isComputer}
    <label class="field">
      Tell {opponent?.name} why
      <input bind:value={reason} maxlength="200" placeholder="Optional" autocomplete="off" />
      <small>Nothing is undone unless you both agree.</small>
    </label>
  {/if}

  {#if correctable}
    <button
      class="button large"
      onclick={() => table.finish({ type: "request_correction", play: midPlay ? undefined : lastPlay, reason })}
    >
      Correct the last entry, same dice
    </button>
  {/if}

  {#if plays.length}
    <label class="field">
      {correctable ? "Or go" : "Go"} back to just before
      <select bind:value={play}>
        {#each plays as { event, before } (event.number)}
          <option value={event.number}>{event.number}. {inningName(event)}: {describeEvent(before, event)}</option>
        {/each}
      </select>
      <small>That play and all after it are voided. Their rolls stay on record.</small>
    </label>
    <button class="button primary large" onclick={() => table.finish({ type: "request_takeback", play, reason })}>
      {isComputer ? "Take it back" : "Ask to take it back"}, fresh dice
    </button>
  {/if}
{/if}
