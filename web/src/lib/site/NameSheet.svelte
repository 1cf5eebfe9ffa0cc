<script lang="ts">
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { signInPath } from "./sign-in.svelte.ts";
  import { signInAsGuest } from "./guest.ts";
  import NameField from "./NameField.svelte";

  let { settle }: { settle: (signedIn: boolean) => void } = $props();
  let name = $state("");
  const task = new Task();

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    task.run(() => signInAsGuest(name).then(() => settle(true)));
  }
</script>

<Sheet open title="Pick a name" onclose={() => settle(false)}>
  <form class="stack" {onsubmit}>
    <NameField bind:name />
    <Problem message={task.problem} />
    <button class="button primary large" disabled={task.busy}>Continue</button>
    <p class="muted small">
      No password needed. Played before? <a href={signInPath()} onclick={() => settle(false)}> Sign in </a>.
    </p>
  </form>
</Sheet>
