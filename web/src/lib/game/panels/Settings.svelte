<script lang="ts">
  import NoticeSettings from "#lib/site/NoticeSettings.svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import { give } from "../cues.ts";
  import { prefer, preferences } from "../preferences.svelte.ts";
  import { SHORTCUTS } from "../shortcuts.ts";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  const SWITCHES = [
    ["sound", "Sound"],
    ["vibration", "Vibration"],
    ["motion", "Move the ball, the runners and the dice"],
    ["shortcuts", "Single-key shortcuts"],
  ] as const;
  const PACES = [
    { value: 3000, label: "Slow" },
    { value: 1800, label: "Normal" },
    { value: 800, label: "Quick" },
    { value: 0, label: "Instant" },
  ];

  function toggle(name: (typeof SWITCHES)[number][0]) {
    prefer({ [name]: !preferences[name] });
    if (name === "sound" || name === "vibration") give(["turn"]);
  }
</script>

<div>
  {#each SWITCHES as [name, label] (name)}
    {#if name !== "vibration" || "vibrate" in navigator}
      <label class="check">
        <input type="checkbox" checked={preferences[name]} onchange={() => toggle(name)} />
        {label}
      </label>
    {/if}
  {/each}
</div>
<Choice
  label="The computer's plays"
  options={PACES}
  value={preferences.dwell_ms}
  onchange={(dwell_ms) => prefer({ dwell_ms })}
/>

{#if table.seat}<NoticeSettings />{/if}

<h3>Keys</h3>
<dl class="small">
  {#if table.seat}
    <dt><kbd>Space</kbd></dt>
    <dd>The main action</dd>
    <dt><kbd>1</kbd>-<kbd>9</kbd></dt>
    <dd>The other choices, in order</dd>
  {/if}
  {#each SHORTCUTS.filter(({ managers }) => table.seat || !managers) as { key, does } (key)}
    <dt><kbd>{key.toUpperCase()}</kbd></dt>
    <dd>{does}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px 14px;
  }

  kbd {
    padding: 1px 6px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--sunken);
  }
</style>
