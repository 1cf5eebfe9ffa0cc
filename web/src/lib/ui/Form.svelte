<!-- @component Fields with one button. It shows why `save` failed, or `done` until a field is next changed. -->
<script lang="ts">
  import Problem from "./Problem.svelte";
  import { Task } from "./task.svelte.ts";
  import type { Snippet } from "svelte";

  interface Props {
    label: string;
    save: () => Promise<unknown>;
    done?: string;
    /** It cannot be undone. */
    danger?: boolean;
    children: Snippet;
    /** More buttons, beside the main one. */
    others?: Snippet;
  }

  let { label, save, done = "", danger = false, children, others }: Props = $props();
  let saved = $state(false);
  const task = new Task();

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    saved = false;
    task.run(() => save().then(() => (saved = true)));
  }
</script>

<form class="stack" {onsubmit} oninput={() => (saved = false)}>
  {@render children()}
  <Problem message={task.problem} />
  <div class="row">
    <button class="button {danger ? 'danger' : 'primary'}" disabled={task.busy}>{label}</button>
    {@render others?.()}
    <span role="status">
      {#if saved && done}<span class="badge good">{done}</span>{/if}
    </span>
  </div>
</form>
