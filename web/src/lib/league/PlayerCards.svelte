<!-- @component Both sides of each of a player's cards, and the pictures of them that his league has. -->
<script lang="ts">
  import type { Player } from "@dugout/shared/cards/card";
  import Card from "#lib/game/Card.svelte";
  import { whenBroken } from "#lib/game/broken-picture.ts";

  let { player, color }: { player: Player; color?: string } = $props();
  let broken = $state<string[]>([]);

  const kinds = $derived((["batting", "pitching"] as const).filter((kind) => player[kind]));
  const pictures = $derived([...new Set([player.image, player.image2])].filter((url) => url !== undefined));
</script>

{#each kinds as kind (kind)}
  <section class="stack">
    <div class="row">
      <h2>{kind === "batting" ? "Batting" : "Pitching"} card</h2>
      {#if player[kind]?.estimated}<span class="badge warn">Estimated</span>{/if}
    </div>
    {#if player[kind]?.estimated}
      <p class="muted small">
        Made from a ratings sheet. It keeps the sheet's totals; the doubles, triples and kinds of out are estimates.
      </p>
    {/if}
    <div class="sides">
      <Card {player} {kind} {color} vs="L" />
      <Card {player} {kind} {color} vs="R" />
    </div>
  </section>
{/each}

{#if pictures.length}
  <section class="stack">
    <h2>Printed card</h2>
    <div class="sides">
      {#each pictures as url (url)}
        {#if broken.includes(url)}
          <p class="notice">The picture of his card did not load.</p>
        {:else}
          <img src={url} alt="{player.name}'s card" {@attach whenBroken(() => broken.push(url))} />
        {/if}
      {/each}
    </div>
  </section>
{:else if kinds.length === 0}
  <p class="notice">He has no card here. He can play in manual games, from his paper one.</p>
{/if}

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    gap: 12px;
  }

  img {
    max-width: min(100%, 36rem);
    border-radius: var(--radius);
  }
</style>
