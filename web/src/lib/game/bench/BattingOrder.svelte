<!-- @component Nine slots to edit. A name opens the reserves; with `reorder`, a number is dragged, or tapped and swapped with another. -->
<script lang="ts">
  import type { Role } from "@dugout/shared/game/baseball";
  import { type Participant, participant, type PublicSetup } from "@dugout/shared/game/setup";
  import { GripVertical } from "lucide";
  import { tick } from "svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import { moved, type Slots, swapped, withPlayer, withPosition } from "./batting-order.ts";
  import Candidates from "./Candidates.svelte";
  import PlayerLine from "./PlayerLine.svelte";

  interface Props {
    setup: PublicSetup;
    slots: Slots;
    roles: readonly Role[];
    /** Who may take this slot. */
    reserves: (index: number) => readonly Participant[];
    facing: Participant | null;
    /** Only before the game. */
    reorder?: boolean;
  }

  let { setup, slots = $bindable(), roles, reserves, facing, reorder = false }: Props = $props();

  let list: HTMLElement;
  let replacing = $state<number | null>(null);
  let lifted = $state<number | null>(null);
  let drag = $state<{ at: number; moved: boolean } | null>(null);

  function tapNumber(index: number) {
    if (lifted !== null) slots = swapped(slots, lifted, index);
    lifted = lifted === null ? index : null;
  }

  function startDrag(index: number) {
    replacing = null;
    drag = { at: index, moved: false };
  }

  function dragTo({ clientY }: PointerEvent) {
    if (!drag) return;
    const under = [...list.children].findIndex((row) => clientY < row.getBoundingClientRect().bottom);
    const to = under < 0 ? slots.length - 1 : under;
    if (to === drag.at) return;
    slots = moved(slots, drag.at, to);
    drag = { at: to, moved: true };
    lifted = null;
  }

  /** The click that ends a drag comes after this, and must still find that it was one. */
  const endDrag = () => drag && setTimeout(() => (drag = null));

  async function replace(index: number, player: string) {
    slots = withPlayer(slots, index, player);
    replacing = null;
    await tick();
    list.children[index]?.querySelector<HTMLElement>(".name")?.focus();
  }
</script>

<svelte:window onpointermove={dragTo} onpointerup={endDrag} onpointercancel={endDrag} />

<!-- Rows are keyed by place, not by man: a touch is lost if the element under it moves in the document. -->
<ol class="panel list" aria-label="Batting order" bind:this={list}>
  {#each slots as slot, index (index)}
    {@const player = participant(setup, slot.player)}
    <li class:lifted={lifted === index || (drag?.moved && drag.at === index)}>
      <div class="slot">
        {#if reorder}
          <button
            class="number grip num"
            aria-label="{index + 1}: {lifted === null || lifted === index ? 'move' : 'swap with'} {player.name}"
            aria-pressed={lifted === index}
            onpointerdown={() => startDrag(index)}
            onclick={() => drag?.moved || tapNumber(index)}
          >
            <Icon icon={GripVertical} size={16} />{index + 1}
          </button>
        {:else}
          <span class="number num">{index + 1}</span>
        {/if}
        <button
          class="name"
          aria-expanded={replacing === index}
          onclick={() => (replacing = replacing === index ? null : index)}
        >
          <PlayerLine {player} job="field" {facing} at={slot.position} />
        </button>
        <select
          aria-label="{player.name}'s position"
          bind:value={() => slot.position, (position) => (slots = withPosition(slots, index, position))}
        >
          {#each new Set([slot.position, ...roles]) as role (role)}<option value={role}>{role}</option>{/each}
        </select>
      </div>
      {#if replacing === index}
        {@const pitches = slot.position === "P"}
        <div class="reserves">
          <Candidates
            label="In place of {player.name}"
            players={reserves(index)}
            job={pitches ? "pitch" : "field"}
            facing={pitches ? null : facing}
            starting={reorder}
            onpick={(id) => replace(index, id)}
          />
        </div>
      {/if}
    </li>
  {/each}
</ol>

<style>
  .slot {
    display: flex;
    align-items: center;
    padding: 2px 0;
  }

  .lifted {
    background: var(--accent-soft);
    box-shadow: inset 4px 0 var(--accent);
  }

  .number {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: 32px;
    color: var(--muted);
    font-weight: 700;
  }

  .grip {
    cursor: grab;
    touch-action: none;
    user-select: none;
  }

  button {
    outline-offset: -2px;
  }

  .name {
    display: flex;
    flex: 1;
    align-items: center;
  }

  select {
    flex: none;
    width: 60px;
    padding: 0 22px 0 10px;
    border-color: transparent;
    background-color: transparent;
    background-position: right 6px center;
    background-size: 14px;
    font-weight: 650;
  }

  .reserves {
    padding: 8px;
    background: var(--sunken);
  }
</style>
