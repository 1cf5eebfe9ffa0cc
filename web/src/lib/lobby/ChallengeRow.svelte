<script lang="ts">
  import type { Challenge } from "@dugout/shared/protocol/lobby";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { headline } from "./challenge-words.ts";
  import { termsInWords } from "./terms.ts";

  let { challenge }: { challenge: Challenge } = $props();
  const { id, title, team, league, role, status, reason } = $derived(challenge);
</script>

<a class="item" href="/challenges/{id}">
  <TeamBadge {team} />
  <span class="words">
    <b>{title ?? headline(challenge)}</b>
    <span class="muted">
      {#if title}{headline(challenge)} ·{/if}
      {reason ?? `${league.name} · ${termsInWords(challenge)}`}
    </span>
  </span>
  {#if status !== "waiting"}
    <span class="badge">{status === "declined" ? "Declined" : "Expired"}</span>
  {:else if role === "opponent"}
    <span class="badge live">For you</span>
  {:else if role === "challenger"}
    <span class="badge">Waiting</span>
  {:else}
    <span class="badge good">Open</span>
  {/if}
</a>

<style>
  a {
    padding: 10px 12px;
  }

  .words {
    display: grid;
    flex: 1;
    font-size: 0.8rem;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }

  b {
    font-size: 0.925rem;
    font-weight: 600;
  }
</style>
