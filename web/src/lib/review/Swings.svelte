<!-- @component Plays that moved the game. Tapping one shows it on the chart. -->
<script lang="ts">
  import type { Review, Swing } from "@dugout/shared/protocol/review";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { points, situation } from "./wording.ts";

  interface Props {
    title: string;
    hint: string;
    review: Review;
    swings: readonly Swing[];
    numbered?: boolean;
    onpick: (play: number) => void;
  }

  let { title, hint, review, swings, numbered = false, onpick }: Props = $props();
</script>

{#if swings.length > 0}
  <section class="panel flush">
    <header>
      <h2>{title}</h2>
      <p class="muted small">{hint}</p>
    </header>
    <ol class="list">
      {#each swings as { play, side, worth }, rank (play)}
        {@const point = review.curve[play - 1]}
        {#if point}
          <li>
            <button class="item" type="button" onclick={() => onpick(play)}>
              {#if numbered}<span class="rank">{rank + 1}</span>{/if}
              <span class="what small"><span class="muted num">{situation(point)}</span> {point.text}</span>
              <span class="worth num"><TeamBadge team={review.sides[side]} /> <strong>{points(worth)}</strong></span>
            </button>
          </li>
        {/if}
      {/each}
    </ol>
  </section>
{/if}

<style>
  header {
    padding: 16px 16px 12px;
    border-bottom: 1px solid var(--line);
  }

  .rank {
    flex: none;
    width: 22px;
    border-radius: 50%;
    background: var(--text);
    color: var(--surface);
    font: 700 0.78rem / 22px var(--font);
    text-align: center;
  }

  .what .muted {
    font-size: 0.75rem;
  }

  .worth {
    display: grid;
    flex: none;
    justify-items: center;
    gap: 2px;
  }
</style>
