<!-- @component Players to pick one from, the best on-base match first. Pitchers who are rated for the outing come before the rest. -->
<script lang="ts">
  import { onBaseAllowed, onBaseRate } from "@dugout/shared/cards/on-base";
  import { battingHand, isFreshArm, isHitter, throwingHand } from "@dugout/shared/game/ratings";
  import type { Participant } from "@dugout/shared/game/setup";
  import type { ComponentProps } from "svelte";
  import PlayerLine from "./PlayerLine.svelte";

  interface Props extends Omit<ComponentProps<typeof PlayerLine>, "player"> {
    label: string;
    players: readonly Participant[];
    picked?: string;
    /** The pitcher is to start, not to relieve. */
    starting?: boolean;
    onpick: (id: string) => void;
  }

  let { label, players, job, facing, picked, starting = false, onpick }: Props = $props();

  function merit(player: Participant): number {
    if (job === "run") return player.running ?? 0;
    if (job === "pitch") return -onBaseAllowed(player, facing ? battingHand(facing, player) : undefined);
    return onBaseRate(player, facing ? throwingHand(facing) : undefined);
  }

  const isRated = (player: Participant) =>
    Number(job === "pitch" && (starting ? player.starter_rating : player.relief_rating) !== undefined);
  const ranked = $derived(players.toSorted((one, other) => isRated(other) - isRated(one) || merit(other) - merit(one)));
  const suited = $derived(ranked.filter(job === "pitch" ? isFreshArm : isHitter));
  let everyone = $state(false);
  const shown = $derived(everyone || !suited.length ? [...new Set([...suited, ...ranked])] : suited);
</script>

<div class="panel list" role="group" aria-label={label}>
  {#each shown as player (player.id)}
    <button type="button" class="item" aria-pressed={player.id === picked} onclick={() => onpick(player.id)}>
      <PlayerLine {player} {job} {facing} />
    </button>
  {:else}
    <p class="item muted">Nobody is left.</p>
  {/each}
  {#if shown.length < ranked.length}
    <button type="button" class="button quiet wide" onclick={() => (everyone = true)}>
      Show the {job === "pitch" ? "position players" : "pitchers"} too
    </button>
  {/if}
</div>

<style>
  .item {
    min-height: 48px;
    padding: 4px 12px;
  }

  .item[aria-pressed="true"] {
    background: var(--accent-soft);
    box-shadow: inset 4px 0 var(--accent);
  }
</style>
