<!-- @component Steps through a replay, by button or by arrow key, or lets it run. -->
<script lang="ts">
  import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import { type Frame, halfInningFrom } from "./reel.ts";

  let { frames, at, go }: { frames: readonly Frame[]; at: number; go(frame: number): void } = $props();

  const DWELL_MS = 2400;

  let running = $state(false);
  const atEnd = $derived(at === frames.length - 1);

  $effect(() => {
    if (!running) return;
    if (atEnd) return void (running = false);
    const next = at + 1;
    const timer = setTimeout(() => go(next), DWELL_MS);
    return () => clearTimeout(timer);
  });

  function run() {
    running = !running;
    if (running) go(atEnd ? 0 : at + 1);
  }

  function onkeydown(event: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // The chart's slider has the arrows when it has the focus, and Alt with an arrow is the browser's.
    if (step && !(event.target instanceof HTMLInputElement) && !event.altKey && !event.metaKey) go(at + step);
  }
</script>

<svelte:window {onkeydown} />

{#snippet jump(label: string, icon: typeof Play, to: number, possible: boolean)}
  <button class="button icon" aria-label={label} aria-disabled={!possible} onclick={() => go(to)}>
    <Icon {icon} />
  </button>
{/snippet}

<div role="group" aria-label="Replay">
  {@render jump("Back a half-inning", ChevronFirst, halfInningFrom(frames, at, -1), at > 0)}
  {@render jump("Previous play", ChevronLeft, at - 1, at > 0)}
  <button class="button primary" onclick={run}>
    <Icon icon={running ? Pause : Play} size={18} />{running ? "Pause" : atEnd ? "Again" : "Play"}
  </button>
  {@render jump("Next play", ChevronRight, at + 1, !atEnd)}
  {@render jump("Forward a half-inning", ChevronLast, halfInningFrom(frames, at, 1), !atEnd)}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto auto 1fr auto auto;
    gap: 6px;
  }

  [aria-disabled="true"] {
    opacity: 0.45;
  }
</style>
