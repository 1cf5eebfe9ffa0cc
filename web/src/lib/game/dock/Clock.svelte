<!-- @component The time left before the computer answers for whoever is on the clock. -->
<script lang="ts">
  import { Timer } from "lucide";
  import { onMount } from "svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import { timeLeft } from "./time-left.ts";

  let { deadline }: { deadline: number } = $props();
  let now = $state(Date.now());

  onMount(() => {
    const ticking = setInterval(() => (now = Date.now()), 1000);
    return () => clearInterval(ticking);
  });
</script>

<span class="badge num" class:bad={deadline - now < 20_000} role="timer" title="Then the computer decides">
  <Icon icon={Timer} size={13} />{timeLeft(deadline - now)}
  <span class="sr-only">until the computer decides</span>
</span>
