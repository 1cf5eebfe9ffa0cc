<script lang="ts">
  import type { Credential } from "@dugout/shared/protocol/auth";
  import { relativeTime } from "#lib/ui/relative-time.ts";

  let { credentials, revoke }: { credentials: Credential[]; revoke: (id: string) => void } = $props();
</script>

<ul class="list">
  {#each credentials as { id, label, created_at, expires_at, current } (id)}
    <li class="item">
      <span class="what">
        {label}
        <span class="muted small">Added {relativeTime(created_at)}. Ends {relativeTime(expires_at)} if unused.</span>
      </span>
      {#if current}
        <span class="badge good">This device</span>
      {:else}
        <button class="button danger" aria-label="Revoke {label}" onclick={() => revoke(id)}>Revoke</button>
      {/if}
    </li>
  {/each}
</ul>

<style>
  .item {
    padding-inline: 0;
  }
</style>
