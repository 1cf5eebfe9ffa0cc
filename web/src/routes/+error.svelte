<script lang="ts">
  import { page } from "$app/state";
  import Meta from "#lib/ui/Meta.svelte";
  import { signInPath } from "#lib/site/sign-in.svelte.ts";

  const CALLS: Record<number, string> = {
    401: "Clubhouse only",
    403: "Clubhouse only",
    404: "Foul ball",
    410: "Called off",
  };
  /** SvelteKit's own messages are not sentences. */
  const PLAINER: Record<string, string> = {
    "Not Found": "There is no page at this address. Check the link.",
    "Internal Error": "Something went wrong on our side. Your games are safe.",
  };

  const title = $derived(CALLS[page.status] ?? (page.status >= 500 ? "Rain delay" : "Time out"));
  const message = $derived(page.error?.message ?? "Internal Error");
</script>

<Meta {title} />

<div class="page narrow">
  <p class="status num" aria-label="Error {page.status}" role="img">
    {#each `${page.status}` as digit, index (index)}<span>{digit}</span>{/each}
  </p>
  <div class="stack">
    <h1>{title}</h1>
    <p class="muted">{PLAINER[message] ?? message}</p>
  </div>
  <div class="row">
    {#if page.status >= 500 || page.status === 429}
      <button class="button primary" onclick={() => location.reload()}>Try again</button>
    {:else if !page.data.user && (page.status === 401 || page.status === 403)}
      <a class="button primary" href={signInPath()}>Sign in</a>
    {/if}
    <a class="button" href="/">Back to the lobby</a>
  </div>
</div>

<style>
  .page {
    justify-items: center;
    padding-top: 12vh;
    text-align: center;
  }

  .status {
    display: flex;
    gap: 6px;
  }

  span {
    width: 56px;
    border-radius: var(--radius);
    background: var(--board);
    color: var(--on-board);
    box-shadow: inset 0 0 0 1px var(--board-line);
    font: 750 2.6rem / 76px var(--font);
  }
</style>
