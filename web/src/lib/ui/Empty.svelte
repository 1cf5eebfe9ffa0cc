<!-- @component Stands where a list would be. The children say how it gets filled. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  let { title, icon, children }: { title: string; icon?: IconNode; children?: Snippet } = $props();
</script>

<div class="empty">
  {#if icon}<Icon {icon} size={26} />{/if}
  <p class="title">{title}</p>
  {#if children}<div class="more">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 22px 16px;
    border: 1px dashed color-mix(in srgb, var(--line-strong) 60%, transparent);
    border-radius: var(--radius-large);
    color: var(--muted);
    text-align: center;
  }

  .title {
    color: var(--text);
    font-weight: 600;
  }

  .more {
    max-width: 26rem;
    font-size: 0.9rem;
  }

  .more > :global(.button) {
    margin-top: 10px;
  }
</style>
