<script lang="ts">
  import { page } from "$app/state";
  import { type Side, SIDES } from "@dugout/shared/game/baseball";
  import { ChartSpline } from "lucide";
  import Account from "#lib/review/Account.svelte";
  import Decisions from "#lib/review/Decisions.svelte";
  import Swings from "#lib/review/Swings.svelte";
  import Verdict from "#lib/review/Verdict.svelte";
  import WinProbabilityChart from "#lib/review/WinProbabilityChart.svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import ShareLink from "#lib/ui/ShareLink.svelte";
  import type { PageProps } from "./$types";

  let { data }: PageProps = $props();
  const { game, review } = $derived(data);

  let selected = $derived<number | null>(review?.turning_points[0]?.play ?? null);
  let side = $derived<Side>(data.seat ?? review?.winner ?? "home");
  let chart = $state<HTMLElement>();

  function onpick(play: number) {
    selected = play;
    chart?.scrollIntoView({ block: "nearest" });
  }
</script>

{#if review}
  <Meta
    title={review.title}
    description={review.summary}
    image={{ path: `/api/v1${game}/review/preview.png`, alt: `The win-probability chart. ${review.title}` }}
  />
  <div class="page">
    <Verdict {review} />
    <section class="panel stack" bind:this={chart}>
      <h2>Win probability</h2>
      <WinProbabilityChart
        curve={review.curve}
        teams={review.sides}
        marks={review.turning_points.map(({ play }) => play)}
        bind:selected
      />
    </section>
    <div class="columns">
      <div class="stack">
        <Account {review} />
        <Swings
          title="Turning points"
          hint="The plays that moved the game most, in points of win probability."
          swings={review.turning_points}
          numbered
          {review}
          {onpick}
        />
      </div>
      <div class="stack">
        <section class="panel stack">
          <h2>The managers</h2>
          <p class="muted small">
            Each call is judged by its odds, not by how the dice fell, in points of win probability.
          </p>
          <Choice
            label="Side"
            hideLabel
            options={SIDES.map((value) => ({ value, label: review.sides[value].name }))}
            bind:value={side}
          />
          <Decisions report={review.sides[side]} />
        </section>
        <Swings
          title="Against the odds"
          hint="The other rolls that did most to defy their expectation."
          swings={review.rolls}
          {review}
          {onpick}
        />
      </div>
    </div>
    <section class="panel stack">
      <ShareLink label="Share this review" url="{page.url.origin}{game}/review" />
      <nav class="row" aria-label="More of this game">
        <a class="button" href={game}>The game</a>
        <a class="button" href="{game}/box">Box score</a>
        <a class="button primary" href="/">Play a game</a>
      </nav>
    </section>
    <Credit text={review.credit} />
  </div>
{:else}
  <Meta title="Game review" />
  <div class="page narrow">
    <h1>Game review</h1>
    <Empty title="No review to show" icon={ChartSpline}>
      <p>{data.missing}</p>
      <a class="button primary" href={game}>Go to the game</a>
    </Empty>
  </div>
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 16px;

    > div {
      --gap: 16px;

      > :global(*) {
        --gap: 12px;
      }
    }
  }
</style>
