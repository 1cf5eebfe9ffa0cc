<script lang="ts">
  import { navigating, page } from "$app/state";
  import { keepInstallOffer } from "#lib/site/install.svelte.ts";
  import { nameRequest } from "#lib/site/sign-in.svelte.ts";
  import SiteHeader from "#lib/site/SiteHeader.svelte";
  import { onMount } from "svelte";
  import "../app.css";

  let { children } = $props();

  onMount(keepInstallOffer);
  // The server draws the page before it can answer a tap. The browser tests wait for this mark.
  onMount(() => document.documentElement.setAttribute("data-ready", ""));
</script>

{#if navigating.to}<div class="progress"></div>{/if}

{#if page.data.bare && !page.error}
  {@render children()}
{:else}
  <a class="skip button" href="#main">Skip to the content</a>
  <SiteHeader />
  <main id="main">{@render children()}</main>
{/if}

{#if nameRequest.settle}
  {#await import("#lib/site/NameSheet.svelte") then { default: NameSheet }}
    <NameSheet settle={(signedIn) => nameRequest.settle?.(signedIn)} />
  {/await}
{/if}

<style>
  .skip {
    position: fixed;
    z-index: 10;
    top: 4px;
    left: 4px;
  }

  .skip:not(:focus) {
    translate: 0 -200%;
    opacity: 0;
  }

  .progress {
    position: fixed;
    z-index: 10;
    inset: 0 0 auto;
    height: 3px;
    background: var(--bulb);
    transform-origin: left;
    animation: advance 6s 150ms cubic-bezier(0.1, 0.8, 0.2, 1) both;
  }

  @keyframes advance {
    from {
      scale: 0 1;
    }
    to {
      scale: 0.95 1;
    }
  }
</style>
