<!-- @component A game, play by play. The address keeps the place: `?play=12`, and `hide=1` or `0` for the result. -->
<script lang="ts">
  import { scoreInWords, situationInWords } from "@dugout/shared/client/situation";
  import { clamp } from "@dugout/shared/game/baseball";
  import { explain } from "@dugout/shared/game/explain";
  import type { PublicSetup } from "@dugout/shared/game/setup";
  import type { CurvePoint } from "@dugout/shared/protocol/review";
  import { onMount, untrack } from "svelte";
  import { goto } from "$app/navigation";
  import { navigating, page } from "$app/state";
  import CardPair from "#lib/game/CardPair.svelte";
  import Dice from "#lib/game/Dice.svelte";
  import Field from "#lib/game/Field.svelte";
  import { loadPreferences, preferences } from "#lib/game/preferences.svelte.ts";
  import { cardRoll, readingOf } from "#lib/game/reading.ts";
  import Scoreboard from "#lib/game/Scoreboard.svelte";
  import WinProbabilityChart from "#lib/review/WinProbabilityChart.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import ShareLink from "#lib/ui/ShareLink.svelte";
  import Controls from "./Controls.svelte";
  import type { Frame } from "./reel.ts";

  let { setup, frames, curve }: { setup: PublicSetup; frames: readonly Frame[]; curve: readonly CurvePoint[] } =
    $props();

  /** Browsers limit how often the address may change, and a drag across the chart would pass that. */
  const ADDRESS_MS = 250;

  const within = (frame: number) => clamp(Math.trunc(frame) || 0, 0, frames.length - 1);
  const asked = untrack(() => page.url.searchParams);
  const first = within(Number(asked.get("play")));
  let at = $state(first);
  let furthest = $state(first);
  let hidden = $state(asked.has("hide") ? asked.get("hide") === "1" : !asked.has("play"));

  function go(frame: number) {
    at = within(frame);
    furthest = Math.max(furthest, at);
  }

  const frame = $derived(frames[at]);
  const shown = $derived(hidden ? curve.slice(0, furthest) : curve);
  const roll = $derived(cardRoll(readingOf(frame?.play ?? undefined)));
  const teams = $derived(`${setup.teams.away.name} at ${setup.teams.home.name}`);
  const path = $derived(`${page.url.pathname}?play=${at}&hide=${Number(hidden)}`);
  const told = $derived(curve[at - 1]?.text ?? "The lineups are in. Play ball!");

  onMount(loadPreferences);
  $effect(() => {
    const address = path;
    const timer = setTimeout(() => navigating.to || goto(address, { shallow: true, replace: true }), ADDRESS_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if frame}
  {@const { game, play, changes } = frame}
  <Meta
    title={play ? `Play ${at}: ${scoreInWords(game)}` : `Replay: ${teams}`}
    description={play ? told : "The game, play by play."}
  />

  <div class="replay" class:still={!preferences.motion}>
    <div class="stack">
      <div class="stadium">
        <Scoreboard {game} />
        <div class="ground"><Field {game} {play} /></div>
      </div>
      <Controls {frames} {at} {go} />
      <div class="told" role="status">
        <p>{told}</p>
        <p class="muted small"><span class="sr-only">{scoreInWords(game)}.</span> {situationInWords(game)}</p>
      </div>
    </div>

    <section class="stack">
      <div class="panel">
        <WinProbabilityChart
          curve={shown}
          teams={setup.teams}
          brief
          bind:selected={() => at, (selected) => go(selected ?? shown.length)}
        />
      </div>
      <label class="check"><input type="checkbox" bind:checked={hidden} /> Hide the result until the end</label>
      <h2>{play ? `Play ${at}${hidden ? "" : ` of ${curve.length}`}` : "First pitch"}</h2>
      {#each changes as change, index (index)}<p class="muted">{change}</p>{/each}
      {#if play}
        <div class="row">
          {#each play.event.rolls as each (each.n)}<Dice roll={each} />{/each}
        </div>
        <ol>
          {#each explain(game, play.event) as step, index (index)}<li>{step}</li>{:else}<li>
              It took no dice and no chart.
            </li>{/each}
        </ol>
      {/if}
      <div class="cards"><CardPair game={play?.before ?? game} {roll} /></div>
      <ShareLink label="Link to this play" url={page.url.origin + path} />
    </section>
  </div>
{/if}

<style>
  .replay {
    --die: 28px;

    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
    align-items: start;
    gap: 8px 24px;

    > * {
      min-width: 0;
    }
  }

  .still {
    --motion: 0;
  }

  .stadium {
    overflow: hidden;
    padding-top: 4px;
    border-radius: var(--radius);
    background: var(--board);
  }

  .ground {
    position: relative;
    height: clamp(190px, min(50dvh, 58vw), 420px);
  }

  /* Tall enough for a long play, so that the chart stays still under a dragging thumb. */
  .told {
    min-height: 5.4rem;
    font-weight: 550;
    line-height: 1.35;
  }

  ol {
    margin: 0;
    padding-left: 1.3em;
    font-size: 0.9rem;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 230px), 1fr));
    gap: 8px;
  }
</style>
