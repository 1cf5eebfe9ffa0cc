<script lang="ts">
  import type { Advice } from "@dugout/shared/protocol/game-details";
  import { Lightbulb } from "lucide";
  import { api, messageOf } from "#lib/api.ts";
  import Empty from "#lib/ui/Empty.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { randomId } from "../random-id.ts";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  const { id } = $derived(table.game.setup);
  const promptId = $derived(table.prompt?.id);
  const ask = (_prompt: string) => api<Advice>(`/games/${id}/advice`);

  const follow = ({ command, prompt }: Advice) =>
    table.finish(command.type === "submit_lineup" ? { ...command, nonce: randomId() } : command, prompt);
</script>

{#if promptId}
  {#await ask(promptId)}
    <Loading label="Thinking" />
  {:then advice}
    <p>{advice.reason}</p>
    <button class="button primary large" onclick={() => follow(advice)}>Do that</button>
  {:catch failure}
    <Problem message={messageOf(failure)} />
  {/await}
{:else}
  <Empty title="Nothing to decide" icon={Lightbulb}>Ask again when it is your turn.</Empty>
{/if}
