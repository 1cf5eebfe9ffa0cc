<!-- @component A newspaper's box score, of a game that is over or still going. -->
<script lang="ts">
  import { SIDES } from "@dugout/shared/game/baseball";
  import type { GameEvent } from "@dugout/shared/game/event";
  import type { PublicSetup } from "@dugout/shared/game/setup";
  import { boxScoreOf } from "@dugout/shared/scoring/box-score";
  import { describeCorrection } from "@dugout/shared/scoring/describe";
  import { fullName } from "@dugout/shared/scoring/names";
  import { scoreGame } from "@dugout/shared/scoring/scorebook";
  import Empty from "#lib/ui/Empty.svelte";
  import { ClipboardList } from "lucide";
  import LineScore from "./LineScore.svelte";
  import TeamBox from "./TeamBox.svelte";

  let { setup, log }: { setup: PublicSetup; log: readonly GameEvent[] } = $props();

  const book = $derived(scoreGame(setup, log));
  const box = $derived(boxScoreOf(book));
  const decisions = $derived(Object.entries({ Win: box.win, Loss: box.loss, Save: box.save }));
  const judged = $derived(box.win_judged && !box.corrections.some(({ judgement }) => judgement === "win"));
</script>

{#if box.batting_order.away.length === 0}
  <Empty title="No box score yet" icon={ClipboardList}>It begins when both lineups are in.</Empty>
{:else}
  <div class="stack">
    <LineScore {setup} {box} />
    {#if box.win}
      <dl class="row small">
        {#each decisions as [label, pitcher] (label)}
          {#if pitcher}
            <div>
              <dt class="eyebrow">{label}</dt>
              <dd>{fullName(setup, pitcher)}</dd>
            </div>
          {/if}
        {/each}
      </dl>
    {/if}
    {#if judged}<p class="muted small">The win is the scorer's judgement: he chose the most effective reliever.</p>{/if}
    <div class="sides">
      {#each SIDES as side (side)}<TeamBox {book} {box} {side} />{/each}
    </div>
    {#if book.corrections.length > 0}
      <section class="notice" aria-label="Scoring corrections">
        <h2 class="eyebrow">Scoring corrections</h2>
        {#each book.corrections as correction, index (index)}<p>{describeCorrection(setup, correction)}</p>{/each}
      </section>
    {/if}
  </div>
{/if}

<style>
  dl {
    --gap: 4px 24px;
    padding-inline: 12px;
  }

  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(21rem, 100%), 1fr));
    align-items: start;
    gap: 12px;
  }
</style>
