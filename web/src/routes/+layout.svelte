<script lang="ts">
  import { onMount } from "svelte";

  let { children } = $props();

  onMount(() => document.documentElement.setAttribute("data-ready", ""));
</script>

<svelte:head><title>Dugout</title></svelte:head>
{@render children()}
