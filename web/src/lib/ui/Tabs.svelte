<!-- @component Tabs within a page. The children are the panel of the selected one. -->
<script lang="ts" generics="Id extends string">
  import type { Snippet } from "svelte";

  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string }[];
    selected: Id;
    children: Snippet;
  }

  let { label, tabs, selected = $bindable(), children }: Props = $props();
  const uid = $props.id();

  function onkeydown({ key }: KeyboardEvent, index: number) {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
    const tab = target === undefined ? undefined : tabs.at(target % tabs.length);
    if (!tab) return;
    selected = tab.id;
    document.getElementById(`${uid}-${tab.id}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      type="button"
      role="tab"
      id="{uid}-{tab.id}"
      aria-selected={tab.id === selected}
      aria-controls="{uid}-panel"
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => (selected = tab.id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {tab.label}
    </button>
  {/each}
</div>
<div class="stack" role="tabpanel" id="{uid}-panel" aria-labelledby="{uid}-{selected}">{@render children()}</div>
