<!-- @component A link to pass on, with buttons to copy it and, where the device can, to share it. -->
<script lang="ts">
  import { Check, Copy, Share2 } from "lucide";
  import { onMount } from "svelte";
  import Icon from "./Icon.svelte";

  let { label, url }: { label: string; url: string } = $props();
  let input: HTMLInputElement;
  let copied = $state<string>();
  let canShare = $state(false);

  onMount(() => (canShare = "share" in navigator));

  async function copy() {
    input.select();
    try {
      await navigator.clipboard.writeText(url);
      copied = url;
    } catch {
      // A page served over plain HTTP, as on a home network, has no clipboard API.
      if (document.execCommand("copy")) copied = url;
    }
  }

  // Closing the share sheet rejects, and is no failure.
  const share = () => navigator.share({ url }).catch(() => undefined);
</script>

<div class="row">
  <label class="field">{label} <input bind:this={input} readonly value={url} onfocus={() => input.select()} /></label>
  <button class="button" type="button" onclick={copy}>
    <Icon icon={copied === url ? Check : Copy} size={18} />
    <span aria-live="polite">{copied === url ? "Copied" : "Copy"}</span>
  </button>
  {#if canShare}
    <button class="button icon" type="button" aria-label="Share" onclick={share}><Icon icon={Share2} /></button>
  {/if}
</div>

<style>
  .row {
    flex-wrap: nowrap;
    align-items: end;
  }

  label {
    flex: 1;
    text-align: start;
  }

  input {
    text-overflow: ellipsis;
  }
</style>
