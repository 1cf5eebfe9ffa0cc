<!-- @component How far a game's result has got to its league's service and to Discord, with a way to retry. -->
<script lang="ts">
  import type { GameResult } from "@dugout/shared/protocol/results";
  import { api } from "#lib/api.ts";
  import { poll } from "#lib/ui/poll.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { untrack } from "svelte";
  import { POST_WORDS, SUBMISSION_WORDS } from "./result-words.ts";

  interface Props {
    gameId: string;
    /** Whether both managers have confirmed, if the page knows. */
    confirmed?: boolean;
    /** What the server drew the page with. */
    known?: GameResult;
  }

  let { gameId, confirmed, known }: Props = $props();
  let result = $derived(known);
  const task = new Task();

  const lines = $derived(
    result
      ? [
          { to: "League service", state: result.state, ...SUBMISSION_WORDS[result.state], why: result.message },
          { to: "Discord", state: result.post_state, ...POST_WORDS[result.post_state], why: result.post_message },
        ].filter(({ state }) => state !== "not_needed")
      : [],
  );
  const isMoving = $derived(
    !result || lines.some(({ state }) => state === "sending" || (confirmed && state === "unconfirmed")),
  );
  const canRetry = $derived(lines.some(({ state, why }) => state === "failed" || (state === "sending" && why)));

  // A look that fails changes nothing, and the next one is soon.
  const look = () =>
    api<GameResult>(`/games/${gameId}/result`).then(
      (latest) => (result = latest),
      () => undefined,
    );
  const send = (replace: boolean) =>
    task.run(async () => (result = await api<GameResult>(`/games/${gameId}/result`, { body: { replace } })));

  $effect(() => {
    void [gameId, confirmed];
    untrack(look);
  });
  $effect(() => (isMoving || lines.length > 0 ? poll(isMoving ? 1000 : 15_000, look) : undefined));
</script>

{#if result && lines.length > 0}
  <section class="stack" style:--gap="8px" style:text-align="start" aria-label="Where the result has got to">
    <div class="stack" style:--gap="6px" aria-live="polite">
      {#each lines as { to, label, tone, why } (to)}
        <div>
          <p class="row spread"><span>{to}</span> <span class="badge {tone}">{label}</span></p>
          {#if why}<p class="muted small">{why}</p>{/if}
        </div>
      {/each}
    </div>
    {#if result.may_send && result.state === "asking"}
      <p class="notice warn">Replacing it deletes that game's plays and decisions at the service.</p>
      <div class="row">
        <button class="button danger" disabled={task.busy} onclick={() => send(true)}>Replace that game</button>
        <button class="button quiet" disabled={task.busy} onclick={() => send(false)}>Check again</button>
      </div>
    {:else if result.may_send && canRetry}
      <button class="button" disabled={task.busy} onclick={() => send(false)}>Retry now</button>
    {/if}
    <Problem message={task.problem} />
  </section>
{/if}
