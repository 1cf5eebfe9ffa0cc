<!-- @component Recomputes a game's rolls from its seed. It runs only in the browser, since the server's word is what is being checked. -->
<script lang="ts">
  import { verifyDice } from "@dugout/shared/dice/verify";
  import type { GameEvent } from "@dugout/shared/game/event";
  import { Lock, ShieldAlert, ShieldCheck } from "lucide";
  import { onMount } from "svelte";
  import Icon from "#lib/ui/Icon.svelte";

  let { events }: { events: readonly GameEvent[] } = $props();

  const MOST_SHOWN = 10;

  let inBrowser = $state(false);
  onMount(() => (inBrowser = true));
  const verdict = $derived(inBrowser ? verifyDice(events) : null);
</script>

<section class="panel stack">
  <div role="status">
    {#if !verdict}
      <h2>Checking the rolls…</h2>
    {:else if verdict.problems.length > 0}
      <h2 class="bad"><Icon icon={ShieldAlert} /> These dice do not check out</h2>
      <ul>
        {#each verdict.problems.slice(0, MOST_SHOWN) as problem, index (index)}<li>{problem}</li>{/each}
      </ul>
    {:else if verdict.seeds.at(-1)?.seed}
      <h2 class="good"><Icon icon={ShieldCheck} /> All {verdict.verified} rolls verified</h2>
      <p>Your browser has just recomputed every one from the seed, which was sealed before the lineups were in.</p>
    {:else}
      <h2><Icon icon={Lock} /> The seed is still sealed</h2>
      <p>It is published when the result stands. Come back then, and your browser will recompute every roll.</p>
    {/if}
  </div>
  {#if verdict}
    <dl class="small">
      {#each verdict.seeds as { commitment, seed }, index (index)}
        <dt>Commitment: the seed's SHA-256</dt>
        <dd>{commitment}</dd>
        <dt>Seed</dt>
        <dd>{seed ?? "Sealed"}</dd>
      {/each}
      <dt>Nonces, from the away and the home manager</dt>
      <dd>{verdict.nonces.away || "None"}</dd>
      <dd>{verdict.nonces.home || "None"}</dd>
    </dl>
  {/if}
  <p class="muted small">
    This proves that no roll was changed. It does not hide the rolls from whoever runs the server.
  </p>
</section>

<style>
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-bottom: 4px;
    font-size: 1.2rem;
  }

  .good {
    color: var(--accent);
  }

  .bad {
    color: var(--danger);
  }

  dl {
    margin: 0;
  }

  dt {
    margin-top: 6px;
    color: var(--muted);
  }

  dd {
    margin: 0;
    font-family: var(--mono);
    font-size: 0.75rem;
    overflow-wrap: anywhere;
  }
</style>
