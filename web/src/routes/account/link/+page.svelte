<script lang="ts">
  import { goto, invalidate } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Form from "#lib/ui/Form.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();

  // It takes a tap, so that nothing which merely opens the link can use it up or change who is signed in.
  async function useLink() {
    const token = location.hash.slice(1);
    if (!token) throw new Error("This link has lost its end. Copy the whole of it from the first device.");
    await api("/auth/device-link/use", { body: { token } });
    await invalidate("app:user");
    await goto("/", { replace: true });
  }
</script>

<Meta title="Play on this device" />

<div class="page narrow">
  <h1>Play on this device</h1>
  <div class="panel">
    <Form label="Sign in here" save={useLink}>
      <p>This link signs you in as the manager who made it, with all of his games. The first device stays signed in.</p>
      {#if data.user}
        <p class="notice warn">
          You are {data.user.name} here now.
          {data.user.discord_id ? "You can sign in with Discord again later." : "That guest's games do not come along."}
        </p>
      {/if}
    </Form>
  </div>
</div>
