<!-- @component A player's card as this game reads it: cells in an automatic game, and in a manual one his picture if there is one. -->
<script lang="ts">
  import type { Hand } from "@dugout/shared/game/baseball";
  import type { Participant, PublicSetup } from "@dugout/shared/game/setup";
  import { type ComponentProps, tick } from "svelte";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { whenBroken } from "./broken-picture.ts";
  import Card from "./Card.svelte";
  import { cardPicture } from "./card-picture.ts";

  interface Props extends Pick<ComponentProps<typeof Card>, "kind" | "lit" | "color" | "fitted"> {
    setup: PublicSetup;
    player: Participant;
    vs: Hand;
  }

  let { setup, ...card }: Props = $props();
  const { player, kind, lit, vs } = $derived(card);
  const picture = $derived(setup.resolution === "manual" ? cardPicture(player, kind) : undefined);
  const called = $derived(lit && lit.column <= 3 === (kind === "batting") ? lit : null);
  let broken = $state<string>();
  const shown = $derived(picture !== broken ? picture : undefined);
  let enlarged = $state.raw<typeof called>(null);

  /** Small print on a phone: the picture grows around the spot that was tapped, and can be dragged. */
  async function enlarge({ currentTarget: frame, offsetX, offsetY }: MouseEvent & { currentTarget: HTMLElement }) {
    const [across, down] = [offsetX / frame.scrollWidth, offsetY / frame.scrollHeight];
    enlarged = enlarged === called ? null : called;
    await tick();
    frame.scrollTo(
      across * frame.scrollWidth - frame.clientWidth / 2,
      down * frame.scrollHeight - frame.clientHeight / 2,
    );
  }
</script>

{#if !shown && (setup.resolution === "auto" || player[kind])}
  <Card {...card} />
{:else}
  <figure class:called class:fitted={card.fitted} style={teamStyle(card.color)}>
    <figcaption>
      <b class="truncate">{player.name}</b>
      <span>{called ? `${called.column}-${called.row} ` : ""}vs {vs}</span>
    </figcaption>
    {#if shown}
      {#snippet image()}
        <img src={shown} alt="{player.name}'s {kind} card" {@attach whenBroken((url) => (broken = url))} />
      {/snippet}
      {#if called}
        <button title="Enlarge" aria-pressed={enlarged === called} onclick={enlarge}>{@render image()}</button>
      {:else}
        {@render image()}
      {/if}
    {:else}
      <p class="muted">{picture ? "The picture did not load." : "No picture."} Read his paper card.</p>
    {/if}
  </figure>
{/if}

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    font-size: 0.75rem;
  }

  .fitted {
    height: 100%;
  }

  .called {
    box-shadow: 0 0 0 3px var(--bulb);
  }

  figcaption {
    display: flex;
    justify-content: space-between;
    gap: 6px;
    padding: 2px 8px;
    background: var(--team);
    color: var(--on-team);
    white-space: nowrap;
  }

  img {
    flex: 1;
    width: 100%;
    min-height: 0;
    object-fit: contain;
  }

  button {
    display: flex;
    flex: 1;
    overflow: auto;
    cursor: zoom-in;
    outline-offset: -2px;
  }

  [aria-pressed="true"] {
    display: block;
    cursor: zoom-out;
  }

  [aria-pressed="true"] img {
    width: 230%;
    max-width: none;
  }

  p {
    margin: auto;
    padding: 10px;
    text-align: center;
  }
</style>
