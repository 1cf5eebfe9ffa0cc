<!-- @component The choices of an offer. The main button is always the same element, so the focus stays on it. -->
<script lang="ts">
  import { Ellipsis } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { freeKey } from "../shortcuts.ts";
  import type { Action, Offer } from "./offer.ts";

  let { offer, blocked, left, right }: { offer: Offer; blocked: boolean; left: Snippet; right: Snippet } = $props();

  const GAP_PX = 5;
  const MORE_PX = 44;
  let width = $state(344);
  let listed = $state<string | null>(null);

  /** About the room that a choice needs, on two lines. */
  const room = ({ label, detail }: Action) =>
    GAP_PX + (detail ? Math.max(label.length * 6.6, detail.length * 5.8) + 8 : Math.max(54, label.length * 4.4 + 8));

  const shown = $derived.by(() => {
    const needed = (count: number) => offer.others.slice(0, count).reduce((sum, action) => sum + room(action), 0);
    if (needed(Infinity) <= width + GAP_PX) return offer.others;
    return offer.others.filter((_, index) => index === 0 || needed(index + 1) <= width - MORE_PX);
  });
  const identity = $derived(offer.text + offer.others.map(({ label }) => label).join());

  function onkeydown(event: KeyboardEvent) {
    const key = freeKey(event);
    const action = key === " " || key === "enter" ? offer.main : key && offer.others[Number(key) - 1];
    if (!action) return;
    event.preventDefault();
    if (!blocked) action.run?.();
  }

  function pick(action: Action) {
    listed = null;
    action.run?.();
  }
</script>

<svelte:window {onkeydown} />

{#snippet words({ label, detail }: Action)}
  <span class="label">{label}</span>
  {#if detail}<small class="num">{detail}</small>{/if}
{/snippet}

<div class="others" bind:clientWidth={width}>
  {#each shown as action, index (index)}
    <button
      class="button"
      style:flex-basis="{room(action) - GAP_PX}px"
      aria-disabled={action.run ? undefined : true}
      onclick={action.run}
    >
      {@render words(action)}
    </button>
  {/each}
  {#if shown.length < offer.others.length}
    <button class="button more" aria-label="More choices" onclick={() => (listed = identity)}>
      <Icon icon={Ellipsis} />
    </button>
  {/if}
</div>

{#if offer.main}
  <div class="thumb">
    {@render left()}
    <button
      class="button large main"
      class:primary={offer.main.run}
      aria-disabled={offer.main.run ? undefined : true}
      data-main
      onclick={() => offer.main?.run?.()}
      onkeydown={(event) => event.repeat && event.preventDefault()}
    >
      {@render words(offer.main)}
    </button>
    {@render right()}
  </div>
{/if}

<Sheet open={listed === identity} title="All choices" onclose={() => (listed = null)}>
  {#each offer.others as action, index (index)}
    <button class="button" onclick={() => pick(action)}>{@render words(action)}</button>
  {/each}
</Sheet>

<style>
  .others,
  .thumb {
    display: flex;
    gap: 5px;
  }

  .others {
    height: var(--tap);
  }

  .button {
    flex-direction: column;
    gap: 0;
    overflow: hidden;
  }

  .others .button {
    flex-grow: 1;
    padding: 0 4px;
    font-size: 0.8rem;
    line-height: 1.12;
  }

  .others .more {
    flex: 0 0 var(--tap);
  }

  .label {
    max-height: 2.4em;
    overflow: hidden;
  }

  small {
    color: var(--muted);
    font-size: 0.85em;
    font-weight: 500;
    white-space: nowrap;
  }

  .main {
    flex: 1;
    height: 54px;
    padding: 0 8px;
  }

  .button:has(small) .label {
    max-width: 100%;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .main small {
    color: inherit;
  }

  [aria-disabled="true"] {
    border-color: transparent;
    background: var(--sunken);
    color: var(--muted);
    font-weight: 500;
    cursor: default;
  }
</style>
