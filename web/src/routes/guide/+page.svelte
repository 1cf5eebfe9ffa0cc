<script lang="ts">
  import { CARD_OUTCOMES } from "@dugout/shared/cards/outcome";
  import { printed } from "#lib/game/cell-label.ts";
  import { MEANINGS } from "#lib/guide/lesson.ts";
  import PracticeRoll from "#lib/guide/PracticeRoll.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();

  const READINGS = CARD_OUTCOMES.filter((outcome) => MEANINGS[outcome]).map((outcome) => ({
    label: printed({ outcome, location: outcome === "x_check" ? "SS" : undefined }),
    meaning: MEANINGS[outcome],
  }));
</script>

<Meta title="How to read a card" description="Four dice, two cards, one plate appearance." />

<div class="page">
  <div class="stack">
    <h1>How to read a card</h1>
    <p class="muted">One roll settles a plate appearance, on the batter's card or the pitcher's.</p>
  </div>

  <PracticeRoll batter={data.batter} pitcher={data.pitcher} />

  <div class="grid">
    <section class="stack">
      <h2>The middle rows matter most</h2>
      <p>Two dice make 7 six times as often as 2 or 12. So a result in row 7 is worth six in row 2.</p>
    </section>
    <section class="stack">
      <h2>Every card has two sides</h2>
      <p>One is for left-handers and one for right-handers. That is why you change pitchers and pinch-hit.</p>
    </section>
    <section class="stack">
      <h2>Your part is the manager's</h2>
      <p>
        In an automatic game Dugout reads the cards. You set the lineup, steal, bunt and work the bullpen, with the odds
        shown.
      </p>
    </section>
  </div>

  <section class="stack">
    <h2>What the cells say</h2>
    <dl class="panel">
      {#each READINGS as { label, meaning } (label)}
        <div>
          <dt>{label}</dt>
          <dd>{meaning}</dd>
        </div>
      {/each}
    </dl>
    <p class="muted small">
      A small number splits a cell: the blue die at or under it reads the left half. Small letters name the fielder. An
      out with a dotted line becomes a single once the pitcher is tired.
    </p>
  </section>

  <div><a class="button primary large" href="/games/new?with=computer">Play the computer</a></div>
</div>

<style>
  .grid {
    --gap: 20px 32px;
  }

  .grid .stack {
    --gap: 4px;
  }

  dl {
    columns: 22rem;
    column-gap: 32px;
    font-size: 0.9rem;
  }

  dl div {
    display: grid;
    grid-template-columns: 4rem minmax(0, 1fr);
    padding-block: 4px;
    break-inside: avoid;
  }

  dt {
    font-weight: 700;
  }
</style>
