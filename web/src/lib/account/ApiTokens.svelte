<script lang="ts">
  import type { ApiToken, Credential } from "@dugout/shared/protocol/auth";
  import { invalidate } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Form from "#lib/ui/Form.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import CredentialList from "./CredentialList.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";

  let { tokens }: { tokens: Credential[] } = $props();
  let label = $state("");
  let made = $state<ApiToken>();
  const task = new Task();

  async function make() {
    made = await api<ApiToken>("/auth/api-tokens", { body: { label } });
    label = "";
    await invalidate("app:user");
  }

  const revoke = (id: string) =>
    task.run(() => api(`/auth/credentials/${id}`, { method: "DELETE" }).then(() => invalidate("app:user")));
</script>

<section class="panel stack" aria-labelledby="tokens">
  <h2 id="tokens">API tokens</h2>
  <p class="muted small">
    A bot or a terminal with a token acts as you. See the <a href="/reference">API reference</a>.
  </p>
  {#if tokens.length > 0}<CredentialList credentials={tokens} {revoke} />{/if}
  <Problem message={task.problem} />
  {#if made && tokens.some(({ id }) => id === made?.id)}
    <label class="field">
      Your new token
      <input readonly value={made.token} onfocus={(event) => event.currentTarget.select()} />
      <small>Copy it now. It is not shown again.</small>
    </label>
  {/if}
  <Form label="Make a token" save={make}>
    <label class="field">
      What it is for <input bind:value={label} required maxlength="60" placeholder="Score bot" />
    </label>
  </Form>
</section>
