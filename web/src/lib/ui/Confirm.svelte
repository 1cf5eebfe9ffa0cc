<!-- @component A button that asks first. The children say what will be lost, and `act` is run once the user agrees. -->
<script lang="ts">
  import Problem from "./Problem.svelte";
  import Sheet from "./Sheet.svelte";
  import { Task } from "./task.svelte.ts";
  import type { Snippet } from "svelte";

  let { label, act, children }: { label: string; act: () => Promise<unknown>; children: Snippet } = $props();
  let open = $state(false);
  const task = new Task();
</script>

<button class="button danger" type="button" onclick={() => (open = true)}>{label}</button>

<Sheet bind:open title="{label}?">
  <p>{@render children()}</p>
  <Problem message={task.problem} />
  <div class="row">
    <button
      class="button danger"
      type="button"
      disabled={task.busy}
      onclick={() => task.run(() => act().then(() => (open = false)))}
    >
      {label}
    </button>
    <button class="button quiet" type="button" onclick={() => (open = false)}>Cancel</button>
  </div>
</Sheet>
