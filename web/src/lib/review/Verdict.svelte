<!-- @component The head of a review: the final score on the board, and the game in a sentence or two. -->
<script lang="ts">
  import { SIDES } from "@dugout/shared/game/baseball";
  import type { Review } from "@dugout/shared/protocol/review";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";

  let { review }: { review: Review } = $props();
</script>

<header>
  <div class="stack">
    <p class="eyebrow">Game review</p>
    <h1>{review.title}</h1>
    <p class="summary">{review.summary}</p>
  </div>
  <dl>
    {#each SIDES as side (side)}
      {@const team = review.sides[side]}
      <div class:won={side === review.winner}>
        <dt>
          <TeamBadge {team} />
          <span class="names">
            <strong class="truncate">{team.name}</strong>
            {#if team.manager}<span class="truncate">{team.manager}</span>{/if}
          </span>
        </dt>
        <dd class="num">{team.score}</dd>
      </div>
    {/each}
  </dl>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    align-items: center;
    gap: 14px 48px;
    padding: clamp(16px, 3vw, 28px);
    border-radius: var(--radius-large);
    background: var(--board);
    color: var(--on-board);
  }

  .stack {
    --gap: 6px;
  }

  h1 {
    font-size: clamp(1.35rem, 4vw, 1.9rem);
  }

  .eyebrow,
  .summary,
  .names span {
    color: var(--on-board-muted);
  }

  .summary {
    font-size: 0.925rem;
  }

  dl div,
  dt {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    min-width: 0;
  }

  dl div {
    padding-block: 6px;

    + div {
      border-top: 1px solid var(--board-line);
    }
  }

  .names {
    display: grid;
    line-height: 1.25;

    span {
      font-size: 0.8rem;
    }
  }

  dd {
    font: 700 1.9rem / 1.1 var(--display);
  }

  .won dd {
    color: var(--bulb);
  }
</style>
