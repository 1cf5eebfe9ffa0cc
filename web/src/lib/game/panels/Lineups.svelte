<script lang="ts">
  import { inProgress } from "@dugout/shared/client/situation";
  import { battingSide, SIDES } from "@dugout/shared/game/baseball";
  import { bench, isInGame } from "@dugout/shared/game/club";
  import { rated } from "@dugout/shared/game/ratings";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import PlayerLine from "../bench/PlayerLine.svelte";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();
  const { game } = $derived(table);
  const names = (players: readonly { name: string }[]) => players.map(({ name }) => name).join(", ") || "nobody";
</script>

<div class="grid" style="--min: 18rem; --gap: 20px">
  {#each SIDES as side (side)}
    {@const team = game.setup.teams[side]}
    {@const club = game.clubs[side]}
    {@const gone = club.used.filter((id) => !isInGame(club, id)).map((id) => rated(game, id))}
    <section class="stack" style="--gap: 6px" aria-label={team.name}>
      <h3 class="row"><TeamBadge {team} />{team.name}</h3>
      <ol class="list">
        {#each club.slots as { player, position }, index (index)}
          {@const up = inProgress(game) && side === battingSide(game) && index === club.up}
          <li aria-current={up || undefined}>
            <span class="place muted num">{index + 1} <b>{position}</b></span>
            <PlayerLine player={rated(game, player)} job="field" at={position} />
          </li>
        {/each}
        {#if club.outing && club.dh}
          <li>
            <span class="place muted"><b>P</b></span><PlayerLine player={rated(game, club.outing.player)} job="pitch" />
          </li>
        {/if}
      </ol>
      <p class="muted small"><b>Available:</b> {names(bench(game, side))}.</p>
      {#if gone.length}<p class="muted small"><b>Out of the game:</b> {names(gone)}.</p>{/if}
    </section>
  {/each}
</div>

<style>
  li {
    display: flex;
    align-items: center;
    padding: 4px 6px;
  }

  [aria-current] {
    background: var(--accent-soft);
  }

  .place {
    flex: none;
    width: 2.9rem;
    font-size: 0.8rem;
  }
</style>
