<!-- @component A new pitcher and a new fielder, each in the other's batting slot. -->
<script lang="ts">
  import type { Side } from "@dugout/shared/game/baseball";
  import { bench } from "@dugout/shared/game/club";
  import { type Participant, participant } from "@dugout/shared/game/setup";
  import type { LineupEntry } from "@dugout/shared/game/state";
  import { checkSubstitution } from "@dugout/shared/game/substitution";
  import { ordinal } from "@dugout/shared/scoring/names";
  import type { Table } from "../table.svelte.ts";
  import Candidates from "./Candidates.svelte";
  import Confirm from "./Confirm.svelte";

  let { table, side, facing }: { table: Table; side: Side; facing: Participant | null } = $props();

  const { game } = $derived(table);
  const club = $derived(game.clubs[side]);
  const pitcherSlot = $derived(club.slots.findIndex(({ position }) => position === "P"));
  const nameOf = (id: string) => participant(game.setup, id).name;

  let pitcher = $state<string>();
  let fielder = $state<string>();
  let slot = $state<number>();

  const changes = $derived.by((): LineupEntry[] | null => {
    const position = slot === undefined ? undefined : club.slots[slot]?.position;
    if (!pitcher || !fielder || slot === undefined || !position) return null;
    return [
      { player: pitcher, order: slot + 1, position: "P" },
      { player: fielder, order: pitcherSlot + 1, position },
    ];
  });
  const others = (taken?: string) => bench(game, side).filter(({ id }) => id !== taken);
</script>

<label class="field">
  Who comes out with the pitcher
  <select bind:value={slot}>
    <option value={undefined} disabled>Pick a fielder</option>
    {#each club.slots as { player, position }, index (player)}
      {#if index !== pitcherSlot}<option value={index}>{index + 1}. {nameOf(player)}, {position}</option>{/if}
    {/each}
  </select>
  <small>The pitcher bats {ordinal(pitcherSlot + 1)}, and the {ordinal(club.up + 1)} slot is due up.</small>
</label>
<h3 class="eyebrow">New fielder</h3>
<Candidates label="Bench" job="field" players={others(pitcher)} picked={fielder} onpick={(id) => (fielder = id)} />
<h3 class="eyebrow">New pitcher</h3>
<Candidates
  label="Bullpen"
  job="pitch"
  {facing}
  players={others(fielder)}
  picked={pitcher}
  onpick={(id) => (pitcher = id)}
/>
{#if changes}
  <p class="small">
    {changes
      .map(({ player, order, position }) => `${nameOf(player)} (${position}) bats ${ordinal(order ?? 0)}.`)
      .join(" ")}
  </p>
{/if}
<Confirm
  label="Make the double switch"
  fault={changes && checkSubstitution(game, side, changes)?.message}
  onconfirm={changes ? () => table.finish({ type: "substitute", changes }) : undefined}
/>
