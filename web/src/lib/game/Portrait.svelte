<!-- @component A player's vanity card, else his headshot, else his initials, in `--team`. `--portrait` sizes it. -->
<script lang="ts">
  import type { Player } from "@dugout/shared/cards/card";
  import { whenBroken } from "./broken-picture.ts";
  import { initials } from "./initials.ts";

  let { player }: { player: Pick<Player, "name" | "vanity_card" | "headshot"> } = $props();
  let broken = $state<string[]>([]);
  const picture = $derived([player.vanity_card, player.headshot].find((url) => url && !broken.includes(url)));
</script>

<span class="portrait" aria-hidden="true" data-initials={initials(player.name)}>
  {#if picture}
    {#key picture}<img src={picture} alt="" {@attach whenBroken((url) => broken.push(url))} />{/key}
  {/if}
</span>

<style>
  .portrait {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: var(--portrait, 32px);
    height: var(--portrait, 32px);
    overflow: hidden;
    border: 2px solid #fffdf8;
    border-radius: 50%;
    background: var(--team);
    color: var(--on-team);
    box-shadow: 0 1px 3px #0006;
    font-size: calc(var(--portrait, 32px) * 0.36);
    font-weight: 750;
    line-height: 1;
  }

  .portrait::before {
    content: attr(data-initials);
  }

  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
    object-position: top;
  }
</style>
