<script lang="ts">
  import { page } from "$app/state";
  import { BellOff, MessageCircle, SendHorizontal, VolumeX } from "lucide";
  import { ensureSignedIn } from "#lib/site/sign-in.svelte.ts";
  import Empty from "#lib/ui/Empty.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { prefer, preferences } from "../preferences.svelte.ts";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  /** The room's limit. Its schema is not imported, to keep zod off this page. */
  const MAX_LENGTH = 500;
  const sending = new Task();
  const channel = $derived(table.seat ? "managers" : "spectators");
  const lines = $derived(table.chat.lines.filter((line) => line.channel === channel));
  let draft = $state("");
  let naming = $state(false);
  const canSend = $derived(table.line === "open" && !naming);
  let list = $state<HTMLElement>();

  $effect(() => {
    table.chat.markRead();
    if (lines.length) list?.scrollTo({ top: list.scrollHeight });
  });

  function say(event: SubmitEvent) {
    event.preventDefault();
    const text = draft.trim();
    if (!text) return;
    void sending.run(async () => {
      const verdict = await table.tell({ type: "chat", text });
      if (verdict.type === "refused") throw new Error(verdict.message);
      if (draft.trim() === text) draft = "";
    });
  }

  /** A socket is known by the cookie that it opened with. */
  async function pickName() {
    naming = true;
    if (await ensureSignedIn().finally(() => (naming = false))) table.reconnect();
  }
</script>

<section class="chat" aria-label="Chat">
  <div class="heading">
    <h3 class="eyebrow">{table.seat ? "Between the managers" : "Among the spectators"}</h3>
    {#if table.chat.hidden}
      <button class="button quiet" onclick={() => prefer({ muted: [] })}>Unmute all</button>
    {/if}
    <button
      class="button icon"
      aria-label="Mute the chat"
      title="Mute the chat"
      aria-pressed={preferences.chat_muted}
      onclick={() => prefer({ chat_muted: !preferences.chat_muted })}
    >
      <Icon icon={BellOff} size={18} />
    </button>
  </div>

  {#if preferences.chat_muted}
    <div class="lines"><Empty title="The chat is muted" icon={BellOff} /></div>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
    <div class="lines" role="log" aria-label="Messages" tabindex="0" bind:this={list}>
      {#each lines as line (line.id)}
        {@const own = page.data.user?.ids.includes(line.user_id)}
        <div class="line" class:own>
          <p><b><bdi>{line.name}</bdi></b> <bdi>{line.text}</bdi></p>
          {#if !own}
            <button
              class="button icon"
              aria-label="Mute {line.name}"
              title="Mute {line.name}"
              onclick={() => prefer({ muted: [...preferences.muted, line.user_id] })}
            >
              <Icon icon={VolumeX} size={15} />
            </button>
          {/if}
        </div>
      {:else}
        <p class="silence muted small"><Icon icon={MessageCircle} size={16} /> Nobody has said anything yet.</p>
      {/each}
    </div>
    <Problem message={sending.problem} />
    {#if page.data.user}
      <form onsubmit={say}>
        <input
          bind:value={draft}
          aria-label="Message"
          placeholder="Say something"
          maxlength={MAX_LENGTH}
          autocomplete="off"
          enterkeyhint="send"
        />
        <button class="button icon" aria-label="Send" disabled={!canSend}><Icon icon={SendHorizontal} /></button>
      </form>
    {:else}
      <button class="button" onclick={pickName}>Pick a name to chat</button>
    {/if}
  {/if}
</section>

<style>
  .chat {
    display: flex;
    flex-direction: column;
    gap: 4px;
    height: var(--chat-height, min(55dvh, 26rem));
  }

  .heading,
  .line,
  form {
    display: flex;
    align-items: center;
    gap: 4px;
  }

  h3,
  .line p {
    flex: 1;
    min-width: 0;
  }

  .lines {
    flex: 1;
    overflow-y: auto;
  }

  .line {
    font-size: 0.9rem;
    overflow-wrap: anywhere;
  }

  .line p {
    padding-block: 4px;
  }

  .line .button {
    color: var(--muted);
  }

  .own b {
    color: var(--accent);
  }

  .silence {
    padding-top: 16px;
    text-align: center;
  }
</style>
