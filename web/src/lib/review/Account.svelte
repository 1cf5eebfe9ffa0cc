<!-- @component How the winner got from an even game to a win: so much dice, so much managing, so much cards. -->
<script lang="ts">
  import { otherSide, SIDES } from "@dugout/shared/game/baseball";
  import type { Review } from "@dugout/shared/protocol/review";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { points } from "./wording.ts";

  let { review }: { review: Review } = $props();
  const [winner, loser] = $derived([review.sides[review.winner], review.sides[otherSide(review.winner)]]);

  const parts = $derived.by(() => {
    const { dice, managing, cards, resignation } = review.account;
    return [
      { name: "Dice", hint: "every roll against its odds", worth: dice },
      { name: "Managing", hint: "who gave less away", worth: managing },
      { name: "Cards", hint: "the players on the field", worth: cards },
      ...(resignation > 0 ? [{ name: "Resigning", hint: "the chance that was left", worth: resignation }] : []),
    ];
  });
  const most = $derived(Math.max(...parts.map(({ worth }) => worth)));
  const least = $derived(Math.min(0, ...parts.map(({ worth }) => worth)));
  const share = (worth: number) => (100 * worth) / (most - least);

  function luck(runs: number): string {
    const size = Math.abs(runs).toFixed(1);
    return size === "0.0" ? "just as expected" : `${size} runs ${runs > 0 ? "better" : "worse"} than expected`;
  }
</script>

<section class="panel stack" style={teamStyle(winner.color, "winner") + teamStyle(loser.color, "loser")}>
  <h2>How much was dice?</h2>
  <p class="muted small">{winner.name} went from a 50% chance to 100%. This is where the 50 points came from.</p>
  <dl>
    {#each parts as { name, hint, worth } (name)}
      <div>
        <dt><strong>{name}</strong> <span class="muted small">{hint}</span></dt>
        <dd class="num"><strong>{points(worth, 1)}</strong></dd>
        <dd class="track" aria-hidden="true">
          <span
            class:against={worth < 0}
            style:margin-left="{share(Math.min(0, worth) - least)}%"
            style:width="{share(Math.abs(worth))}%"
          ></span>
        </dd>
      </div>
    {/each}
  </dl>
  <ul class="stack small">
    {#each SIDES as side (side)}
      <li>At bat, {review.sides[side].name} rolled <strong>{luck(review.sides[side].batting_luck.runs)}</strong>.</li>
    {/each}
  </ul>
</section>

<style>
  dl {
    display: grid;
    gap: 12px;

    div {
      display: grid;
      grid-template-columns: 1fr auto;
      gap: 4px 12px;
    }
  }

  .track {
    grid-column: span 2;
    overflow: hidden;
    border-radius: 5px;
    background: var(--sunken);

    span {
      display: block;
      min-width: 2px;
      height: 10px;
      background: var(--winner-text);
    }

    .against {
      background: var(--loser-text);
    }
  }

  ul {
    --gap: 4px;
  }
</style>
