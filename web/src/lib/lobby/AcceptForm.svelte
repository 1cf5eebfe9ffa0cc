<!-- @component The last step into someone else's game: a name if he has none, whatever the children ask, and one button. -->
<script lang="ts">
  import { goto } from "$app/navigation";
  import { page } from "$app/state";
  import { signInAsGuest } from "#lib/site/guest.ts";
  import NameField from "#lib/site/NameField.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { signInPath } from "#lib/site/sign-in.svelte.ts";
  import type { Snippet } from "svelte";

  /** `accept` gives the page to go to. */
  let { action, accept, children }: { action: string; accept: () => Promise<string>; children?: Snippet } = $props();
  let name = $state("");
  const task = new Task();

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    task.run(async () => {
      if (!page.data.user) await signInAsGuest(name);
      await goto(await accept(), { replace: true });
    });
  }
</script>

<form class="stack" {onsubmit}>
  {#if !page.data.user}<NameField bind:name />{/if}
  {@render children?.()}
  <Problem message={task.problem} />
  <button class="button primary large" disabled={task.busy}>{action}</button>
  {#if !page.data.user}
    <p class="muted small">
      Played before? <a href={signInPath()}>Sign in</a> first.
    </p>
  {/if}
</form>
