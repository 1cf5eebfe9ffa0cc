<!-- @component The next action. It keeps its place and size; a pad for entering a card rises from it. -->
<script lang="ts">
  import { inProgress } from "@dugout/shared/client/situation";
  import { Lightbulb, Undo2, Users } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import type Entry from "../manual/Entry.svelte";
  import type { Table } from "../table.svelte.ts";
  import Actions from "./Actions.svelte";
  import Clock from "./Clock.svelte";
  import { offer } from "./offer.ts";

  let { table }: { table: Table } = $props();

  /** The second tap of a double tap would land on the next prompt. */
  const DOUBLE_TAP_MS = 300;
  const ENTRIES = ["outcome", "hit_location", "which_runner", "rating", "x_check_result", "confirm_x_check"];

  const { game, prompt } = $derived(table);
  const { resolution, rules, game_mode } = $derived(game.setup);
  const offered = $derived(offer(table));
  let settling = $state(false);
  const blocked = $derived(table.seat !== null && (table.busy || table.line !== "open"));
  let Pad = $state<typeof Entry>();
  let dock: HTMLElement;
  const entering = $derived(Boolean(Pad && prompt && ENTRIES.includes(prompt.kind)));

  // Until the pad's code is here, and if it never comes, the prompt's options show as plain choices.
  $effect(() => {
    if (table.seat && (resolution === "manual" || rules.x_checks !== "automatic")) {
      import("../manual/Entry.svelte").then(
        (entry) => (Pad = entry.default),
        () => undefined,
      );
    }
  });

  // A pad that comes or goes takes the focused button with it.
  let hadPad = false;
  $effect(() => {
    const moves = (entering && prompt?.id) || hadPad;
    hadPad = entering;
    if (!moves || document.activeElement !== document.body) return;
    dock.querySelector<HTMLElement>(entering ? "[data-first]" : "[data-main]")?.focus({ preventScroll: true });
  });

  function guard(event: MouseEvent) {
    if (!(event.target instanceof Element) || event.target.closest("dialog")) return;
    if (blocked || (settling && event.detail > 0)) {
      event.stopPropagation();
      event.preventDefault();
    }
  }

  // `detail` is 0 for a key, which is never doubled by accident.
  function settle(event: MouseEvent) {
    if (!table.busy || event.detail === 0) return;
    settling = true;
    setTimeout(() => (settling = false), DOUBLE_TAP_MS);
  }
</script>

<svelte:window onclick={settle} />

<div
  class="dock"
  class:entering
  class:offline={table.seat && table.line !== "open" && table.line !== "connecting"}
  role="group"
  aria-label="Your move"
  aria-disabled={blocked || settling}
  data-prompt={prompt?.kind}
  data-prompt-id={prompt?.id}
  onclickcapture={guard}
  bind:this={dock}
>
  <div class="line" class:sr-only={entering}>
    <p role="status" class:mine={prompt} title={offered.text}>{offered.text}</p>
    {#if table.sync.deadline && game.status === "active" && !entering}<Clock deadline={table.sync.deadline} />{/if}
  </div>

  {#if entering}
    {#key prompt?.id}<Pad {table} />{/key}
  {:else}
    <Actions offer={offered} {blocked}>
      {#snippet left()}
        {#if inProgress(game)}
          <button class="button side" onclick={() => table.open("bench")}><Icon icon={Users} />Bench</button>
        {/if}
      {/snippet}
      {#snippet right()}
        {#if resolution === "manual" && game.status !== "cancelled"}
          <button class="button side" onclick={() => table.open("takeback")}><Icon icon={Undo2} />Dispute</button>
        {:else if game_mode !== "ranked" && inProgress(game)}
          <button class="button side" disabled={!prompt} onclick={() => table.open("advice")}>
            <Icon icon={Lightbulb} />Advice
          </button>
        {/if}
      {/snippet}
    </Actions>
  {/if}
</div>

<style>
  .dock {
    position: absolute;
    inset: auto 0 0;
    z-index: 3;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: end;
    gap: 5px;
    min-height: 100%;
    padding: 0 8px calc(8px + env(safe-area-inset-bottom));
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  .entering {
    max-height: calc(100dvh - 112px);
    padding-top: 8px;
    box-shadow: 0 -6px 20px #0003;
  }

  .offline > :global(:not(.line)) {
    opacity: 0.5;
  }

  .line:not(.sr-only) {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 24px;
    margin-bottom: -2px;
    padding: 3px 2px 0;
  }

  p {
    flex: 1;
    min-width: 0;
    max-height: 5.2em;
    overflow: hidden;
    color: var(--muted);
    font-size: 0.85rem;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }

  .mine {
    color: var(--text);
    font-weight: 600;
  }

  .side {
    flex: none;
    flex-direction: column;
    gap: 2px;
    width: 54px;
    padding: 0;
    font-size: 0.68rem;
  }
</style>
