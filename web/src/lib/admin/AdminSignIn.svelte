<script lang="ts">
  import type { Me } from "@dugout/shared/protocol/auth";
  import { invalidate } from "$app/navigation";
  import { page } from "$app/state";
  import DiscordButton from "#lib/account/DiscordButton.svelte";
  import { api } from "#lib/api.ts";
  import Form from "#lib/ui/Form.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { signInPath } from "#lib/site/sign-in.svelte.ts";

  let { me }: { me: Me } = $props();
  let token = $state("");

  const signIn = () => api("/auth/admin", { body: { token } }).then(() => invalidate("app:user"));
</script>

<Meta title="Admin" />

<div class="page narrow">
  <h1>Admin</h1>
  <section class="panel stack" aria-labelledby="operator">
    <h2 id="operator">If you run this server</h2>
    <Form label="Sign in as admin" save={signIn}>
      <label class="field">
        Admin token
        <input type="password" bind:value={token} required autocomplete="current-password" />
        <small>This is <code>ADMIN_TOKEN</code>. A local server says where it keeps it when it starts.</small>
      </label>
    </Form>
  </section>
  <section class="panel stack" aria-labelledby="commissioner">
    <h2 id="commissioner">If you run a league</h2>
    <p>
      {#if me.user}
        You are {me.user.name}, who is no league's commissioner. An admin can make you one: your id is
        <code>{me.user.id}</code>.
      {:else}
        <a href={signInPath()}>Sign in</a> as the person whom an admin made its commissioner.
      {/if}
    </p>
    {#if me.discord_sign_in && !me.user?.discord_id}<DiscordButton next={page.url.pathname} />{/if}
  </section>
</div>
