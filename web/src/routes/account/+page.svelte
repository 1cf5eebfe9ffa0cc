<script lang="ts">
  import { goto, invalidate } from "$app/navigation";
  import { page } from "$app/state";
  import ApiTokens from "#lib/account/ApiTokens.svelte";
  import Devices from "#lib/account/Devices.svelte";
  import DiscordButton from "#lib/account/DiscordButton.svelte";
  import Profile from "#lib/account/Profile.svelte";
  import { signInProblem } from "#lib/account/sign-in-problems.ts";
  import { api } from "#lib/api.ts";
  import { signInAsGuest } from "#lib/site/guest.ts";
  import NameField from "#lib/site/NameField.svelte";
  import NoticeSettings from "#lib/site/NoticeSettings.svelte";
  import Confirm from "#lib/ui/Confirm.svelte";
  import Form from "#lib/ui/Form.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import Problem from "#lib/ui/Problem.svelte";

  let { data } = $props();
  const { me, credentials, next } = $derived(data);
  let name = $state("");

  const playAsGuest = () => signInAsGuest(name).then(() => goto(next));
  const signOut = () => api("/auth/sign-out", { method: "POST" }).then(() => invalidate("app:user"));
</script>

<Meta title={me.user ? "Account" : "Sign in"} />

<div class="page narrow">
  <h1>{me.user ? "Account" : "Sign in"}</h1>
  <Problem message={signInProblem(page.url.searchParams)} />

  {#if me.user && credentials}
    <Profile {me} user={me.user} {next} />
    <NoticeSettings />
    <Devices signIns={credentials.sign_ins} />
    <ApiTokens tokens={credentials.api_tokens} />
    <div>
      <Confirm label="Sign out" act={signOut}>
        {#if me.user.discord_id || credentials.sign_ins.length > 1}
          Your games stay as they are, and your other devices stay signed in.
        {:else}
          You are a guest and this is your only device, so you would have no way back to your games.
        {/if}
      </Confirm>
    </div>
  {:else}
    {#if me.discord_sign_in}
      <section class="panel stack">
        <DiscordButton {next} />
        <p class="muted small">For league play. Dugout learns your Discord name and id, and nothing else.</p>
      </section>
    {/if}
    <section class="panel stack" aria-labelledby="guest">
      <h2 id="guest">Play as a guest</h2>
      <Form label="Continue" save={playAsGuest}><NameField bind:name /></Form>
    </section>
    <p class="muted small">
      Already a guest on another device? Open Account there and choose “Play on another device”. If you run this server,
      <a href="/admin">sign in as its admin</a>.
    </p>
  {/if}
</div>
