<!-- @component A pinch hitter, a pinch runner or a new pitcher: pick the man, then confirm. -->
<script lang="ts">
  import type { Side } from "@dugout/shared/game/baseball";
  import { bench } from "@dugout/shared/game/club";
  import { isRefusal } from "@dugout/shared/game/refusal";
  import type { Participant } from "@dugout/shared/game/setup";
  import { changeFor, checkSubstitution, type NamedSubstitution } from "@dugout/shared/game/substitution";
  import type { Table } from "../table.svelte.ts";
  import Candidates from "./Candidates.svelte";
  import Confirm from "./Confirm.svelte";
  import PlayerLine from "./PlayerLine.svelte";

  interface Props {
    table: Table;
    side: Side;
    job: "bat" | "run" | "pitch";
    leaving: Participant | null;
    facing: Participant | null;
    command: (player: string) => NamedSubstitution;
  }

  let { table, side, job, leaving, facing, command }: Props = $props();

  const { game } = $derived(table);
  const players = $derived(bench(game, side));
  let picked = $state<string>();
  const entering = $derived(players.find(({ id }) => id === picked));
  const fault = $derived.by(() => {
    const change = entering && changeFor(game, side, command(entering.id));
    return change && (isRefusal(change) ? change : checkSubstitution(game, side, [change]))?.message;
  });
</script>

{#if leaving}
  <div class="now"><span class="eyebrow">Now</span><PlayerLine player={leaving} {job} {facing} /></div>
{/if}
{#if facing && job !== "run"}<p class="muted small">
    The figure is the on-base rate on each man's card against {facing.name}.
  </p>{/if}
<Candidates
  label={job === "pitch" ? "Bullpen" : "Bench"}
  {players}
  {job}
  {facing}
  {picked}
  onpick={(id) => (picked = id)}
/>
<Confirm
  label={entering ? `Bring in ${entering.name}` : "Pick a player"}
  {fault}
  onconfirm={entering && (() => table.finish(command(entering.id)))}
/>

<style>
  .now {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 6px 13px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
</style>
