<!-- @component Any changes to the nine slots, made as one: replacements, position switches, giving up the DH. -->
<script lang="ts">
  import { POSITIONS, type Side } from "@dugout/shared/game/baseball";
  import { bench, slotOf } from "@dugout/shared/game/club";
  import { participant } from "@dugout/shared/game/setup";
  import { checkSubstitution } from "@dugout/shared/game/substitution";
  import { untrack } from "svelte";
  import type { Table } from "../table.svelte.ts";
  import { changesBetween } from "./batting-order.ts";
  import BattingOrder from "./BattingOrder.svelte";
  import Confirm from "./Confirm.svelte";

  let { table, side }: { table: Table; side: Side } = $props();

  const { game } = $derived(table);
  const club = $derived(game.clubs[side]);
  let slots = $state.raw(untrack(() => club.slots));
  const changes = $derived(changesBetween(club.slots, slots));
  const roles = $derived(club.dh ? [...POSITIONS, "DH" as const] : POSITIONS);

  /** The slot's own man, the bench, and a pitcher who has no slot yet. */
  function reserves(index: number) {
    const pitcher = club.outing && slotOf(club, club.outing.player) < 0 ? club.outing.player : undefined;
    const inGame = [club.slots[index]?.player, pitcher].flatMap((id) => (id ? participant(game.setup, id) : []));
    return [...inGame, ...bench(game, side)].filter(({ id }) => !slots.some(({ player }) => player === id));
  }
</script>

<p class="muted small">Tap a name to replace him, or change his position. Nothing happens until you confirm.</p>
<BattingOrder setup={game.setup} bind:slots {roles} {reserves} facing={null} />
<Confirm
  label={changes.length > 1 ? `Make ${changes.length} changes` : "Make the change"}
  fault={checkSubstitution(game, side, changes)?.message}
  onconfirm={changes.length ? () => table.finish({ type: "substitute", changes }) : undefined}
/>
